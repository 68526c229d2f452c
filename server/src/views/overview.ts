import type { CaseResult } from "../analysis/results";
import { factorText, loadText } from "./amounts";
import { limitText } from "./headline";
import { upliftText, worstUplift } from "./purlin";
import { isSolved, type Subject } from "./subject";

export const CASE_COLUMNS = ["Factor", "Critical load", "Capacity", "Limit"];

/** One case's cells in a table of members. */
export function caseCells(subject: Subject, result: CaseResult): string[] {
  if (!isSolved(result)) return ["", "", "", limitText(result)];
  const uplift = worstUplift([result]);
  return [
    ...(result.factor === null
      ? ["", ""]
      : [factorText(subject, result.factor), loadText(result, result.factor, subject.units)]),
    result.capacity ? factorText(subject, result.capacity.factor) : "",
    uplift ? `${limitText(result)}; uplift ${upliftText(subject, uplift)}` : limitText(result),
  ];
}
