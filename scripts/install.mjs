// Lets `npm start` and `npm test` work in a fresh clone, and costs nothing once the packages are there.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

function read(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  return folder === "" || (existsSync(manifest) ? read(manifest).version === version : optional);
}

if (!Object.entries(read("package-lock.json").packages).every(isInstalled)) {
  // A global install from a git URL runs this with npm's global mode still on.
  execSync("npm ci --global=false --location=project --include=dev --ignore-scripts --no-audit --no-fund", {
    stdio: "inherit",
  });
}
