import { expect, test } from "vitest";
import { KINDS, type QuantityKind } from "../../server/src/units/kinds";
import { readUnit } from "../../server/src/units/read";
import { describeDimension, unitsFor } from "../../server/src/units/words";

// Sizes are those of NIST Special Publication 811, Appendix B, to its seven figures.
test.each([
  [`in " IN inch in.`, 0.0254, 0, 1],
  ["ft ' Ft feet", 0.3048, 0, 1],
  ["mm MM ㎜", 1e-3, 0, 1],
  ["lb lbf lbs", 4.448222, 1, 0],
  ["kip kips k K KIPS", 4448.222, 1, 0],
  ["kN KN kn", 1e3, 1, 0],
  ["MN mn", 1e6, 1, 0],
  ["kgf", 9.80665, 1, 0],
  ["tf", 9806.65, 1, 0],
  ["psi lb/in^2", 6894.757, 1, -2],
  ["ksi kip/in2", 6.894757e6, 1, -2],
  ["psf", 47.88026, 1, -2],
  ["ksf", 47880.26, 1, -2],
  ["MPa mpa N/mm2 N/mm² N*mm^-2 N·mm⁻²", 1e6, 1, -2],
  ["plf lb/ft", 14.5939, 1, -1],
  ["klf kips/ft.", 14593.9, 1, -1],
  ["kip*in kip-in in-kips kip-in. kip*in/rad kipin", 112.9848, 1, 1],
  ["k-ft ft-k kft", 1355.818, 1, 1],
  ["kN·m kN.m kNm KNM kN-m kN・m kN×m", 1e3, 1, 1],
  ["Nmm", 1e-3, 1, 1],
  ["kN*m/m/rad kNm/m·rad kN*m/(m*rad) kN-m/m-rad", 1e3, 1, 0],
  ["in^4 in4 in⁴ in.^4 in**4", 4.162314e-7, 0, 4],
  ["deg ° DEG", 0.01745329, 0, 0],
  ["kN*m/deg", 57295.78, 1, 1],
  ["%", 0.01, 0, 0],
])("%s", (spellings, size, force, length) => {
  for (const spelling of spellings.split(" ")) {
    expect(readUnit(spelling)?.dimension, spelling).toEqual({ force, length });
    expect(readUnit(spelling)!.size / size, spelling).toBeCloseTo(1, 6);
  }
});

test.each(["Mm", "mN", "mN*m", "km", "kg", "ton", "m-m", "kN m", "kN/", "mm44", "constructor", ""])(
  "%j is no unit",
  (text) => expect(readUnit(text)).toBeUndefined(),
);

test("every unit that is shown or offered reads back with its kind's dimension", () => {
  for (const [kind, { dimension, us, si }] of Object.entries(KINDS)) {
    for (const text of unitsFor(kind as QuantityKind, "us")) expect(readUnit(text)?.dimension, text).toEqual(dimension);
    for (const { text, size } of [us, si]) if (text) expect(readUnit(text)!.size / size, text).toBeCloseTo(1, 12);
  }
});

test("dimensions have names", () => {
  expect(describeDimension({ force: 1, length: -1 })).toBe("a force per length");
  expect(describeDimension({ force: 2, length: -0.5 })).toBe("a quantity in force^2·length^-0.5");
});
