// code-server is the real workbench and extension host, from npm, for machines that cannot download VS Code.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";

const VERSION = "4.139.1";
const NODE = `node-linux-${process.arch}`;
const NODE_VERSION = "24.21.0";

const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "bracework", `code-server-${VERSION}`);
const nodeBin = join(cache, "node_modules", NODE, "bin");
const node = join(nodeBin, "node");
const entry = join(cache, "node_modules/code-server/out/node/entry.js");

/** Under `npm run`, npm's own settings for this project are in the environment. */
const plainEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)/.test(name)));

function install() {
  const complete = join(cache, "complete");
  if (existsSync(complete)) return;
  console.log(`Installing code-server ${VERSION} into ${cache}`);
  rmSync(cache, { recursive: true, force: true });
  mkdirSync(cache, { recursive: true });
  writeFileSync(join(cache, "package.json"), JSON.stringify({ private: true }));
  const env = { ...plainEnv, PATH: nodeBin + delimiter + process.env.PATH };
  const npmInstall = (cwd: string, ...args: string[]) =>
    execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error", ...args], {
      cwd,
      env,
      stdio: "inherit",
    });
  npmInstall(cache, "--save-exact", `${NODE}@${NODE_VERSION}`, `code-server@${VERSION}`);
  npmInstall(join(cache, "node_modules/code-server/lib/vscode"), "--omit=dev");
  writeFileSync(complete, "");
}

/** Starts code-server on a free local port with the package installed. All that it writes goes under `scratch`. */
export async function startCodeServer(scratch: string, vsix: string) {
  install();
  const env = { PATH: process.env.PATH, HOME: join(scratch, "home"), EXTENSIONS_GALLERY: "{}" };
  const args = [entry, "--user-data-dir", join(scratch, "data"), "--extensions-dir", join(scratch, "extensions")];
  execFileSync(node, [...args, "--install-extension", vsix], { env, stdio: "pipe" });
  const flags = "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy";
  // Without the smoke-test driver, the workbench ignores a test suite without a word.
  const more = "--disable-workspace-trust --vscode-option enable-smoke-test-driver";
  const server = spawn(node, [...args, ...`${flags} ${more}`.split(" ")], { env, detached: true, stdio: "pipe" });

  // Extension hosts outlive the server, so its whole process group is ended, on every way out.
  function stop() {
    process.off("exit", stop);
    if (server.exitCode === null && server.pid) process.kill(-server.pid, "SIGKILL");
  }
  process.on("exit", stop);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));

  server.stderr.resume();
  const address = await new Promise<string>((resolve, reject) => {
    server.on("exit", () => reject(new Error("code-server ended before it listened.")));
    createInterface({ input: server.stdout }).on("line", (line) => {
      const found = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(line);
      if (found) resolve(found[1]);
    });
  });
  return { address, stop };
}
