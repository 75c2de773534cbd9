import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { allocateDigits, type Digits } from '@bxc/arithmetic/natural';
import { type DigitReader, type DigitRun, GROUP_SPACES } from '@bxc/arithmetic/text';
import type { Punctuation } from '../options/checked-options.ts';
import type { Cursor } from '../symbols/digit-set.ts';
import type { PreparedSystem } from '../system/prepared.ts';

/** Reads runs of a system's digits, with their separators, for the engine's numeral parser. */
export class SystemDigitReader implements DigitReader {
  readonly point: string;
  readonly repeat: readonly [string, string];
  private readonly system: PreparedSystem;
  private readonly separator: string;
  private readonly acceptedSeparators: readonly string[];
  /**
   * The group separator, whose positions are checked. It is undefined if the same text is allowed between any two
   * digits.
   */
  private readonly groupSeparator: string | undefined;
  private readonly punctuation: Punctuation;

  constructor(system: PreparedSystem, punctuation: Punctuation, optionalSeparators = system.optionalSeparators) {
    const { separator = system.digits.separator, groupSeparator, groupSize } = punctuation;
    const separators = separator === '' ? optionalSeparators : [separator];
    this.point = punctuation.point;
    this.repeat = punctuation.repeat;
    this.system = system;
    this.separator = separator;
    this.punctuation = punctuation;
    this.groupSeparator = groupSize > 0 && !separators.includes(groupSeparator) ? groupSeparator : undefined;
    this.acceptedSeparators = this.groupSeparator === undefined ? separators : [groupSeparator, ...separators];
  }

  describeDigits(): string {
    return `${this.system.name}, whose digits are ${this.system.digits.describe()}`;
  }

  readDigits(text: string, start: number, end: number): DigitRun {
    const cursor: Cursor = { at: start, count: 0, digits: allocateDigits(this.system.digits.size, end - start) };
    const hasMore = this.readFrom(text, cursor, start, end) && cursor.at < end;
    const lastSpace = hasMore ? this.readAcrossSeparators(text, cursor, start, end) : undefined;
    const { digits, count, at } = cursor;
    return { digits: count === digits.length ? digits : digits.slice(0, count), end: at, lastSpace };
  }

  /** Reads text that must be digits and nothing else. */
  readOnlyDigits(text: string, start: number, end: number): Digits {
    const run = this.readDigits(text, start, end);
    if (run.end === end) return run.digits;
    throw this.invalidDigitError(text, run.end);
  }

  /** Moves the cursor past the digits that begin at `from`, if there are any. */
  private readFrom(text: string, cursor: Cursor, from: number, end: number): boolean {
    const { at, count } = cursor;
    cursor.at = from;
    this.system.digits.read(text, cursor, end);
    if (cursor.count === count) cursor.at = at;
    if (cursor.count > count + 1 && this.separator !== '') {
      const message = `${quote(text.slice(from, cursor.at))} is more than one digit. Put ${quote(this.separator)} between digits.`;
      throw new BXCError('INVALID_NUMERAL', message, from);
    }
    return cursor.count > count;
  }

  /**
   * Reads the remaining digits of a run that has separators. Returns the index of the last space, unless an option
   * explains it.
   */
  private readAcrossSeparators(text: string, cursor: Cursor, start: number, end: number): number | undefined {
    // Groups are counted from the point: forwards in a fraction, and backwards in a whole part.
    const isFraction = text.endsWith(this.point, start) || text.endsWith(this.repeat[0], start);
    const { groupSize } = this.punctuation;
    // Every group separator must follow the same number of digits, modulo the group size. That number is the phase.
    let phase = isFraction ? 0 : undefined;
    let lastGroupAt = -1;
    let lastSpaceAt: number | undefined;
    let digitsBeforeSpace = 0;
    for (;;) {
      const { at, count } = cursor;
      const separator = this.skipSeparator(text, cursor, end);
      if (separator === undefined) break;
      if (isSpace(separator) && !isSpace(this.separator)) [lastSpaceAt, digitsBeforeSpace] = [at, count];
      if (separator !== this.groupSeparator) continue;
      lastGroupAt = at;
      phase ??= count % groupSize;
      if (count % groupSize !== phase) throw this.misplacedGroupError(at);
    }
    if (lastGroupAt >= 0 && !isFraction && cursor.count % groupSize !== phase) {
      throw this.misplacedGroupError(lastGroupAt);
    }
    const isGroup = isSpace(this.punctuation.groupSeparator) && cursor.count - digitsBeforeSpace === groupSize;
    return isGroup ? undefined : lastSpaceAt;
  }

  /** Moves the cursor past one separator and the digits after it, and returns that separator. */
  private skipSeparator(text: string, cursor: Cursor, end: number): string | undefined {
    const { at } = cursor;
    let dangling: string | undefined;
    for (const separator of this.acceptedSeparators) {
      if (at + separator.length > end || !text.startsWith(separator, at)) continue;
      if (this.readFrom(text, cursor, at + separator.length, end)) return separator;
      dangling ??= separator;
    }
    if (dangling === undefined || this.isMarkAt(text, at)) return undefined;
    const next = at + dangling.length;
    if (next < end && !this.isMarkAt(text, next) && !text.startsWith(dangling, next)) {
      throw this.invalidDigitError(text, next);
    }
    throw new BXCError('INVALID_NUMERAL', `${quote(dangling)} is out of place: it must be between two digits.`, at);
  }

  private isMarkAt(text: string, at: number): boolean {
    return [this.point, ...this.repeat, '/'].some((mark) => text.startsWith(mark, at));
  }

  private invalidDigitError(text: string, at: number): BXCError {
    const character = String.fromCodePoint(text.codePointAt(at) as number);
    const found = this.system.digits.asciiCodes
      ? character
      : (/^\p{L}+/u.exec(text.slice(at, at + 64))?.[0] ?? character);
    return new BXCError('INVALID_DIGIT', `${quote(found)} is not a digit of ${this.describeDigits()}.`, at);
  }

  private misplacedGroupError(position: number): BXCError {
    const { groupSeparator, groupSize } = this.punctuation;
    const message = `${quote(groupSeparator)} is out of place: it separates groups of ${groupSize} digits.`;
    return new BXCError('INVALID_NUMERAL', message, position);
  }
}

function isSpace(separator: string): boolean {
  return separator.length === 1 && GROUP_SPACES.includes(separator);
}
