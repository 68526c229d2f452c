import type { Critical } from "../mechanics/critical";
import type { Mesh } from "../mechanics/mesh";
import { stiffnessRefs } from "../structure/stiffness";
import { forceShare, hasConcentratedForce, stiffnessForMovement } from "./braceForces";
import type { EngineCase } from "./engineCase";
import { type Imperfect, imperfectOn } from "./imperfect";
import type { StiffnessResult } from "./results";
import { fullBracing, stiffnessFor, withoutMargin } from "./stiffnessNeeds";

type Needs = Pick<StiffnessResult, "required" | "design" | "designForMovement">;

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
  if (design > 0 && problem.owners[owner].form === "lateral") {
    const offset = imperfect?.mesh === bare.mesh ? imperfect : imperfectOn(engine, bare.mesh, undefined);
    design = stiffnessForMovement(offset, owner, byMargin);
  }
  return { required: required.value, design, designForMovement: design > byMargin };
}

export function stiffnessResults(
  imperfect: Imperfect,
  critical: Critical,
  forces: number[] | undefined,
): StiffnessResult[] {
  const { engine } = imperfect;
  return stiffnessRefs(engine.member).map((ref, owner) => {
    const force = forces && !hasConcentratedForce(engine, owner) ? forces[owner] : null;
    return {
      ...ref,
      name: engine.member.restraints[ref.restraint].name,
      provided: engine.problem.written[owner],
      ...needsOf(engine, critical.mesh, owner, imperfect),
      ...fullBracing(engine, critical, owner),
      force,
      forceShare: force === null ? null : forceShare(engine, ref, force),
    };
  });
}
