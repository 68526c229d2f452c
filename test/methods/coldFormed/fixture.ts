import { internalForces } from "../../../server/src/mechanics/statics";
import { purlinUplift } from "../../../server/src/methods/coldFormed/purlinUplift";
import { readDocument } from "../../../server/src/model/document";

export const ZED = "shape = Z; d = 8 in; bf = 2.5 in; t = 0.06 in; lip = 0.9 in; lip_angle = 50 deg";
export const SHEETING = "diaphragm { Q = 30 kip; height = top; twist = 0.08 kip*in/in/rad }";

/** A 20 ft roof purlin under uplift, with any of its parts replaced. */
export function purlin({
  section = ZED,
  material = "E = 29500 ksi; Fy = 55 ksi",
  length = "20 ft",
  sheeting = SHEETING,
  loads = "load { udl = -100 plf; height = top }",
  more = "",
} = {}) {
  const { members, diagnostics } = readDocument(`
    section s { ${section} }
    material m { ${material} }
    member p { section = s; material = m; length = ${length}\n${sheeting}\n${loads}\n${more} }`);
  if (!members[0].member) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return members[0].member;
}

export type PurlinParts = Parameters<typeof purlin>[0];

export function runUplift(parts: PurlinParts) {
  const member = purlin(parts);
  const { loads } = member.cases[0];
  const forces = internalForces(member, loads);
  if ("mechanism" in forces) throw new Error("The purlin is a mechanism.");
  return purlinUplift.run({ member, loads, forces });
}

/** The result of a purlin that the method must cover, with its figures as numbers. */
export function uplift(parts: PurlinParts = {}) {
  const result = runUplift(parts);
  if (!result || "notRun" in result) throw new Error(result?.notRun ?? "Not a purlin under uplift.");
  const steps = result.steps.map(({ symbol, value }) => [symbol, value]);
  const figures: Record<string, number> = { ...Object.fromEntries(steps), ...result.values, factor: result.factor };
  return { ...result, figures };
}
