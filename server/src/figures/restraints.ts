import type { Restraint } from "../structure/member";
import { actsAtPoints } from "../structure/stiffness";
import { onePerCell } from "./crowding";
import { horizontal } from "./frame";
import { type LegendEntry, SYMBOL_REACH } from "./legend";
import type { Content } from "./markup";
import type { Palette } from "./palette";
import { circle, lines, type Point, polygons } from "./svg";

interface RestraintSymbol {
  text: string;
  standsFor(restraint: Restraint): boolean;
  /** Each trace is one point of a point restraint, or the line of a continuous one. */
  draw(traces: Point[][], colour: string): Content;
}

function shifted([x, y]: Point, offsets: number[][]): Point[] {
  return offsets.map(([dx, dy]) => [x + dx, y + dy]);
}

function apart(traces: Point[][]): Point[] {
  return onePerCell(traces.flat(), 9, (point) => point);
}

// prettier-ignore
const CROSS = [[[-3.5, -3.5], [3.5, 3.5]], [[-3.5, 3.5], [3.5, -3.5]]];
// prettier-ignore
const SQUARE = [[-3, -3], [3, -3], [3, 3], [-3, 3]];

const SYMBOLS: RestraintSymbol[] = [
  {
    text: "diaphragm",
    standsFor: ({ kind }) => kind === "diaphragm",
    draw: (traces, colour) => lines(traces, colour, { "stroke-width": 7, "stroke-opacity": 0.4 }),
  },
  {
    text: "continuous restraint",
    standsFor: ({ kind }) => kind === "continuous",
    draw: (traces, colour) => lines(traces, colour, { "stroke-width": 8, "stroke-dasharray": "1.5 4" }),
  },
  {
    text: "lateral brace",
    standsFor: ({ kind, keys }) => kind === "brace" && keys.includes("lateral"),
    draw: (traces, colour) =>
      lines(
        apart(traces).flatMap((point) => CROSS.map((arm) => shifted(point, arm))),
        colour,
        { "stroke-width": 2 },
      ),
  },
  {
    text: "girt",
    standsFor: ({ kind }) => kind === "girts",
    draw: (traces, colour) =>
      polygons(
        apart(traces).map((point) => shifted(point, SQUARE)),
        colour,
      ),
  },
  {
    text: "twist restraint",
    standsFor: (restraint) => actsAtPoints(restraint) && restraint.keys.includes("twist"),
    draw: (traces, colour) =>
      apart(traces).map((point) => circle(point, 6.5, "none", { stroke: colour, "stroke-width": 1.4 })),
  },
];

/** The line that a restraint follows in a figure, between two positions; a single point where they are equal. */
export type Tracer = (restraint: Restraint, from: number, to: number) => Point[];

export function tracesOf(restraint: Restraint, trace: Tracer): Point[][] {
  return actsAtPoints(restraint)
    ? restraint.at.map((z) => trace(restraint, z, z).slice(0, 1))
    : [trace(restraint, restraint.from, restraint.to)];
}

export function restraintSymbols(restraints: Restraint[], trace: Tracer, palette: Palette): Content {
  return SYMBOLS.map(({ standsFor, draw }) => {
    const traces = restraints.filter(standsFor).flatMap((restraint) => tracesOf(restraint, trace));
    return traces.length > 0 && draw(traces, palette.restraint);
  });
}

export function restraintLegend(restraints: Restraint[], palette: Palette): LegendEntry[] {
  return SYMBOLS.flatMap(({ text, standsFor, draw }) => {
    const example = restraints.find(standsFor);
    if (!example) return [];
    const trace = ([x, y]: Point): Point[] =>
      actsAtPoints(example) ? [[x, y]] : horizontal(x - SYMBOL_REACH, x + SYMBOL_REACH, y);
    return [{ text, symbol: (at: Point) => draw([trace(at)], palette.restraint) }];
  });
}
