import { PLAIN, timesPower } from "./dimension";
import type { Dimension, UnitSystem } from "./kinds";
import { hasDoubtfulPrefix, isForceAndLength, namedUnit } from "./names";

interface UnitReading {
  /** In SI base units. */
  size: number;
  dimension: Dimension;
  /** That of its first part that has one. */
  system?: UnitSystem;
}

export interface ScannedUnit extends UnitReading {
  end: number;
  /** It holds a spelling such as `Mm`, whose letter case says another unit than the one read. */
  doubtful: boolean;
}

export const SUPERSCRIPT_POWER = "⁻?[⁰¹²³⁴-⁹]+";

const WORD = /''|['"%°º]|[A-Za-z]+|[\u3380-\u33df]/y;
const FULL_STOP = /\.(?![A-Za-z.])/y;
const ABBREVIATED = /^(in|ft|lbs?|deg)$/i;
const POWER = new RegExp(
  String.raw`(?:\^|\*\*)(-?\d)(?![.,]?\d)|\^\((-?\d)\)|([2-6])(?!\.\d)|(${SUPERSCRIPT_POWER})`,
  "y",
);
const NAME_GOES_ON = /(?![・·])[\p{L}\p{N}\p{M}_(]/uy;
const TIGHT_PRODUCT = ".·・";
const MAX_FACTORS = 8;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function superscriptValue(text: string): number {
  return Number(text.normalize("NFKC").replace("−", "-"));
}

/** Japanese input methods offer `㎜` and `㎡` as single characters. */
function scanSquaredCharacter(character: string, end: number): ScannedUnit | undefined {
  const spelling = character.normalize("NFKC").replace("∕", "/");
  const unit = spelling === character ? undefined : readUnit(spelling);
  return unit && { ...unit, end, doubtful: false };
}

function scanWord(text: string, offset: number): ScannedUnit | undefined {
  const word = matchAt(WORD, text, offset)?.[0];
  if (word === undefined) return undefined;
  let end = offset + word.length;
  if (word >= "\u3380") return scanSquaredCharacter(word, end);
  const unit = namedUnit(word);
  if (!unit) return undefined;
  if (text[end] === "." && ABBREVIATED.test(word) && matchAt(FULL_STOP, text, end)) end++;
  return { size: unit.size, dimension: unit.dimension, system: unit.system, end, doubtful: hasDoubtfulPrefix(word) };
}

/** One name with its power: `in^4`, `cm4`, `mm⁴`. */
function scanFactor(text: string, offset: number): ScannedUnit | undefined {
  const unit = scanWord(text, offset);
  if (!unit) return undefined;
  const power = unit.dimension === PLAIN ? null : matchAt(POWER, text, unit.end);
  // After a foot or inch mark, a digit starts another number.
  if (power && !(power[3] && `'"`.includes(text[offset]))) {
    const n = power[4] ? superscriptValue(power[4]) : Number(power[1] ?? power[2] ?? power[3]);
    unit.end += power[0].length;
    unit.size **= n;
    unit.dimension = timesPower(PLAIN, unit.dimension, n);
  }
  return matchAt(NAME_GOES_ON, text, unit.end) ? undefined : unit;
}

function combined(a: ScannedUnit, b: ScannedUnit, power: 1 | -1): ScannedUnit {
  return {
    size: power === 1 ? a.size * b.size : a.size / b.size,
    dimension: timesPower(a.dimension, b.dimension, power),
    system: a.system ?? b.system,
    end: b.end,
    doubtful: a.doubtful || b.doubtful,
  };
}

/** A hyphen multiplies only in `kip-in` and `in-rad`; anywhere else it is a minus sign. */
function isHyphenated(a: Dimension, b: Dimension): boolean {
  return isForceAndLength(a, b) || (a !== PLAIN && b === PLAIN);
}

/** Factors that stay together below a `/`, as in `kN·m/m·rad`. */
function scanProduct(text: string, offset: number, joiners: string): ScannedUnit | undefined {
  let product = scanFactor(text, offset);
  for (let i = 1; product && i < MAX_FACTORS; i++) {
    const joiner: string = text[product.end] ?? " ";
    const next = joiner === "-" || joiners.includes(joiner) ? scanFactor(text, product.end + 1) : undefined;
    if (!next || (joiner === "-" && !isHyphenated(product.dimension, next.dimension))) break;
    product = combined(product, next, 1);
  }
  return product;
}

function scanDivisor(text: string, offset: number): ScannedUnit | undefined {
  if (text[offset] !== "(") return scanProduct(text, offset, TIGHT_PRODUCT);
  const inner = scanProduct(text, offset + 1, `${TIGHT_PRODUCT}*×`);
  return inner && text[inner.end] === ")" ? { ...inner, end: inner.end + 1 } : undefined;
}

/** The longest unit that starts at `offset`: in `10 kN/L` it is `kN`. */
export function scanUnit(text: string, offset: number): ScannedUnit | undefined {
  let unit = scanProduct(text, offset, TIGHT_PRODUCT);
  for (let i = 1; unit && i < MAX_FACTORS; i++) {
    const divides: boolean = text[unit.end] === "/";
    if (!divides && text[unit.end] !== "*" && text[unit.end] !== "×") break;
    const next = divides ? scanDivisor(text, unit.end + 1) : scanProduct(text, unit.end + 1, TIGHT_PRODUCT);
    if (!next) break;
    unit = combined(unit, next, divides ? -1 : 1);
  }
  return unit;
}

/** Undefined unless the whole text is one unit that can be read only one way. */
export function readUnit(text: string): UnitReading | undefined {
  const unit = scanUnit(text, 0);
  if (!unit || unit.end < text.length || unit.doubtful) return undefined;
  return { size: unit.size, dimension: unit.dimension, system: unit.system };
}
