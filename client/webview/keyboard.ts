const STEPS = new Map([
  ["ArrowDown", 1],
  ["ArrowRight", 1],
  ["ArrowUp", -1],
  ["ArrowLeft", -1],
  ["End", Infinity],
  ["Home", -Infinity],
]);

/** The rows of the table, and the restraints of the elevation, are each one Tab stop with arrow keys inside. */
export function moveWithinGroup(event: KeyboardEvent): void {
  const step = STEPS.get(event.key);
  const item = event.target as HTMLElement;
  if (step === undefined || !item.hasAttribute("tabindex")) return;
  const items = Array.from(item.closest("section")?.querySelectorAll<HTMLElement>("[tabindex]") ?? []);
  const next = items[Math.min(Math.max(items.indexOf(item) + step, 0), items.length - 1)];
  event.preventDefault();
  item.tabIndex = -1;
  next.tabIndex = 0;
  next.focus();
}
