import { scaleLinear } from "d3-scale";
import type { ModeShape } from "../analysis/results";
import type { Member } from "../structure/member";
import { thinLine } from "./crowding";
import { type Canvas, flangeHeights, frameFor, guide, horizontal, ruler, RULER_HEIGHT, vertical } from "./frame";
import { legend, type LegendEntry, SYMBOL_REACH } from "./legend";
import { type Attributes, element } from "./markup";
import { restraintSymbols, type Tracer } from "./restraints";
import { IN_ELEVATION, IN_PLAN, supportSymbols } from "./supports";
import { line, lines, type Point, svg } from "./svg";
import { mostMoved, twistedSection } from "./twistedSection";

const MARGIN = 20;
const TOP = 14;
const SWING = 72;
const WIDEST_SECTION = 92;
/** Movement in the plane of the web is drawn where it is at least this share of the largest. */
const VISIBLE = 0.1;

interface Strand {
  text: string;
  movement: ArrayLike<number>;
  colour: string;
  stroke: Attributes;
}

/** How far a point at `height` above the centroid moves sideways: u + aφ. */
function sideways({ u, phi }: ModeShape, { section }: Member, height: number): Float32Array {
  return u.map((_, i) => u[i] + (height - section.y0) * phi[i]);
}

function peak(values: ArrayLike<number>): number {
  return Array.from(values).reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
}

function strandsOf(member: Member, shape: ModeShape, { palette }: Canvas): Strand[] {
  const { top, bottom } = flangeHeights(member.section);
  const flanges: Strand[] = [
    {
      text: "top flange",
      movement: sideways(shape, member, top),
      colour: palette.primary,
      stroke: { "stroke-width": 2.2 },
    },
    {
      text: "bottom flange",
      movement: sideways(shape, member, bottom),
      colour: palette.secondary,
      stroke: { "stroke-width": 2.2, "stroke-dasharray": "6 4" },
    },
  ];
  const inPlane: Strand = {
    text: "in the web's plane",
    movement: shape.v,
    colour: palette.load,
    stroke: { "stroke-width": 1.6 },
  };
  const largest = Math.max(...flanges.map(({ movement }) => Math.abs(peak(movement))));
  return Math.abs(peak(shape.v)) > VISIBLE * largest ? [...flanges, inPlane] : flanges;
}

/** Reads between a shape's samples. */
function along({ z }: ModeShape, values: ArrayLike<number>): (position: number) => number {
  return scaleLinear(z, Array.from(values)).clamp(true);
}

function strandKey({ text, colour, stroke }: Strand): LegendEntry {
  return { text, symbol: ([x, y]) => line(horizontal(x - SYMBOL_REACH, x + SYMBOL_REACH, y), colour, stroke) };
}

/** A buckled shape seen from above, with each restraint where the mode takes it, and the section where it moves most. */
export function modeFigure(member: Member, shape: ModeShape, title: string, canvas: Canvas): string {
  const { palette, width } = canvas;
  const sectionWidth = Math.min(WIDEST_SECTION, Math.round(width / 4));
  const frame = frameFor(member.length, { ...canvas, width: width - sectionWidth }, MARGIN);
  const { x } = frame;
  const strands = strandsOf(member, shape, canvas);
  const all = strands.flatMap(({ movement }) => Array.from(movement));
  // A mode has no sign of its own: its largest movement is drawn upward.
  const amplitude = peak(all) || 1;
  const least = all.reduce((low, value) => Math.min(low, value / amplitude), 0);
  const y = scaleLinear([amplitude, Math.min(least, -0.15) * amplitude], [TOP, TOP + SWING]).clamp(true);
  const path = (values: ArrayLike<number>): Point[] => thinLine(Array.from(shape.z, (z, i) => [x(z), y(values[i])]));
  const stations = (from: number, to: number, gap: number): number[] => {
    const steps = Math.ceil((x(to) - x(from)) / gap);
    return Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / (steps || 1));
  };

  const [u, phi, top, bottom] = [shape.u, shape.phi, strands[0].movement, strands[1].movement].map((values) =>
    along(shape, values),
  );
  const trace: Tracer = ({ height }, from, to) =>
    stations(from, to, 4).map((z) => [x(z), y(u(z) + (height - member.section.y0) * phi(z))]);
  const web = stations(0, member.length, 7).map((z) => vertical(x(z), y(top(z)), y(bottom(z))));
  const cut = mostMoved(member.section, shape, Math.sign(amplitude));
  const plane = Math.abs(peak(shape.v)) === Math.abs(amplitude) ? IN_ELEVATION : IN_PLAN;
  const rulerRow = TOP + SWING + 12;
  const symbols = restraintSymbols(member.restraints, trace, palette);
  const key = legend([...strands.map(strandKey), ...symbols.entries], canvas, rulerRow + RULER_HEIGHT + 2);
  return svg(
    width,
    rulerRow + RULER_HEIGHT + 2 + key.height,
    title,
    lines(web, palette.faint),
    guide(horizontal(x(0), x(member.length), y(0)), palette),
    supportSymbols(member.supports, plane, frame, [y(0), y(0)]),
    strands.map(({ movement, colour, stroke }) => line(path(movement), colour, stroke)),
    symbols.draw(member.restraints),
    ruler(frame, rulerRow),
    element(
      "g",
      { transform: `translate(${width - sectionWidth})` },
      twistedSection(member.section, cut, { ...canvas, width: sectionWidth }, rulerRow + RULER_HEIGHT),
    ),
    key.content,
  );
}
