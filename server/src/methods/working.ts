import type { QuantityKind } from "../units/kinds";
import type { Step, Term } from "./method";

/** Records a hand calculation while it is done, so that the lines shown cannot differ from the sums. */
export class Working {
  private readonly terms = new Map<string, Term>();
  private readonly lines: Omit<Step, "inputs">[] = [];

  /** Names values that formulas may use. */
  given(kind: QuantityKind, values: Record<string, number>): void {
    for (const [symbol, value] of Object.entries(values)) this.terms.set(symbol, { symbol, value, kind });
  }

  /** Adds a line such as `"β = {F}/{h}²"` and returns its value. */
  line(label: string, equation: string, value: number, kind: QuantityKind, source: string): number {
    const split = equation.indexOf(" = ");
    const term = { symbol: equation.slice(0, split), value, kind };
    this.terms.set(term.symbol, term);
    this.lines.push({ ...term, label, formula: equation.slice(split + " = ".length), source });
    return value;
  }

  steps(): Step[] {
    return this.lines.map((line) => {
      const symbols = new Set(Array.from(line.formula.matchAll(/\{(.+?)\}/g), ([, symbol]) => symbol));
      return { ...line, inputs: [...symbols].flatMap((symbol) => this.terms.get(symbol) ?? []) };
    });
  }
}
