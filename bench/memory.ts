import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error("rss",process.resourceUsage().maxRSS))';

/** The most memory that the built command line holds while it checks `text`. */
export function peakMegabytes(text: string): number {
  const folder = mkdtempSync(join(tmpdir(), "bracework-bench-"));
  try {
    const file = join(folder, "members.brace");
    writeFileSync(file, text);
    const { stderr } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, "dist/cli.js", "check", file], {
      encoding: "utf8",
      stdio: ["ignore", "ignore", "pipe"],
    });
    return Math.max(...[...stderr.matchAll(/^rss (\d+)$/gm)].map(([, kilobytes]) => Number(kilobytes))) / 1024;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
