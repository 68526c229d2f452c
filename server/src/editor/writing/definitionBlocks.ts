import { basename } from "node:path";
import { sectionFigure } from "../../figures/section";
import { checkLip } from "../../methods/coldFormed/lips";
import type { Definition, Panel } from "../../model/types";
import { isColdFormed, type Section } from "../../sections/section";
import type { Material, Member } from "../../structure/member";
import { show } from "../../units/display";
import type { QuantityKind, UnitSystem } from "../../units/kinds";
import { type Block, paragraph, table } from "../../views/blocks";
import { lipBlocks } from "../../views/purlin";
import { FIGURES, otherSystem } from "./values";

type Figure = [name: string, value: number | undefined, kind: QuantityKind];

const SECTION_PROPERTIES = [
  ["A", "area"],
  ["Ix", "inertia"],
  ["Iy", "inertia"],
  ["Ixy", "inertia"],
  ["J", "inertia"],
  ["Cw", "warpingConstant"],
  ["Sx", "sectionModulus"],
  ["Sy", "sectionModulus"],
  ["Zx", "sectionModulus"],
  ["x0", "size"],
  ["y0", "size"],
  ["wagner", "size"],
] as const;

/** Where a name comes from, if not from this file. */
export function originOf({ origin, source }: Definition): string | undefined {
  if (origin === "built-in") return "built in";
  if (origin === "designation") return "from the sizes in its name, in mm";
  return origin === "file" || source?.path === undefined ? undefined : `from ${basename(source.path)}`;
}

export function titleBlock(definition: Definition): Block {
  return {
    kind: "facts",
    facts: [{ name: `${definition.kind} ${definition.name}`, text: originOf(definition) ?? "" }],
  };
}

export function materialBlocks({ E, G, Fy, Fp }: Material, units: UnitSystem): Block[] {
  const moduli = Object.entries({ E, G, Fy, Fp }).map(([name, value]): Figure => [name, value, "stress"]);
  return [
    ...figureTable(moduli, units),
    ...(Fy === undefined ? [paragraph("With no Fy, the analysis is elastic")] : []),
  ];
}

export function panelBlocks({ stiffness, strainLimit, twist }: Panel, units: UnitSystem): Block[] {
  const figures: Figure[] = [
    ["Shear stiffness G′", stiffness, "stiffness"],
    ["Strain limit", strainLimit, "number"],
    ["Rotational restraint", twist, "twistStiffnessPerLength"],
  ];
  return [...figureTable(figures, units), paragraph("A member gets Q = G′ × width")];
}

/** `member` lends its steel and its purlin options to a cold-formed section. */
export function sectionBlocks(
  section: Section,
  member: Member | undefined,
  units: UnitSystem,
  images: boolean,
): Block[] {
  const { material, purlin } = member ?? {};
  const title = `Section ${section.name}`;
  const cells = SECTION_PROPERTIES.flatMap(([name, kind]) => {
    const value = section[name];
    const mark = section.stated.includes(name) && section.geometry.shape !== "general" ? " (stated)" : "";
    return value || name === "J" || name === "Cw" ? [[name, show(value ?? 0, kind, units, FIGURES) + mark]] : [];
  });
  const rows = Math.ceil(cells.length / 2);
  const pairs = cells.slice(0, rows).map((left, row) => [...left, ...(cells[rows + row] ?? ["", ""])]);
  return [
    ...(images ? [{ kind: "figure", svg: sectionFigure(section, { material, purlin, units }), title } as const] : []),
    ...table(["Property", "Value", "Property", "Value"], pairs),
    ...lipComparison(section, material, units),
  ];
}

function lipComparison(section: Section, material: Material | undefined, units: UnitSystem): Block[] {
  if (!isColdFormed(section.geometry)) return [];
  if (material?.Fy === undefined) {
    return [paragraph("Its lips and ineffective parts are shown once a member uses it with a steel that has Fy")];
  }
  const { top, bottom } = section.geometry;
  const alike = JSON.stringify(top) === JSON.stringify(bottom);
  const checks = (alike ? (["bottom"] as const) : (["top", "bottom"] as const)).flatMap(
    (flange) => checkLip(section, material, flange) ?? [],
  );
  const basis = `With the flange in compression at Fy = ${show(material.Fy, "stress", units)} (${material.name})`;
  return [
    paragraph(alike ? `${basis}; the two flanges are alike` : basis),
    ...checks.flatMap((lip) => lipBlocks(lip, units)),
  ];
}

function figureTable(figures: Figure[], units: UnitSystem): Block[] {
  const systems = [units, otherSystem(units)];
  const rows = figures.flatMap(([name, value, kind]) =>
    value === undefined ? [] : [[name, ...systems.map((system) => show(value, kind, system, FIGURES))]],
  );
  return table(["", ...systems.map((system) => system.toUpperCase())], rows);
}
