import type { DetailSource } from "../editor/context";
import { type Content, element } from "../figures/markup";
import { PRINT_PALETTE } from "../figures/palette";
import { sectionFigure } from "../figures/section";
import { toDiagnostics } from "../findings/diagnostics";
import { governingCase } from "../findings/words";
import type { Diagnostic } from "../model/diagnostic";
import type { MemberEntry } from "../model/document";
import { inputsOf } from "../model/inputs";
import type { SectionProperties } from "../sections/section";
import { show } from "../units/display";
import type { QuantityKind, UnitSystem } from "../units/kinds";
import { type Block, table } from "../views/blocks";
import { cellsHtml, tableHtml } from "../views/html";
import { lipBlocks } from "../views/purlin";
import { type Detail, type Subject, subjectOf } from "../views/subject";
import { caveatBlocks, loadingText, summaryBlock } from "../views/summary";
import { bySeverity, verdictBlock } from "../views/verdict";
import type { CheckedFile, CheckedMember } from "./checkedFile";
import { casePages } from "./sheetCase";
import { html, inColumns, stepsTable } from "./sheetParts";

export interface Sheet {
  file: CheckedFile;
  units: UnitSystem;
  detail: DetailSource;
  locate(offset: number): { line: number };
}

const PROPERTIES: [keyof SectionProperties, QuantityKind][] = [
  ["A", "area"],
  ["Ix", "inertia"],
  ["Iy", "inertia"],
  ["Ixy", "inertia"],
  ["J", "inertia"],
  ["Cw", "warpingConstant"],
  ["x0", "size"],
  ["y0", "size"],
  ["wagner", "size"],
  ["Sx", "sectionModulus"],
  ["Sy", "sectionModulus"],
  ["Zx", "sectionModulus"],
];

export function diagnosticsTable({ locate }: Sheet, diagnostics: Diagnostic[]): Block[] {
  const rows = diagnostics
    .toSorted(bySeverity)
    .map(({ span, severity, code, message }) => [String(locate(span.start).line), severity, `${message} [${code}]`]);
  return table(["Line", "Severity", "Diagnostic"], rows);
}

function inputsTable({ file, units }: Sheet, entry: MemberEntry): Content {
  const rows = inputsOf(file.document, entry, units).flatMap(({ keyword, name, inputs }) => [
    element("tr", { class: "group" }, element("th", { colspan: 4 }, [keyword, name].filter(Boolean).join(" "))),
    ...inputs.map(({ key, shown, written, isDefault, meaning }) => {
      const source = isDefault ? "default" : written === shown ? "" : (written ?? "");
      return element("tr", { class: isDefault ? "default" : undefined }, cellsHtml([key, shown, source, meaning]));
    }),
  ]);
  return element("div", { class: "inputs" }, tableHtml(["Key", "Value", "As written", "Meaning"], rows));
}

function sectionProperties({ member, result, units }: Subject): Content {
  const { section, material, purlin } = member;
  const isGeneral = section.geometry.shape === "general";
  const rows = PROPERTIES.flatMap(([key, kind]) => {
    const value = section[key];
    const origin = section.stated.includes(key) ? "stated" : isGeneral ? "default" : "computed";
    return value === undefined ? [] : [[key, show(value, kind, units, 4), origin]];
  });
  const compressed = result.lips.find(({ adequate }) => !adequate)?.flange ?? result.lips.at(0)?.flange;
  // Ineffective parts are drawn only for a flange that some case compresses.
  const svg = sectionFigure(section, {
    material: compressed && material,
    compressed,
    purlin,
    units,
    palette: PRINT_PALETTE,
  });
  return inColumns(
    html(table(["Property", "Value", ""], rows)),
    html([{ kind: "figure", svg, title: `Section ${section.name}` }]),
  );
}

async function calculations(sheet: Sheet, subject: Subject): Promise<Content> {
  const { entry, result, units } = subject;
  const detail: Detail = (request) => sheet.detail(entry, request);
  const governing = governingCase(result);
  const cases = await Promise.all(
    result.cases.map((each, i) => casePages(subject, each, i === governing ? detail : undefined)),
  );
  const lips = result.lips.map((lip) => [html(lipBlocks(lip, units)), stepsTable(lip.steps, units)]);
  return [
    element("h3", {}, "Inputs"),
    inputsTable(sheet, entry),
    element("h3", {}, "Section properties"),
    sectionProperties(subject),
    cases,
    lips.length > 0 && [element("h3", {}, "Lips"), lips],
    element("h3", {}, "Basis"),
    html(caveatBlocks(subject)),
  ];
}

function conclusion(subject: Subject): Block[] {
  const { entry, assessment, result } = subject;
  const governing = result.cases[governingCase(result)];
  return [
    verdictBlock(entry, assessment, loadingText(subject, governing)),
    summaryBlock(subject, governing, result.cases),
  ];
}

/** The conclusion first, then what it rests on. */
export async function memberPages(
  sheet: Sheet,
  { entry, assessment }: CheckedMember,
  number: number,
): Promise<Content> {
  const subject = subjectOf(entry, assessment, sheet.units);
  const findings = assessment ? toDiagnostics(sheet.file.document, entry, assessment) : [];
  const verdict = subject
    ? conclusion(subject)
    : [verdictBlock(entry, assessment, "Nothing about this member was checked.")];
  return element(
    "article",
    { id: `member-${number}` },
    element("h2", {}, `${number}. Member ${entry.name}`),
    element("div", { class: "conclusion" }, html(verdict)),
    html(diagnosticsTable(sheet, [...entry.diagnostics, ...findings])),
    subject && (await calculations(sheet, subject)),
  );
}
