import { aiscClause, aiscWorking } from "./aisc";
import { greatestBy } from "./bays";
import type { Bracing, Rule } from "./bracing";

/** The coefficients on Pr and on Mr·Cd/ho, the clauses, and the equations for a column and a beam. */
const ROWS = {
  point: {
    stiffness: [8, 10],
    strength: [0.01, 0.02],
    clauses: ["§6.2.2", "§6.3.1b"],
    equations: [
      ["4", "8"],
      ["3", "7"],
    ],
  },
  panel: {
    stiffness: [2, 4],
    strength: [0.005, 0.01],
    clauses: ["§6.2.1", "§6.3.1a"],
    equations: [
      ["2", "6"],
      ["1", "5"],
    ],
  },
} as const;

type Row = keyof typeof ROWS;

/** The force that one brace or panel steadies. A panel's Q is its stiffness times Lbr, so it has no Lbr. */
export interface Share {
  force: number;
  Lbr?: number;
}

/** At one point or in one panel: the axial force, and the moment. */
export interface Demand {
  column: Share;
  beam: Share;
  Cd: number;
}

export function perLength({ force, Lbr = 1 }: Share): number {
  return force / Lbr;
}

function weighted(
  { column, beam, Cd }: Demand,
  [ofP, ofM]: readonly number[],
  ho: number,
  size: (share: Share) => number,
): number {
  return ofP * size(column) + (beam.force > 0 ? (ofM * size(beam) * Cd) / ho : 0);
}

function sumOf({ column, beam }: Demand, [forColumn, forBeam]: readonly string[], joint: string): string {
  return [...(column.force > 0 ? [forColumn] : []), ...(beam.force > 0 ? [forBeam] : [])].join(joint);
}

/** `stiffest` and `strongest` differ where the bays are unequal. */
export function ruleFrom(
  { member, flanges }: Bracing,
  row: Row,
  stiffest: Demand[],
  strongest: Demand[],
): Rule | undefined {
  const { stiffness: k, strength: s, clauses, equations } = ROWS[row];
  const ho = flanges?.ho ?? 0;
  const stiffnessOf = (demand: Demand): number => weighted(demand, k, ho, perLength);
  const strengthOf = (demand: Demand): number => weighted(demand, s, ho, ({ force }) => force);
  if (!stiffest.some((demand) => stiffnessOf(demand) > 0)) return undefined;
  const [stiff, strong] = [greatestBy(stiffest, stiffnessOf), greatestBy(strongest, strengthOf)];
  const source = (demand: Demand, numbers: readonly string[]): string =>
    aiscClause(
      member,
      sumOf(
        demand,
        numbers.map((number) => `Eq. A-6-${number}`),
        " and ",
      ),
    );

  const { working, f } = aiscWorking(member, "lateral");
  working.given("force", { Pr: stiff.column.force, "Pr′": strong.column.force });
  working.given("moment", { Mr: stiff.beam.force, "Mr′": strong.beam.force });
  working.given("number", { Cd: stiff.Cd, "Cd′": strong.Cd });
  working.given("size", { ho, Lbr: stiff.column.Lbr ?? 0, Lb: stiff.beam.Lbr ?? 0 });
  const stiffness =
    row === "point"
      ? working.line(
          "Required stiffness",
          `βbr = {f}·(${sumOf(stiff, [`${k[0]}·{Pr}/{Lbr}`, `${k[1]}·{Mr}·{Cd}/({Lb}·{ho})`], " + ")})`,
          f * stiffnessOf(stiff),
          "stiffness",
          source(stiff, equations[0]),
        )
      : working.line(
          "Required rigidity, βbr·Lbr",
          `Q = {f}·(${sumOf(stiff, [`${k[0]}·{Pr}`, `${k[1]}·{Mr}·{Cd}/{ho}`], " + ")})`,
          f * stiffnessOf(stiff),
          "force",
          source(stiff, equations[0]),
        );
  const forces = sumOf(strong, [`${s[0]}·{Pr′}`, `${s[1]}·{Mr′}·{Cd′}/{ho}`], " + ");
  const strength = working.line(
    "Required strength",
    `${row === "point" ? "Pbr" : "Vbr"} = ${forces}`,
    strengthOf(strong),
    "force",
    source(strong, equations[1]),
  );

  const both = stiff.column.force > 0 && stiff.beam.force > 0;
  const notes = stiff.beam.force > 0 && stiff.Cd > 1 ? ["Cd is 2, next to an inflection point."] : [];
  if (both) notes.push("Where both flanges are in compression, §6.4 wants both restrained, which was not checked.");
  return {
    clause: aiscClause(member, both ? "§6.4" : sumOf(stiff, clauses, "")),
    stiffness,
    strength,
    steps: working.steps(),
    notes,
    bracesBeam: false,
    forColumn: f * k[0] * perLength(greatestBy(stiffest, ({ column }) => perLength(column)).column),
  };
}
