import { designOf, reachesTarget, standsAtTarget, typicalStiffnesses } from "../analysis/trials";
import type { Diaphragm, Girts, Member, PanelDefinition } from "../structure/member";
import { panelStiffness } from "../structure/panel";
import { stiffnessOf, type StiffnessRef, stiffnessRefs, withStiffness } from "../structure/stiffness";
import { KINDS, unitFor } from "../units/kinds";
import { type Draft, changingRestraint, roundedDown, roundedUp, setting } from "./draft";
import { stiffnessUnit, unitAt } from "./subject";

const PANEL_KEYS = {
  test: ["test_load", "test_deflection", "test_depth", "test_length"],
  sheet: ["sheet", "sheet_width", "fastener_every", "t"],
};

/** A value found on one mesh can fall a hair short on another, so the next few rounded values are tried too. */
const NUDGES = [1, 1.002, 1.01, 1.03];
const LARGEST_MULTIPLE = 1e7;
const SEARCH_TOLERANCE = 1.004;
const MOST_PASSES = 4;
const MOST_CHECKED_SINGLY = 24;

/** Gives a stiffness at least `least`, rounded up, in the terms in which the file gives it. */
export function stiffened(draft: Draft, ref: StiffnessRef, least: number): Draft {
  const { restraint: index, property } = ref;
  const restraint = draft.member.restraints[index];
  if (property === "Q" && "sheeting" in restraint && restraint.sheeting)
    return withStifferPanel(draft, index, restraint, least);

  const { value, text } = roundedUp(least, stiffnessUnit(draft.member, draft.notation, ref));
  const changed = { ...draft, member: withStiffness(draft.member, ref, value) };
  const place = { block: "restraint", index, key: property } as const;
  if (property !== "twist" || restraint.kind !== "girts" || !restraint.girt) return setting(changed, place, text);

  // The girt's section gave its strength too, and that must not be lost with it.
  const stated = changingRestraint(setting(changed, place, text, ["girt", "span", "connection"]), index, {
    girt: undefined,
  });
  if (restraint.twistStrength === undefined) return stated;
  const strength = roundedDown(restraint.twistStrength, unitFor("moment", draft.notation.system));
  const kept = setting(stated, { ...place, key: "twist_strength" }, strength.text);
  return changingRestraint(kept, index, { twistStrength: strength.value });
}

function withStifferPanel(draft: Draft, index: number, restraint: Diaphragm | Girts, Q: number): Draft {
  const { sheeting, strainLimit } = restraint;
  if (!sheeting) return draft;
  const { definition, width } = sheeting;
  const place = (key: string) => ({ block: "panel", index, key }) as const;
  const defined = (changed: Draft, next: PanelDefinition): Draft =>
    changed.member.restraints.reduce((all, other, i) => {
      if (!("sheeting" in other) || other.sheeting?.name !== sheeting.name) return all;
      const stiffness = { ...other.stiffness, Q: panelStiffness(next) * other.sheeting.width };
      return changingRestraint(all, i, { sheeting: { ...other.sheeting, definition: next }, stiffness });
    }, changed);

  if (definition.by === "Geff") {
    const { value, text } = roundedUp(Q / width / definition.t, unitAt(draft.notation, place("Geff"), "stress"));
    return defined(setting(draft, place("Geff"), text), { ...definition, Geff: value });
  }
  if (definition.by === "sheet") {
    for (let every = Math.ceil(definition.fastenerEvery); every >= 1; every--) {
      const closer = { ...definition, fastenerEvery: every };
      if (panelStiffness(closer) * width >= Q)
        return defined(setting(draft, place("fastener_every"), `${every}`), closer);
    }
  }
  const { value, text } = roundedUp(Q / width, unitAt(draft.notation, place("stiffness"), "stiffness"));
  const replaced = definition.by === "stiffness" ? undefined : PANEL_KEYS[definition.by];
  const stated = defined(setting(draft, place("stiffness"), text, replaced), { by: "stiffness", stiffness: value });
  if (definition.by !== "test" || strainLimit === undefined) return stated;

  // The test gave the strain limit too, and that must not be lost with it.
  const limit = roundedDown(Math.min(strainLimit, definition.deflection / definition.depth), KINDS.number.si);
  const kept = setting(stated, place("strain_limit"), limit.text);
  return changingRestraint(kept, index, { strainLimit: Math.min(limit.value, strainLimit) });
}

/** `least`, or a hair more, if a re-solve shows that it works. */
export function provedStiffness(
  draft: Draft,
  ref: StiffnessRef,
  least: number,
  works: (member: Member) => boolean,
): Draft | undefined {
  if (!(least > 0 && least < Infinity)) return undefined;
  for (const nudge of NUDGES) {
    const changed = stiffened(draft, ref, least * nudge);
    if (works(changed.member)) return changed;
  }
  return undefined;
}

/** The least multiple, above 1, that works; a stiffer restraint is taken to do no worse. */
export function leastMultiple(works: (multiple: number) => boolean): number | undefined {
  let [low, high] = [1, LARGEST_MULTIPLE];
  if (!works(high)) return undefined;
  while (high > low * SEARCH_TOLERANCE) {
    const middle = Math.sqrt(low * high);
    if (works(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** Where a search for each stiffness starts: its own value, or a small one where it has none. */
export function startingValues(member: Member): number[] {
  const typical = typicalStiffnesses(member) ?? [];
  return stiffnessRefs(member).map((ref, owner) => stiffnessOf(member, ref) || (typical[owner] ?? 0) / 1000);
}

/** The least value of one stiffness, above its own, that works. */
export function searchedStiffness(draft: Draft, owner: number, works: (member: Member) => boolean): Draft | undefined {
  const ref = stiffnessRefs(draft.member)[owner];
  const start = startingValues(draft.member)[owner];
  const multiple = start < Infinity && leastMultiple((by) => works(withStiffness(draft.member, ref, start * by)));
  return multiple ? provedStiffness(draft, ref, start * multiple, works) : undefined;
}

/** Whether the member would still reach its target with every finite restraint divided by the margin. */
export function hasMargin(member: Member): boolean {
  const refs = stiffnessRefs(member);
  return standsAtTarget(
    refs.reduce((all, ref) => withStiffness(all, ref, stiffnessOf(member, ref) / member.margin), member),
  );
}

/** The design value of one stiffness, unless it has that already. */
export function atDesignStiffness(draft: Draft, ref: StiffnessRef): Draft | undefined {
  const design = designOf(draft.member, ref);
  if (design === undefined) return undefined;
  if (stiffnessOf(draft.member, ref) < design) return provedStiffness(draft, ref, design, reachesTarget);
  return reachesTarget(draft.member) ? draft : undefined;
}

/** Every finite stiffness raised in proportion, until each has its design value. */
export function allStiffened(draft: Draft): Draft | undefined {
  const refs = stiffnessRefs(draft.member);
  const starts = startingValues(draft.member);
  const times = (by: number): Member =>
    refs.reduce((all, ref, owner) => withStiffness(all, ref, starts[owner] * by), draft.member);
  const byMargin = leastMultiple((by) => hasMargin(times(by)));
  if (!byMargin) return undefined;

  // A point brace may need more than the margin gives it, to keep its movement down.
  let multiple = byMargin;
  for (let pass = 0; pass < MOST_PASSES && refs.length <= MOST_CHECKED_SINGLY; pass++) {
    const member = times(multiple);
    const needed = Math.max(...refs.map((ref, owner) => (designOf(member, ref) ?? 0) / starts[owner]));
    if (needed <= multiple) break;
    multiple = needed * SEARCH_TOLERANCE;
  }
  const changed = refs.reduce(
    (all, ref, owner) =>
      stiffnessOf(all.member, ref) < starts[owner] * multiple ? stiffened(all, ref, starts[owner] * multiple) : all,
    draft,
  );
  return changed !== draft && reachesTarget(changed.member) ? changed : undefined;
}
