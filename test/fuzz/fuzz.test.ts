import { expect, test } from "vitest";
import { fuzzOne } from "./exercise";

test("mutated samples go through the whole pipeline with no throw, hang, NaN or stray range", async () => {
  const runs = await Promise.all(
    Array.from({ length: 60 }, async (_, index) => ({ index, ...(await fuzzOne(1, index)) })),
  );
  expect(runs.filter(({ fault }) => fault)).toEqual([]);
  const codes = runs.flatMap((run) => [...run.codes]);
  expect(codes).toEqual(expect.arrayContaining(["syntax", "missing-key", "out-of-range", "unstable"]));
});
