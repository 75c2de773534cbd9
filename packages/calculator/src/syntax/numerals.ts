// Finds where each numeral of an expression ends, and holds the reader for the expression's base.
import { BXCError } from '@bxc/arithmetic';
import { checkBase, MAX_BASE } from '@bxc/arithmetic/limits';
import type { System } from '@bxc/convert';
import { matchEnd, NumeralReader, numeralEnd, readSuffix } from '@bxc/convert/reading';
import { type PreparedSystem, prepare } from '@bxc/convert/systems';
import { functionNamed } from './functions.ts';

/** Matches a space before another group of digits, in the bases where people usually group digits. */
const SPACED_GROUP: Readonly<Record<number, RegExp>> = {
  2: /[^\S\r\n](?=[01]+(?![^\W_]))/y,
  10: /[^\S\r\n](?=\d)/y,
  16: /[^\S\r\n](?=[\da-f]+(?![^\W_]))/iy,
};
/** Matches the dots of a range, but not those that end `0.333...`. */
const RANGE_DOTS = /(?<!\.)\.\.(?![.,)])|\.{3}(?=[\w$])/y;
const DENOMINATOR = /\/\w+/y;
/** Matches a times sign or a name that follows a numeral directly, as in `3x4`, `2pi` or `30deg`. */
const ATTACHED_NAME_OR_TIMES = / ?[×·⋅]|(?<!^0)x(?=[\d.])|(?:pi|ans|e|deg(?:rees?)?|rad)$/;
const OPERAND_START = / ?[\d(]/y;
const MAX_FUNCTION_NAME_LENGTH = 20;

/**
 * Whether expressions can be written in this system: it must be an ordinary base whose digits do not look like
 * operators.
 */
export function suitsExpressions({ rule, base, digits }: PreparedSystem): boolean {
  const isOrdinary = rule.kind === 'positional' && base >= 2 && base <= MAX_BASE;
  return isOrdinary && digits.symbols?.every((symbol) => /^[\dA-Za-z↊↋]$/.test(symbol)) === true;
}

export function checkInputSystem(base: System): PreparedSystem {
  const system = prepare(typeof base === 'number' ? checkBase(base) : base);
  if (system.standard || suitsExpressions(system)) return system;
  const message = `An expression cannot be written in ${system.name}. Convert its numbers to a base from 2 to ${MAX_BASE} first.`;
  throw new BXCError('INVALID_BASE', message);
}

/** How the numerals of one expression are written. */
export class Numerals {
  readonly system: PreparedSystem;
  readonly reader: NumeralReader;

  private static readonly byBase: Numerals[] = [];

  static of(base: System): Numerals {
    if (typeof base !== 'number') return new Numerals(base);
    Numerals.byBase[checkBase(base)] ??= new Numerals(base);
    return Numerals.byBase[base];
  }

  private constructor(base: System) {
    this.system = checkInputSystem(base);
    this.reader = NumeralReader.preferring(base);
  }

  /** Where the numeral at `start` ends. A comma or the dots of a range end it only if it is an argument. */
  end(source: string, start: number, allowsCommas: boolean): number {
    const end = this.lastGroupEnd(source, start, allowsCommas);
    if (end === start) return end;
    const suffix = source[end] === ' ' ? readSuffix(source, end, 'printed') : undefined;
    return suffix?.end ?? this.endBeforeAttachedWord(source, start, end);
  }

  /** Returns where the numeral ends in `2pi`, `30deg` or `3x4`, unless the whole text is a numeral in this base. */
  private endBeforeAttachedWord(source: string, start: number, end: number): number {
    const text = source.slice(start, end);
    if (!/[a-z×·⋅]/i.test(text)) return end;
    const cuts = [text.search(ATTACHED_NAME_OR_TIMES)];
    if (text.endsWith('x') && matchEnd(OPERAND_START, source, end) > end) cuts.push(text.length - 1);
    if (source[end] === '(') {
      for (let at = Math.max(1, text.length - MAX_FUNCTION_NAME_LENGTH); at < text.length; at++)
        if (functionNamed(text.slice(at))) cuts.unshift(at);
    }
    const cut = cuts.find(
      (at: number) => at > 0 && /[\d.A-Z]/.test(text[at - 1]) && this.reader.reads(text.slice(0, at)),
    );
    return cut === undefined || this.reader.reads(text) ? end : start + cut;
  }

  private lastGroupEnd(source: string, start: number, allowsCommas: boolean): number {
    const firstGroupEnd = this.groupEnd(source, start, allowsCommas);
    const space = this.system.standard ? SPACED_GROUP[this.system.base] : undefined;
    if (
      !space ||
      firstGroupEnd === start ||
      firstGroupEnd === source.length ||
      matchEnd(space, source, firstGroupEnd) === firstGroupEnd
    )
      return firstGroupEnd;
    let end = firstGroupEnd;
    while (matchEnd(space, source, end) > end) end = this.groupEnd(source, end + 1, allowsCommas);
    return this.isOneNumber(source, start, end) ? end : firstGroupEnd;
  }

  private groupEnd(source: string, start: number, allowsCommas: boolean): number {
    const end = numeralEnd(source, start, { base: this.system.base, allowsCommas });
    const dots = allowsCommas ? -1 : source.slice(start, end).indexOf('..');
    return dots >= 0 && matchEnd(RANGE_DOTS, source, start + dots) > start + dots ? start + dots : end;
  }

  /** A space ends a numeral unless it separates conventional groups: `1 000 000`, but not `10 20` or `1 1/2`. */
  private isOneNumber(source: string, start: number, end: number): boolean {
    const text = source.slice(start, end);
    // After a prefix the reader would join any groups.
    if (/^0[ox]|#/i.test(text) || (/^0b/i.test(text) && this.system.base !== 16)) return false;
    const withDenominator = source.slice(start, matchEnd(DENOMINATOR, source, end));
    return this.reader.reads(withDenominator) && this.reader.read(text).notes.length === 0;
  }
}
