import { type TextEditor, window } from "vscode";

export const LANGUAGE = "brace";

export function isBrace(editor: TextEditor | undefined): editor is TextEditor {
  return editor?.document.languageId === LANGUAGE;
}

/** The editor that a command means. While the panel or the walkthrough has the focus, no editor is active. */
export function braceEditor(): TextEditor | undefined {
  const editor = [window.activeTextEditor, ...window.visibleTextEditors].find(isBrace);
  if (!editor) void window.showInformationMessage("Open a .brace file first.");
  return editor;
}
