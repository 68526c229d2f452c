// How the buckling load of a column rises with the stiffness of a brace at midheight.
import { check } from "bracework";

const column = (stiffness) => `
  section post { shape = box; d = 300 mm; bf = 100 mm; t = 6 mm }
  member C1 {
    section = post
    material = S355
    length = 10 m
    brace { at = 5 m; lateral = ${stiffness} kN/m }
    load { axial = 100 kN }
  }`;

const stiffnesses = [0, 50, 100, 200, 300, 500];
const results = await Promise.all(stiffnesses.map((stiffness) => check(column(stiffness))));

console.log("brace kN/m,critical load kN,half-waves");
for (const [index, { members, diagnostics }] of results.entries()) {
  const solved = members[0]?.cases[0];
  if (!solved) throw new Error(diagnostics[0].message);
  console.log([stiffnesses[index], (solved.critical.axial / 1000).toFixed(1), solved.mode.halfWaves].join());
}
