import { FileType, type QuickPickItem, QuickPickItemKind, Uri, window, workspace } from "vscode";
import { LANGUAGE } from "./language";

interface Example extends QuickPickItem {
  content?: string;
}

const EMPTY: Example = { label: "Empty file", detail: "Type “column” or “beam” and choose a snippet.", content: "" };

export async function newFromExample(extension: Uri): Promise<void> {
  const samples = Uri.joinPath(extension, "samples");
  const choice = await window.showQuickPick(
    [
      ...(await examplesIn(samples)),
      EMPTY,
      { label: "Published examples", kind: QuickPickItemKind.Separator },
      ...(await examplesIn(Uri.joinPath(samples, "published"))),
    ] satisfies Example[],
    { title: "New Bracework file", matchOnDetail: true },
  );
  if (!choice) return;
  await window.showTextDocument(await workspace.openTextDocument({ language: LANGUAGE, content: choice.content }));
}

async function examplesIn(folder: Uri): Promise<Example[]> {
  const entries = await workspace.fs.readDirectory(folder);
  const names = entries.flatMap(([name, type]) => (type === FileType.File && name.endsWith(".brace") ? [name] : []));
  return Promise.all(names.sort().map((name) => readExample(folder, name)));
}

async function readExample(folder: Uri, name: string): Promise<Example> {
  const text = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(folder, name)));
  // An example's stated answers would turn false at the first edit.
  const content = text.replace(/^[ \t]*# expect .*\r?\n/gm, "");
  return { label: name, detail: /^#\s*(.*)/.exec(content)?.[1], content };
}
