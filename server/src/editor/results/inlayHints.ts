import type { InlayHint, Range } from "vscode-languageserver-types";
import { worstBy } from "../../findings/subject";
import { isStated } from "../../model/locate";
import type { StiffnessKey } from "../../structure/member";
import type { Span } from "../../syntax/tree";
import { type Demand, demandsIn, governingDemand, neededText, UNREACHABLE } from "../../views/demand";
import { hasCases, isSolved, type Subject } from "../../views/subject";
import type { EditorContext } from "../context";
import { overlaps, toSpan } from "../writing/ranges";
import { currentSubject } from "./standing";

/** Where a stiffness is written or, failing that, the panel or girt that it comes from. */
function sourceOf({ entry }: Subject, restraint: number, key: StiffnessKey): Span | undefined {
  const block = entry.parts.find(({ ref }) => ref.block === "restraint" && ref.index === restraint)?.block;
  const keys = key === "twist" ? [key, "girt", "panel"] : [key, "panel"];
  return keys.map((key) => block?.entries.get(key)?.span).find((span) => span !== undefined);
}

function labelOf(subject: Subject, demands: Demand[], stated: boolean): string | undefined {
  const governing = governingDemand(demands);
  const required = worstBy(demands, ({ required }) => required ?? Infinity)?.required;
  if (!governing || required === undefined) return undefined;
  const prefix = stated ? "" : `${governing.property}: `;
  if (required === null) return prefix + UNREACHABLE;
  if (governing.design === 0) return `${prefix}needs 0`;
  const design = `design ${neededText(subject, governing, governing.design)}`;
  const named = hasCases(subject) ? ` (${governing.solved.name})` : "";
  return `${prefix}needs ${neededText(subject, governing, required)}, ${design}${named}`;
}

function hintsOf(context: EditorContext, subject: Subject, visible: Span): InlayHint[] {
  const { cases } = subject.result;
  // What a refused case needs is unknown, so the others' figure could be too low.
  if (!cases.every(isSolved)) return [];
  const byCase = cases.map(demandsIn);
  return byCase[0].flatMap(({ restraint, property }, i) => {
    const span = sourceOf(subject, restraint, property);
    if (!span || !overlaps(span, visible)) return [];
    const stated = isStated(subject.entry, { block: "restraint", index: restraint, key: property });
    const label = labelOf(
      subject,
      byCase.map((demands) => demands[i]),
      stated,
    );
    return label ? [{ position: context.textDocument.positionAt(span.end), label, paddingLeft: true }] : [];
  });
}

/** After each stiffness, what it must be in the case that asks most. */
export function resultInlayHints(context: EditorContext, range: Range): InlayHint[] {
  const visible = toSpan(context.textDocument, range);
  return context.document.members.flatMap((entry) => {
    const subject = overlaps(entry.span, visible) ? currentSubject(context, entry) : undefined;
    return subject ? hintsOf(context, subject, visible) : [];
  });
}
