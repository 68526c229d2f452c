/** Powers of force and length. Angles and ratios are dimensionless. */
export interface Dimension {
  readonly force: number;
  readonly length: number;
}

export type UnitSystem = "us" | "si";

/** A unit as it is written in a file, with its size in SI base units. */
export interface Unit {
  readonly text: string;
  readonly size: number;
}

interface Kind {
  readonly dimension: Dimension;
  readonly us: Unit;
  readonly si: Unit;
}

export const INCH = 0.0254;
export const FOOT = 12 * INCH;
export const KIP = 4448.2216152605;
export const KSI = KIP / INCH ** 2;

function kind(force: number, length: number, us: [string, number], si: [string, number]): Kind {
  return { dimension: { force, length }, us: { text: us[0], size: us[1] }, si: { text: si[0], size: si[1] } };
}

/** What a number means decides the unit it is shown in: a span and a plate are both lengths. */
export const KINDS = {
  number: kind(0, 0, ["", 1], ["", 1]),
  percent: kind(0, 0, ["%", 0.01], ["%", 0.01]),
  rotation: kind(0, 0, ["rad", 1], ["rad", 1]),
  angle: kind(0, 0, ["deg", Math.PI / 180], ["deg", Math.PI / 180]),
  size: kind(0, 1, ["in", INCH], ["mm", 1e-3]),
  span: kind(0, 1, ["ft", FOOT], ["m", 1]),
  area: kind(0, 2, ["in^2", INCH ** 2], ["mm^2", 1e-6]),
  sectionModulus: kind(0, 3, ["in^3", INCH ** 3], ["mm^3", 1e-9]),
  inertia: kind(0, 4, ["in^4", INCH ** 4], ["mm^4", 1e-12]),
  warpingConstant: kind(0, 6, ["in^6", INCH ** 6], ["mm^6", 1e-18]),
  force: kind(1, 0, ["kip", KIP], ["kN", 1e3]),
  moment: kind(1, 1, ["kip*in", KIP * INCH], ["kN*m", 1e3]),
  stress: kind(1, -2, ["ksi", KSI], ["MPa", 1e6]),
  pressure: kind(1, -2, ["psf", KIP / 1000 / FOOT ** 2], ["kPa", 1e3]),
  lineLoad: kind(1, -1, ["klf", KIP / FOOT], ["kN/m", 1e3]),
  momentPerLength: kind(1, 0, ["kip*in/in", KIP], ["kN*m/m", 1e3]),
  stiffness: kind(1, -1, ["kip/in", KIP / INCH], ["kN/m", 1e3]),
  stiffnessPerLength: kind(1, -2, ["kip/in/in", KSI], ["kN/m/m", 1e3]),
  twistStiffness: kind(1, 1, ["kip*in/rad", KIP * INCH], ["kN*m/rad", 1e3]),
  twistStiffnessPerLength: kind(1, 0, ["kip*in/in/rad", KIP], ["kN*m/m/rad", 1e3]),
  rigidity: kind(1, 2, ["kip*in^2", KIP * INCH ** 2], ["kN*m^2", 1e3]),
  warpingStiffness: kind(1, 3, ["kip*in^3", KIP * INCH ** 3], ["kN*m^3", 1e3]),
} as const satisfies Record<string, Kind>;

export type QuantityKind = keyof typeof KINDS;

export function unitFor(quantity: QuantityKind, system: UnitSystem): Unit {
  return KINDS[quantity][system];
}
