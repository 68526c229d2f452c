import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { name, version } from "../../package.json";

/** What `npm run package` makes. */
export const VSIX = resolve(`${name}-${version}.vsix`);

const QUIET = {
  "workbench.startupEditor": "none",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "files.autoSave": "off",
  "chat.disableAIFeatures": true,
  "telemetry.telemetryLevel": "off",
};

/** A folder for one run of an editor, with its settings in `data` and an empty `workspace`. Removed at exit. */
export function makeScratch(settings: object = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "bracework-")));
  const workspace = join(scratch, "workspace");
  mkdirSync(workspace);
  mkdirSync(join(scratch, "data/User"), { recursive: true });
  writeFileSync(join(scratch, "data/User/settings.json"), JSON.stringify({ ...QUIET, ...settings }));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  return { scratch, workspace };
}
