import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const LEAVES = ["numerics", "units", "sections", "structure"];
const RESULTS = [...LEAVES, "model", "methods", "analysis", "findings"];

/** What each folder of server/src may import: other folders, or single files of them. */
const LAYERS = {
  numerics: [],
  units: [],
  sections: ["numerics"],
  structure: ["numerics", "units", "sections"],
  syntax: ["units", "model/diagnostic", "model/limits"],
  model: [...LEAVES, "syntax"],
  files: ["model"],
  mechanics: ["numerics", "sections", "structure"],
  methods: LEAVES,
  analysis: [...LEAVES, "mechanics", "methods"],
  findings: RESULTS,
  figures: [...LEAVES, "methods", "analysis"],
  views: [...RESULTS, "figures"],
  editor: [...RESULTS, "syntax", "figures", "views"],
  report: [...RESULTS, "figures", "views", "editor/context"],
  solver: ["units", "structure", "model", "analysis", "findings", "report/checkedFile"],
  lsp: ["units", "model", "findings", "files", "editor", "report", "solver"],
  cli: ["units", "syntax", "model", "files", "report", "solver", "lsp"],
};
const DOES_IO = ["files", "solver", "lsp", "cli"];

function layerRule([layer, allowed]) {
  const others = Object.keys(LAYERS).filter((other) => other !== layer);
  const exceptions = allowed.length > 0 ? `(?!(${allowed.join("|")})(/|$))` : "";
  const patterns = [
    {
      regex: `^(\\.\\./)+${exceptions}(${others.join("|")})/`,
      message: `${layer}/ may import only from: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  if (!DOES_IO.includes(layer)) {
    patterns.push({ regex: "^node:(?!path$)", message: `Only ${DOES_IO.join(", ")} do input and output.` });
  }
  if (layer !== "lsp") {
    patterns.push({ regex: "^vscode(-languageserver)?(/|$)", message: "Only lsp/ knows the connection." });
  }
  return { files: [`server/src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", ".vscode-test"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  Object.entries(LAYERS).map(layerRule),
);
