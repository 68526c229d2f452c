import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import type * as Api from "../../server/src/api";
import { column, EULER_FACTOR, PRELUDE } from "../support/column";
import { folderWith } from "../support/files";

const { check }: typeof Api = createRequire(import.meta.url)("bracework");

test("solves text, with imports found from its path", async () => {
  const path = join(folderWith({ "shared.brace": PRELUDE }), "study.brace");
  const { members } = await check(`import "shared.brace"\n${column("C", "0")}`, { path });
  expect(members[0].cases[0].factor).toBeCloseTo(EULER_FACTOR, 3);
});

test("answers bad input with diagnostics", async () => {
  expect(await check("member {{")).toMatchObject({
    members: [],
    diagnostics: expect.arrayContaining([expect.objectContaining({ code: "syntax" })]),
  });
});

test("gives results that the caller may change without harm to later ones", async () => {
  const text = PRELUDE + column("C");
  const first = await check(text);
  const before = structuredClone(first);
  first.members[0].cases[0].response!.lateral = -1;
  expect(await check(text)).toEqual(before);
});

test("the example runs, and a stiffer brace takes the column from Euler's first load to his second", () => {
  const output = execFileSync(process.execPath, ["samples/parameter-study.mjs"], { encoding: "utf8" });
  const rows = output
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number));
  const euler = (Math.PI ** 2 * 210e6 * ((0.3 * 0.1 ** 3 - 0.288 * 0.088 ** 3) / 12)) / 10 ** 2;
  expect(rows[0]).toEqual([0, expect.closeTo(euler, 0), 1]);
  expect(rows.at(-1)).toEqual([500, expect.closeTo(4 * euler, 0), 2]);
});
