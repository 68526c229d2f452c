import type { SolvedCase, StiffnessResult } from "../analysis/results";
import type { CodeRequirement } from "../methods/codes/requirement";
import { placeId } from "../model/place";
import { forceKind, stiffnessKind, type StiffnessRef, strengthOf } from "../structure/stiffness";
import { roundUp, show, showIn } from "../units/display";
import { type Unit, unitFor } from "../units/kinds";
import { percent } from "./amounts";
import { type Block, list, table } from "./blocks";
import { type Subject, worstOf } from "./subject";

/** One stiffness in one case. */
export interface Demand extends StiffnessResult {
  solved: SolvedCase;
  code?: CodeRequirement;
}

export function isSame(a: StiffnessRef, b: StiffnessRef): boolean {
  return a.restraint === b.restraint && a.property === b.property;
}

export function demandsIn(solved: SolvedCase): Demand[] {
  return solved.restraints.map((result) => ({
    ...result,
    solved,
    code: solved.code?.requirements.find((requirement) => isSame(requirement, result)),
  }));
}

/** Of one stiffness's cases, the one that asks most of it. */
export function governingDemand(demands: Demand[]): Demand | undefined {
  return worstOf(demands, ({ design, required }) => design ?? (required === null ? Infinity : Number.MAX_VALUE));
}

/** Of different stiffnesses, the one that has least to spare. */
export function tightestDemand(demands: Demand[]): Demand | undefined {
  const use = ({ design, provided }: Demand): number =>
    design === null ? -1 : design && design / Math.min(provided, Number.MAX_VALUE);
  return worstOf(demands, use);
}

export function stiffnessTitle({ name, property }: StiffnessResult): string {
  return `${name} ${property}`;
}

/** The unit that the file gives the stiffness in, unless results are wanted in the other system. */
export function stiffnessUnit({ entry, member, units }: Subject, { restraint, property }: StiffnessRef): Unit {
  const written = entry.notation.units[placeId({ block: "restraint", index: restraint, key: property })];
  const usual = unitFor(stiffnessKind(member.restraints[restraint], property), units);
  return units === entry.notation.system ? (written ?? usual) : usual;
}

/** Rounded up, as a fix is, so that a figure copied into the file is enough. */
export function neededText(subject: Subject, ref: StiffnessRef, value: number | null): string {
  const unit = stiffnessUnit(subject, ref);
  return value === null ? "none is enough" : showIn(roundUp(value, unit), unit);
}

export function providedText(subject: Subject, demand: Demand): string {
  return showIn(demand.provided, stiffnessUnit(subject, demand), 4);
}

function idealText(subject: Subject, demand: Demand): string {
  if (demand.ideal !== null) return neededText(subject, demand, demand.ideal);
  return demand.nearlyIdeal === null
    ? "only approached"
    : `${neededText(subject, demand, demand.nearlyIdeal)} for 95 %`;
}

function forceText(
  { member, units }: Subject,
  { restraint, property }: StiffnessRef,
  force: number | null | undefined,
): string {
  return typeof force === "number" ? show(force, forceKind(member.restraints[restraint], property), units) : "";
}

function shareText({ force, forceShare, property }: Demand): string {
  if (force === null) return "the member does not reach its target";
  return forceShare === null
    ? ""
    : `${percent(forceShare)} of the member's ${property === "twist" ? "moment" : "force"}`;
}

function designMeaning({ member }: Subject, { designForMovement }: Demand): string {
  return designForMovement
    ? "raised to limit the brace's movement"
    : `with a margin of ${Number(member.margin.toPrecision(3))}`;
}

/** A row about one stiffness, and the case that it is from. */
interface Row {
  cells: string[];
  demand?: Demand;
}

function codeRows(subject: Subject, demands: Demand[]): Row[] {
  const ruled = demands.flatMap((demand) => (demand.code ? [{ demand, ...demand.code }] : []));
  const stiffest = worstOf(ruled, ({ stiffness }) => stiffness ?? Infinity);
  const strongest = worstOf(
    ruled.filter(({ strength }) => strength !== null),
    ({ strength }) => strength ?? 0,
  );
  return [
    stiffest && {
      ...stiffest,
      cells: ["Code stiffness", neededText(subject, stiffest, stiffest.stiffness), stiffest.clause],
    },
    strongest && {
      ...strongest,
      cells: ["Code strength", forceText(subject, strongest, strongest.strength), strongest.clause],
    },
  ].filter((row) => row !== undefined);
}

/** What the code's rule adds to its figures. */
export function codeNotes({ units }: Subject, code: CodeRequirement | undefined): string[] {
  if (!code) return [];
  const { webStiffener: plate, notes } = code;
  const stiffener =
    plate &&
    `A web stiffener ${show(plate.t, "size", units)} thick and ${show(plate.width, "size", units)} wide in all is called for`;
  return stiffener ? [stiffener, ...notes] : notes;
}

/** All about one stiffness. Each row is from the one of `demands` that asks most, and names it where there are several. */
export function stiffnessBlocks(subject: Subject, demands: Demand[]): Block[] {
  const { member } = subject;
  const worst = (value: (demand: Demand) => number | null): Demand =>
    worstOf(demands, (demand) => value(demand) ?? Infinity) ?? demands[0];
  const required = worst(({ required }) => required);
  const design = governingDemand(demands) ?? demands[0];
  const ideal = worst(({ ideal, nearlyIdeal }) => ideal ?? nearlyIdeal ?? 0);
  const force = worst(({ force }) => force);
  const strength = strengthOf(member.restraints[design.restraint], design.property);
  const code = codeRows(subject, demands);
  const rows: Row[] = [
    { cells: ["Provided", providedText(subject, design), ""] },
    {
      demand: required,
      cells: ["Required", neededText(subject, required, required.required), `to reach factor ${member.target}`],
    },
    { demand: design, cells: ["Design", neededText(subject, design, design.design), designMeaning(subject, design)] },
    {
      demand: ideal,
      cells: [
        "Ideal",
        idealText(subject, ideal),
        ideal.ideal === null ? "of the factor with a rigid one" : "as good as rigid",
      ],
    },
    { demand: force, cells: ["Force", forceText(subject, force, force.force) || "none", shareText(force)] },
    ...(strength === undefined ? [] : [{ cells: ["Strength", forceText(subject, design, strength), ""] }]),
    ...code,
  ];
  const caseOf = (demand?: Demand): string => (demands.length > 1 && demand ? demand.solved.name : "");
  return [
    ...table(
      [stiffnessTitle(design), "", "", "Case"],
      rows.map(({ cells, demand }) => [...cells, caseOf(demand)]),
    ),
    ...list(codeNotes(subject, code[0]?.demand?.code)),
  ];
}

/** Every stiffness of one case, a row each. */
export function stiffnessTable(subject: Subject, solved: SolvedCase): Block[] {
  const rows = demandsIn(solved).map((demand) => [
    stiffnessTitle(demand),
    providedText(subject, demand),
    neededText(subject, demand, demand.required),
    neededText(subject, demand, demand.design),
    idealText(subject, demand),
    forceText(subject, demand, demand.force),
    demand.forceShare === null ? "" : percent(demand.forceShare),
    forceText(subject, demand, strengthOf(subject.member.restraints[demand.restraint], demand.property)),
  ]);
  return table(["Restraint", "Provided", "Required", "Design", "Ideal", "Force", "Share", "Strength"], rows);
}

/** The code's figures for one case, beside the analysis's own. */
export function codeTable(subject: Subject, solved: SolvedCase): Block[] {
  const rows = demandsIn(solved).flatMap(({ code, ...demand }) =>
    code
      ? [
          [
            stiffnessTitle(demand),
            code.clause,
            providedText(subject, demand),
            neededText(subject, code, code.stiffness),
            neededText(subject, code, demand.design),
            forceText(subject, code, code.strength),
            forceText(subject, code, demand.force),
          ],
        ]
      : [],
  );
  return table(
    ["Restraint", "Clause", "Provided", "Code stiffness", "Design stiffness", "Code strength", "Force"],
    rows,
  );
}
