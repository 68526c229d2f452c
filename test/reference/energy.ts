import { Matrix } from "ml-matrix";
import type { Row } from "./mesh";

/** Twice an energy, as a dense matrix, and the constraints that its rigid springs impose. */
export class Energy {
  readonly matrix: Matrix;
  private readonly constraints: Row[] = [];

  constructor(readonly size: number) {
    this.matrix = Matrix.zeros(size, size);
  }

  /** Adds k·a·b. */
  add(k: number, a: Row, b = a) {
    if (k === Infinity) {
      this.constraints.push(a);
      return;
    }
    if (k === 0) return;
    for (const [i, x] of a) {
      for (const [j, y] of b) {
        this.matrix.set(i, j, this.matrix.get(i, j) + (k * x * y) / 2);
        this.matrix.set(j, i, this.matrix.get(j, i) + (k * x * y) / 2);
      }
    }
  }

  /** Columns that span the movements which the constraints allow. Each constraint removes one column. */
  allowed() {
    let columns = Matrix.eye(this.size).to2DArray();
    for (const row of this.constraints) {
      const misfits = columns.map((column) => row.reduce((sum, [i, value]) => sum + value * column[i], 0));
      const worst = misfits.reduce((best, misfit, i) => (Math.abs(misfit) > Math.abs(misfits[best]) ? i : best), 0);
      if (Math.abs(misfits[worst]) < 1e-9 * Math.hypot(...row.map(([, value]) => value))) continue;
      const pivot = columns[worst];
      columns = columns
        .map((column, c) =>
          misfits[c] === 0 ? column : column.map((value, i) => value - (misfits[c] / misfits[worst]) * pivot[i]),
        )
        .toSpliced(worst, 1);
    }
    return new Matrix(columns).transpose();
  }
}

export function projected(matrix: Matrix, basis: Matrix) {
  return basis.transpose().mmul(matrix).mmul(basis);
}

export function valueOf(row: Row, solution: number[]) {
  return row.reduce((sum, [i, value]) => sum + value * solution[i], 0);
}
