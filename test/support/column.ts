/** EI = 2e6 N·m², and stiff enough in torsion that only weak-axis flexure matters. */
export const PRELUDE = `material steel { E = 200 GPa }
section s { A = 8000 mm^2; Ix = 200e6 mm^4; Iy = 10e6 mm^4; J = 20e6 mm^4; Cw = 1e11 mm^6; d = 300 mm }
`;

/** π²EI/L² over the load of `column`, by Euler. */
export const EULER_FACTOR = (Math.PI ** 2 * 2e6) / 10 ** 2 / 400e3;

/** A 10 m column under 400 kN, braced at midheight: fully, unless a stiffness is given. */
export function column(name: string, lateral = "2000 kN/m") {
  return `member ${name} {
  section = s
  material = steel
  length = 10 m
  brace B { at = 5 m; lateral = ${lateral} }
  load { axial = 400 kN }
}
`;
}

export const SOFT = "10 kN/m";
