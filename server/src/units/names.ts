import { LENGTH, PLAIN } from "./dimension";
import { type Dimension, FOOT, INCH, KIP, KSI, type UnitSystem } from "./kinds";

interface NamedUnit {
  /** The usual spelling. */
  text: string;
  size: number;
  dimension: Dimension;
  system?: UnitSystem;
}

const FORCE: Dimension = { force: 1, length: 0 };
const STRESS: Dimension = { force: 1, length: -2 };
const LINE_LOAD: Dimension = { force: 1, length: -1 };
const POUND = KIP / 1000;
const KILOGRAM_FORCE = 9.80665;

type Row = [spellings: string, size: number];

function group(dimension: Dimension, system: UnitSystem | undefined, ...rows: Row[]): NamedUnit[] {
  return rows.flatMap(([spellings, size]) => spellings.split(" ").map((text) => ({ text, size, dimension, system })));
}

// prettier-ignore
export const NAMED_UNITS: NamedUnit[] = [
  ...group(LENGTH, "us", [`in " '' inch inches`, INCH], ["ft ' foot feet", FOOT]),
  ...group(LENGTH, "si", ["mm", 1e-3], ["cm", 1e-2], ["m metre metres meter meters", 1]),
  ...group(FORCE, "us", ["lb lbf lbs", POUND], ["kip kips k", KIP]),
  ...group(FORCE, "si", ["N", 1], ["daN", 10], ["kN", 1e3], ["MN", 1e6], ["kgf", KILOGRAM_FORCE], ["tf", 1e3 * KILOGRAM_FORCE]),
  ...group(STRESS, "us", ["psi", KSI / 1000], ["ksi", KSI], ["psf", POUND / FOOT ** 2], ["ksf", KIP / FOOT ** 2]),
  ...group(STRESS, "si", ["Pa", 1], ["kPa", 1e3], ["MPa", 1e6], ["GPa", 1e9]),
  ...group(LINE_LOAD, "us", ["plf", POUND / FOOT], ["klf", KIP / FOOT], ["pli", POUND / INCH], ["kli", KIP / INCH]),
  ...group(PLAIN, undefined, ["rad radian radians", 1], ["deg ° º degree degrees", Math.PI / 180], ["%", 0.01]),
];

const MOMENT: Dimension = { force: 1, length: 1 };

/** Moments written as one word: `kNm`, `kipft`, `inlb`. SI puts the force first, since `mN` is a millinewton. */
function fusedMoments(): NamedUnit[] {
  const words = NAMED_UNITS.filter(({ text }) => /^[a-z]{1,4}$/i.test(text));
  const lengths = words.filter(({ dimension }) => dimension === LENGTH);
  return words
    .filter(({ dimension }) => dimension === FORCE)
    .flatMap(({ text, size, system }) =>
      lengths
        .filter((length) => length.system === system)
        .flatMap((length) =>
          [text + length.text, ...(system === "us" ? [length.text + text] : [])].map((fused) => ({
            text: fused,
            size: size * length.size,
            dimension: MOMENT,
            system,
          })),
        ),
    );
}

const BY_LOWER_CASE = new Map([...fusedMoments(), ...NAMED_UNITS].map((unit) => [unit.text.toLowerCase(), unit]));

/** Ignores letter case. */
export function namedUnit(spelling: string): NamedUnit | undefined {
  return BY_LOWER_CASE.get(spelling.toLowerCase());
}

/** `Mm` and `mN` are SI's own spellings of units a billion times off the ones that case-blind reading would give. */
export function hasDoubtfulPrefix(spelling: string): boolean {
  return spelling === "Mm" || spelling.startsWith("mN");
}

export function isForceAndLength(a: Dimension, b: Dimension): boolean {
  return (a === FORCE && b === LENGTH) || (a === LENGTH && b === FORCE);
}
