import type { Dimension } from "./kinds";

export const PLAIN: Dimension = { force: 0, length: 0 };
export const LENGTH: Dimension = { force: 0, length: 1 };

/** Roots leave powers such as 1/3 + 2/3, which need not sum to exactly 1. */
const SAME_POWER = 1e-9;

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return Math.abs(a.force - b.force) < SAME_POWER && Math.abs(a.length - b.length) < SAME_POWER;
}

export function isPlain(dimension: Dimension): boolean {
  return sameDimension(dimension, PLAIN);
}

/** The dimension of a·bⁿ. */
export function timesPower(a: Dimension, b: Dimension, n: number): Dimension {
  if (b === PLAIN) return a;
  if (a === PLAIN && n === 1) return b;
  return { force: a.force + n * b.force, length: a.length + n * b.length };
}
