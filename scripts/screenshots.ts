// Works the packaged extension in code-server as an engineer would, in a light and a dark theme, and takes pictures.
// Those that the manual shows go to docs/images. Name a folder to get every one of them there instead.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { startCodeServer } from "../test/editor-host/codeServer";
import { makeScratch, VSIX } from "../test/editor-host/scratch";
import { workbenchOf } from "../test/editor-host/workbench";
import { launchChromium } from "../test/support/chromium";

type Shoot = (name: string) => Promise<void>;

const THEMES = { light: "Light Modern", dark: "Dark Modern" };
const IN_THE_MANUAL = new Map([
  ["light-panel", "editor"],
  ["dark-hover", "hover"],
  ["light-fix", "fix"],
]);
const SETTINGS = {
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.cursorBlinking": "solid",
  "editor.fontSize": 13,
  "workbench.statusBar.visible": false,
  "breadcrumbs.enabled": false,
  "window.commandCenter": false,
  "workbench.layoutControl.enabled": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
};

/** From an empty file to a checked column, then a brace that is too soft and its cure. */
async function firstColumn(page: Page, shoot: Shoot): Promise<void> {
  const { keyboard } = page;
  const { open, lens, word, command, hover } = workbenchOf(page);
  await open("first.brace");
  await page.locator(".view-lines").click();
  await keyboard.type("col", { delay: 300 });
  await keyboard.press("Control+Space");
  await page.locator(".suggest-widget .monaco-list-row", { hasText: "column" }).first().waitFor();
  await shoot("snippets");
  await keyboard.press("Enter");
  await keyboard.press("Escape");
  await keyboard.press("Control+S");
  await lens(/✓/).waitFor();
  await shoot("checked");

  await word("\\d00").dblclick();
  await keyboard.type("300");
  await keyboard.press("Escape");
  await word("20").dblclick();
  await keyboard.type("0.5");
  await keyboard.press("Escape");
  await lens(/Out of date/).waitFor();
  await shoot("edited");
  await keyboard.press("Control+S");
  await lens(/✗/).waitFor();
  await hover("brace");
  await shoot("brace");
  await keyboard.press("Escape");
  await word("0.5").click();
  await command("Quick Fix");
  const fix = page.locator(".action-widget .monaco-list-row", { hasText: "design" }).first();
  await fix.hover({ force: true });
  await shoot("fix");
  await keyboard.press("Enter");
  await lens(/Out of date/).waitFor();
  await keyboard.press("Control+S");
  await lens(/✓/).waitFor();
}

async function wallColumn(page: Page, shoot: Shoot): Promise<void> {
  const { open, lens, command, hover, panel } = workbenchOf(page);
  await open("wall-column.brace");
  await command("Toggle Primary Side Bar Visibility");
  await lens(/factor/).waitFor();
  await hover("C1");
  await shoot("hover");
  await page.keyboard.press("Escape");
  await lens(/factor/)
    .locator("a")
    .click();
  await panel.locator("svg").first().waitFor();
  await command("Focus Problems");
  await shoot("panel");

  await page.reload();
  await panel.locator("svg").first().waitFor();
  await shoot("reloaded");
}

async function tour(theme: keyof typeof THEMES, folder: string | undefined): Promise<void> {
  const { scratch, workspace } = makeScratch({ ...SETTINGS, "workbench.colorTheme": THEMES[theme] });
  writeFileSync(join(workspace, "first.brace"), "");
  const softCladding = readFileSync("samples/wall-column.brace", "utf8").replace("3.56 kip/in", "0.8 kip/in");
  writeFileSync(join(workspace, "wall-column.brace"), softCladding);
  const { address, stop } = await startCodeServer(scratch, VSIX);
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, colorScheme: theme });
  page.setDefaultTimeout(60_000);

  async function shoot(step: string): Promise<void> {
    const name = folder ? `${theme}-${step}` : IN_THE_MANUAL.get(`${theme}-${step}`);
    await page.waitForTimeout(1500);
    if (name) await page.screenshot({ path: join(folder ?? "docs/images", `${name}.png`) });
  }
  try {
    await page.goto(`http://${address}/?${new URLSearchParams({ folder: workspace })}`);
    await firstColumn(page, shoot);
    await wallColumn(page, shoot);
  } finally {
    await shoot("last");
    await browser.close();
    stop();
  }
}

void tour("light", process.argv[2]).then(() => tour("dark", process.argv[2]));
