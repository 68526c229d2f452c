import { buildSection } from "../../sections/build";
import type { Section } from "../../sections/section";
import { keySchema, SCHEMA } from "../schema";
import type { Fields } from "./fields";

/** A value that is likely wrong, the key to look at, and why. */
type Slip = [suspect: boolean, key: string, reason: string];

/** Tables and formulas never differ by this much, and a slip of unit always does. */
const UNIT_FACTOR = 3;

/** Where a section does not give its depth, that of an I section with its radius of gyration. */
export function depthOf({ top, bottom, Ix, A }: Section): number {
  return top === undefined || bottom === undefined ? 2.4 * Math.sqrt(Ix / A) : top - bottom;
}

function isOutside(value: number, least: number, most: number): boolean {
  return value < least || value > most;
}

function differsFromShape(section: Section, fields: Fields): Slip[] {
  const { shape } = section.geometry;
  if (section.stated.length === 0) return [];
  const computed = buildSection("", section.geometry, {});
  const warps = shape !== "tee" && shape !== "pipe" && shape !== "box";
  return (["A", "Ix", "Iy", "J", "Sx", "Sy", "Zx", ...(warps ? (["Cw"] as const) : [])] as const).map((key) => {
    const [stated = 0, own = 0] = [fields.stated(key), computed[key]];
    const shown = fields.context.show(own, keySchema(SCHEMA.section, key)?.kind ?? "number");
    return [
      stated > 0 && isOutside(stated / own, 1 / UNIT_FACTOR, UNIT_FACTOR),
      key,
      `The shape's sizes give ${key} = ${shown}`,
    ];
  });
}

function sizeSlips(section: Section, fields: Fields): Slip[] {
  const d = fields.number("d");
  const plates = ["t", "tw", "tf", "tf_bottom"].map((key): Slip => {
    const t = fields.stated(key);
    const width = key.startsWith("tf") ? 3 * fields.number("bf") : d;
    return [t !== undefined && (t < 0.2e-3 || width / t > 600), key, `${key} is very thin for this section`];
  });
  const widths = ["bf", "bf_bottom"].map((key): Slip => {
    return [isOutside((fields.stated(key) ?? d) / d, 0.06, 5), key, `${key} is out of proportion to the depth d`];
  });
  return [...plates, ...widths, ...differsFromShape(section, fields)];
}

/** The bounds leave room for sections that are made very stiff on purpose, to isolate one mode. */
export function propertySlips(section: Section): Slip[] {
  const { A, Ix, Iy, J, Cw, Sx, Sy, Zx, x0, y0, top } = section;
  const [rx, ry, depth] = [Math.sqrt(Ix / A), Math.sqrt(Iy / A), depthOf(section)];
  const modulusFits = (modulus = (2 * Ix) / depth): boolean => !isOutside((modulus * depth) / (2 * Ix), 0.3, 3);
  return [
    [isOutside((2 * rx) / depth, 0.15, 7.5), top === undefined ? "Ix" : "d", "The depth does not fit A and Ix"],
    [Iy < 1e-4 * Ix, "Iy", "Iy is under a ten-thousandth of Ix"],
    [J > 0 && (J > 3 * (Ix + Iy) || J < 1e-5 * A ** 2), "J", "J does not fit A, Ix and Iy"],
    [Cw > Iy * (5 * Math.max(rx, depth)) ** 2, "Cw", "Cw is too large for Iy and the depth"],
    [!modulusFits(Sx), "Sx", "Sx does not fit Ix and the depth"],
    [!modulusFits(Zx), "Zx", "Zx does not fit Ix and the depth"],
    [Sy !== undefined && isOutside(Iy / Sy / ry, 0.8, 10), "Sy", "Sy does not fit A and Iy"],
    [Math.abs(x0) > 3 * depth, "x0", "The shear centre is far outside the section"],
    [Math.abs(y0) > 3 * depth, "y0", "The shear centre is far outside the section"],
  ];
}

/** At most one warning of units, since one slip upsets several ratios. */
export function warnOfSectionSlips(section: Section, fields: Fields): void {
  const { Ix, Iy, y0, wagner, geometry } = section;
  const depth = depthOf(section);
  const isGeneral = geometry.shape === "general";
  const slips: Slip[] = [
    [
      isOutside(depth, 0.015, 6),
      fields.has("d") ? "d" : "Ix",
      `The section would be ${fields.context.show(depth, "size")} deep`,
    ],
    ...(isGeneral ? propertySlips(section) : sizeSlips(section, fields)),
  ];
  const slip = slips.find(([suspect]) => suspect);
  if (slip) fields.warn(slip[1], `${slip[2]}. Check the units.`);
  else if (Iy > 1.001 * Ix && (geometry.shape !== "tee" || fields.has("Iy"))) {
    fields.warn(
      fields.has("Iy") ? "Iy" : "bf",
      "Iy is above Ix. Here x is the strong axis, across the web: are they swapped?",
    );
  }
  if (isGeneral && (y0 !== 0 || wagner !== 0) && fields.has("d") && !fields.has("top") && !fields.has("bottom")) {
    fields.warn("d", "d alone puts the centroid at mid-depth, but this section's flanges differ. State top as well.");
  }
}
