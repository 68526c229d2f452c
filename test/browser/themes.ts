/** The values that VS Code's default themes give the variables that the panel uses: light, dark and high contrast. */
const VARIABLES = {
  foreground: ["#3b3b3b", "#cccccc", "#ffffff"],
  descriptionForeground: ["#3b3b3b", "#9d9d9d", "#ffffffb3"],
  errorForeground: ["#f85149", "#f85149", "#f48771"],
  focusBorder: ["#005fb8", "#0078d4", "#f38518"],
  contrastBorder: ["", "", "#6fc3df"],
  contrastActiveBorder: ["", "", "#f38518"],
  "editor-background": ["#ffffff", "#1f1f1f", "#000000"],
  "editorWarning-foreground": ["#bf8803", "#cca700", "#ffd370"],
  "list-hoverBackground": ["#f2f2f2", "#2a2d2e", "#ffffff1a"],
  "list-inactiveSelectionBackground": ["#e4e6f1", "#37373d", ""],
  "dropdown-background": ["#ffffff", "#313131", "#000000"],
  "dropdown-foreground": ["#3b3b3b", "#cccccc", "#ffffff"],
  "dropdown-border": ["#cecece", "#3c3c3c", "#6fc3df"],
  "charts-blue": ["#1a85ff", "#3794ff", "#3794ff"],
  "charts-yellow": ["#bf8803", "#cca700", "#ffd370"],
  "charts-green": ["#388a34", "#89d185", "#89d185"],
  "charts-purple": ["#652d90", "#b180d7", "#b180d7"],
};

function theme(column: number) {
  const colours = Object.entries(VARIABLES).map(([name, values]) => [name, values[column]]);
  return { "font-family": "system-ui, sans-serif", "font-size": "13px", ...Object.fromEntries(colours) };
}

export const THEMES = { light: theme(0), dark: theme(1), contrast: theme(2) };
export type Theme = keyof typeof THEMES;
