import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { folderWith } from "./files";

/** A folder with a copy of the built command line, whose workers load faults.cjs before the real solver. */
export function faultyBuild(files: Record<string, string> = {}) {
  const modules = ["test/support/faults.cjs", "dist/worker.js"];
  const worker = modules.map((module) => `require(${JSON.stringify(resolve(module))});`).join("\n");
  return folderWith({ ...files, "cli.js": readFileSync("dist/cli.js"), "worker.js": worker });
}
