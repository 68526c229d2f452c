import type { Page } from "playwright-core";

/** The labels in a page's figures that lie on one another or stick out of their figure, as the browser lays them out. */
export function collisions(page: Page) {
  return page.$$eval("svg", (figures) =>
    figures.flatMap((figure) => {
      const frame = figure.getBoundingClientRect();
      const labels = Array.from(figure.querySelectorAll("text"), (text) => ({
        text: text.textContent,
        box: text.getBoundingClientRect(),
      }));
      // A label's box has some room above and below its letters.
      const slack = 2;
      return labels.flatMap(({ text, box }, i) => [
        ...(box.left < frame.left - slack ||
        box.right > frame.right + slack ||
        box.top < frame.top - slack ||
        box.bottom > frame.bottom + slack
          ? [`${text} is cut off`]
          : []),
        ...labels
          .slice(0, i)
          .filter(
            ({ box: other }) =>
              box.left < other.right &&
              other.left < box.right &&
              box.top + slack < other.bottom &&
              other.top + slack < box.bottom,
          )
          .map((other) => `${text} lies on ${other.text}`),
      ]);
    }),
  );
}
