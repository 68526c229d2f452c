/** Each section's HTML as the server sent it, before any curve was drawn into it. */
const sources = new WeakMap<Element, string>();

function membersBox(main: HTMLElement): HTMLElement | null {
  return main.querySelector("#members .table");
}

/** Scrolls the table alone: `scrollIntoView` would drag the whole page up to it. */
function showCurrentRow(box: HTMLElement): void {
  const row = box.querySelector("[aria-current]")?.closest("tr");
  if (!row) return;
  const header = box.querySelector("thead")?.offsetHeight ?? 0;
  const lowest = row.offsetTop + row.offsetHeight - box.clientHeight;
  box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), row.offsetTop - header);
}

/** Replaces only the sections that have changed, and returns them. The focus and the scroll stay where they were. */
export function showPage(main: HTMLElement, html: string): Element[] {
  const focused = document.hasFocus() ? document.activeElement?.id : undefined;
  const scrolled = membersBox(main)?.scrollTop ?? 0;
  const template = document.createElement("template");
  template.innerHTML = html;
  const present = new Map(Array.from(main.children, (section) => [sources.get(section), section]));
  const wanted = Array.from(template.content.children, (section) => {
    sources.set(section, section.outerHTML);
    return present.get(sources.get(section)) ?? section;
  });
  const added = wanted.filter((section) => section.parentNode !== main);
  for (const section of present.values()) if (!wanted.includes(section)) section.remove();
  wanted.forEach((section, i) => main.children[i] === section || main.insertBefore(section, main.children[i] ?? null));

  const box = membersBox(main);
  if (box && added.some((section) => section.contains(box))) {
    box.scrollTop = scrolled;
    showCurrentRow(box);
  }
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  return added;
}
