import { execFileSync } from "node:child_process";

/** Vitest runs this once before the tests that use dist/, so that they never see an old build. */
export function setup() {
  execFileSync(process.execPath, ["scripts/build.mjs"], { stdio: "inherit" });
}
