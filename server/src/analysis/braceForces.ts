import { peakStretch } from "../mechanics/demands";
import { findRoot } from "../numerics/root";
import { atFactor, axialRange, momentRange, peakOf } from "../structure/forces";
import type { StiffnessRef } from "../structure/stiffness";
import type { EngineCase } from "./engineCase";
import type { Imperfect } from "./imperfect";

const TOLERANCE = 1e-4;
const MOST_DOUBLINGS = 40;

/** A rigid continuous restraint meets a point load, a kink or its own end with a force that has no value per length. */
export function hasConcentratedForce({ problem, member }: EngineCase, owner: number): boolean {
  const { form, rigidAbove } = problem.owners[owner];
  if ((form !== "lateralBed" && form !== "twistBed") || problem.written[owner] <= rigidAbove) return false;
  return (
    problem.points.length > 2 || member.supports.some(({ lateral, twist }) => lateral < Infinity || twist < Infinity)
  );
}

/** A restraint's force over the force in the member that it steadies, at the target load. */
export function forceShare(
  { member, forces }: EngineCase,
  { restraint, property }: StiffnessRef,
  force: number,
): number | null {
  const { top, bottom, Cw, Iy } = member.section;
  const diagram = atFactor(forces, member.target);
  const moment = Math.abs(peakOf(momentRange(diagram)).value);
  const depth = top !== undefined && bottom !== undefined ? top - bottom : 2 * Math.sqrt(Cw / Iy);
  const flangeForce = moment === 0 ? 0 : moment / depth;
  const steadied = property === "twist" ? moment : Math.max(axialRange(diagram).greatest.value, 0) + flangeForce;
  const block = member.restraints[restraint];
  const total = "from" in block && property !== "Q" ? force * (block.to - block.from) : force;
  return steadied > 0 && steadied < Infinity ? total / steadied : null;
}

/** The least stiffness, from `design` up, at which a point brace moves no further than its initial offset. */
export function stiffnessForMovement(imperfect: Imperfect, owner: number, design: number): number {
  const { member, problem } = imperfect.engine;
  // A brace's movement goes nearly as 1/(k − required), so its inverse is nearly straight.
  const spare = (value: number): number => {
    let ratio = 0;
    const stands = imperfect.visit(
      member.target,
      imperfect.offsets,
      (movement) =>
        (ratio = Math.max(ratio, peakStretch(movement, owner, ({ from }) => imperfect.offsetSizes[from]).value)),
      problem.written.with(owner, value),
    );
    return stands ? 1 / Math.max(ratio, Number.EPSILON) - 1 : -1;
  };
  if (spare(design) > -TOLERANCE) return design;
  let [low, high] = [design, 2 * design];
  for (let doubled = 0; spare(high) < 0; doubled++) {
    if (doubled === MOST_DOUBLINGS) return design;
    [low, high] = [high, 4 * high];
  }
  return findRoot(spare, low, high, TOLERANCE);
}
