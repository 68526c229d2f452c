import { type Critical, levelAt } from "../mechanics/critical";
import type { Mesh } from "../mechanics/mesh";
import { isStableOn } from "../mechanics/stability";
import type { Member } from "../structure/member";
import { stiffnessRefs } from "../structure/stiffness";
import { forceShare, hasConcentratedForce, stiffnessForMovement } from "./braceForces";
import type { EngineCase } from "./engineCase";
import { type Imperfect, imperfectOn } from "./imperfect";
import type { StiffnessResult } from "./results";
import { fullBracing, stiffnessFor, withoutMargin } from "./stiffnessNeeds";

type Needs = Pick<StiffnessResult, "required" | "design" | "designForMovement">;

/** Each ideal stiffness costs a solve of the whole member. */
export const MOST_SOUGHT_SINGLY = 64;

/** Required and design stiffness. `imperfect` is reused if it is on the mesh that the target load needs. */
export function needsOf(engine: EngineCase, start: Mesh, owner: number, imperfect?: Imperfect): Needs {
  const { member, problem } = engine;
  const required = stiffnessFor(engine, start, problem.written, owner, member.target);
  if (required.value === Infinity) return { required: null, design: null, designForMovement: false };

  const weakened = withoutMargin(engine);
  const alone = weakened.every((value, other) => other === owner || value === problem.written[other]);
  const bare = alone ? required : stiffnessFor(engine, required.mesh, weakened, owner, member.target);
  if (bare.value === Infinity) return { required: required.value, design: null, designForMovement: false };

  const byMargin = member.margin * bare.value;
  let design = byMargin;
  if (problem.owners[owner].form === "lateral" && (design > 0 || isNeededWithItsTwins(engine, bare.mesh, owner))) {
    const offset = imperfect?.mesh === bare.mesh ? imperfect : imperfectOn(engine, bare.mesh, undefined);
    design = stiffnessForMovement(offset, owner, byMargin);
  }
  return { required: required.value, design, designForMovement: design > byMargin };
}

/** Like braces are needed or not as a set, so that writing them as separate blocks changes no verdict. */
function isNeededWithItsTwins(engine: EngineCase, mesh: Mesh, owner: number): boolean {
  const { member, problem, yielding } = engine;
  const { owners, written } = problem;
  const restraints = stiffnessRefs(member).length;
  const isTwin = (other: number): boolean =>
    other < restraints &&
    written[other] === written[owner] &&
    owners[other].form === "lateral" &&
    owners[other].springs[0].a === owners[owner].springs[0].a;
  if (!owners.some((_, other) => other !== owner && isTwin(other))) return false;
  const without = withoutMargin(engine).map((value, other) => (isTwin(other) ? 0 : value));
  return !isStableOn(mesh, without, levelAt(member.target, yielding));
}

export function seeksFullBracing(member: Member): boolean {
  return stiffnessRefs(member).length <= MOST_SOUGHT_SINGLY;
}

export function stiffnessResults(
  imperfect: Imperfect,
  critical: Critical,
  forces: number[] | undefined,
): StiffnessResult[] {
  const { engine } = imperfect;
  const sought = seeksFullBracing(engine.member);
  return stiffnessRefs(engine.member).map((ref, owner) => {
    const force = forces && !hasConcentratedForce(engine, owner) ? forces[owner] : null;
    return {
      ...ref,
      name: engine.member.restraints[ref.restraint].name,
      provided: engine.problem.written[owner],
      ...needsOf(engine, critical.mesh, owner, imperfect),
      ...(sought ? fullBracing(engine, critical, owner) : { ideal: null, nearlyIdeal: null }),
      force,
      forceShare: force === null ? null : forceShare(engine, ref, force),
    };
  });
}
