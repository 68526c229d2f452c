import { isPlain, sameDimension } from "./dimension";
import { type Dimension, KINDS, type QuantityKind, type UnitSystem } from "./kinds";

interface Wording {
  name: string;
  /** Units besides the one in which the kind is shown. */
  us: string;
  si: string;
}

function wording(name: string, us = "", si = us): Wording {
  return { name, us, si };
}

/** Where kinds share a dimension, the first one names it. */
const WORDING: Record<QuantityKind, Wording> = {
  number: wording("a plain number"),
  percent: wording("a percentage"),
  rotation: wording("an angle", "deg"),
  angle: wording("an angle", "rad"),
  size: wording("a length", "ft", "cm m"),
  span: wording("a length", "in", "mm cm"),
  area: wording("an area", "", "cm^2 m^2"),
  sectionModulus: wording("a length³", "", "cm^3 m^3"),
  inertia: wording("a length⁴", "", "cm^4 m^4"),
  warpingConstant: wording("a length⁶", "", "cm^6 m^6"),
  force: wording("a force", "lb", "N MN kgf tf"),
  moment: wording("a moment", "kip*ft lb*in lb*ft", "N*mm N*m kN*cm tf*m"),
  stress: wording("a stress", "psi", "GPa N/mm^2 kN/cm^2"),
  pressure: wording("a pressure", "ksf psi", "Pa kN/m^2"),
  lineLoad: wording("a force per length", "plf kip/in lb/in", "N/mm N/m"),
  momentPerLength: wording("a moment per length", "kip*ft/ft lb*in/in", "N*mm/mm N*m/m"),
  stiffness: wording("a force per length", "lb/in kip/ft", "kN/mm N/mm kN/cm"),
  stiffnessPerLength: wording("a force per length per length", "kip/in/ft lb/in/in", "N/mm/mm kN/mm/m"),
  twistStiffness: wording("a moment per radian", "kip*ft/rad lb*in/rad", "N*mm/rad N*m/rad"),
  twistStiffnessPerLength: wording("a moment per length per radian", "kip*in/ft/rad lb*in/in/rad", "N*mm/mm/rad"),
  rigidity: wording("a force times length²", "kip*ft^2", "N*mm^2"),
  warpingStiffness: wording("a force times length³", "kip*ft^3", "N*mm^3"),
};

const ALL_KINDS = Object.keys(WORDING) as QuantityKind[];

export function describeKind(kind: QuantityKind): string {
  return WORDING[kind].name;
}

/** The most everyday kind that has this dimension. */
export function kindOf(dimension: Dimension): QuantityKind | undefined {
  return ALL_KINDS.find((kind) => sameDimension(KINDS[kind].dimension, dimension));
}

function powerOf(base: string, power: number): string[] {
  if (power === 0) return [];
  return [power === 1 ? base : `${base}^${Number(power.toPrecision(3))}`];
}

export function describeDimension(dimension: Dimension): string {
  const kind = kindOf(dimension);
  if (kind) return describeKind(kind);
  return `a quantity in ${[...powerOf("force", dimension.force), ...powerOf("length", dimension.length)].join("·")}`;
}

/** The units that fit a kind, the likeliest in `system` first and the other system's last. */
export function unitsFor(kind: QuantityKind, system: UnitSystem): string[] {
  const systems: UnitSystem[] = isPlain(KINDS[kind].dimension) ? [system] : [system, system === "us" ? "si" : "us"];
  return systems.flatMap((each) => [KINDS[kind][each].text, ...WORDING[kind][each].split(" ")]).filter(Boolean);
}
