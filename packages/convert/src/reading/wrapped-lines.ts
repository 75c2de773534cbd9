// Detects and joins one long number that a program or a web page has wrapped over several lines.

import { MappedText } from '../text/mapped-text.ts';
import type { Note } from './note.ts';

/** Lines of equal width are taken for a list unless the full ones have at least this many characters in total. */
const MIN_WRAPPED_LENGTH = 40;
/** Narrower lines are taken for a list, since short integers often have equal widths. */
const MIN_INTEGER_WIDTH = 10;
const MIN_FRACTION_WIDTH = 3;
/** Prices and measurements have fewer places than this, so a first line with this many needs less further evidence. */
const MANY_PLACES = 5;
const MIN_LENGTH_AFTER_MANY_PLACES = 15;
/** Programs do not print floats with this many places, so such a line is probably the start of a longer number. */
const MIN_PLACES_BEYOND_FLOAT = 22;
/** The numbers in a list can differ in length by this much by chance. */
const LENGTH_TOLERANCE = 3;

/** Removes white space, line breaks, and the backslash that bc prints before a line break. */
export function joinLines(text: string): string {
  return joinLinesMapped(text).text;
}

export function joinLinesMapped(text: string): MappedText {
  return new MappedText(text).remove(/\\(?=\r|\n)|\s+/g);
}

/** Receives the lines of an input one at a time, and decides whether they look like one wrapped number. */
export class WrappedNumberDetector {
  private lineCount = 0;
  private length = 0;
  /** The width of a full line, without its indent. */
  private width = 0;
  private lastWidth = 0;
  /** The column where the first line ends. */
  private endColumn = 0;
  /** How many characters follow the first line's point, if it has one. */
  private places: number | undefined;
  private hasFullSecondLine = false;
  private isList = false;

  add(line: string): void {
    if (this.isList) return;
    const text = line.trim();
    const { length } = text;
    if (length === 0) return;
    const point = text.search(/[.,]/);
    const endColumn = line.trimEnd().length;
    this.length += length;
    if (++this.lineCount === 1) {
      [this.width, this.endColumn] = [length, endColumn];
      this.places = point < 0 ? undefined : length - point - 1;
    } else if (this.lineCount === 2 && this.isFullSecondLine(length, endColumn)) {
      [this.width, this.hasFullSecondLine, this.isList] = [length, true, point >= 0];
    } else {
      // Only the first line of a wrapped number can have a point, and only the last can be short.
      this.isList = point >= 0 || length > this.width || this.lastWidth < this.width;
    }
    this.lastWidth = length;
  }

  /**
   * Whether the second line is a full line of a wrapped fraction. A first line such as "3.1415" may match it in width,
   * in right margin or in number of places, or may be just "3.".
   */
  private isFullSecondLine(length: number, endColumn: number): boolean {
    if (this.places === undefined) return false;
    const tolerance = this.places >= MIN_PLACES_BEYOND_FLOAT ? LENGTH_TOLERANCE : 0;
    const isAsWide = Math.abs(length - this.width) <= tolerance;
    return isAsWide || endColumn === this.endColumn || length === this.places || this.places === 0;
  }

  private looksWrapped(): boolean {
    if (this.isList || this.lineCount < 2) return false;
    if (this.places === undefined) {
      const endsShort = this.lastWidth < this.width - LENGTH_TOLERANCE;
      return endsShort && this.width >= MIN_INTEGER_WIDTH && this.length - this.lastWidth >= MIN_WRAPPED_LENGTH;
    }
    if (this.places >= MIN_PLACES_BEYOND_FLOAT || this.length - this.lastWidth >= MIN_WRAPPED_LENGTH) {
      return this.width >= MIN_FRACTION_WIDTH;
    }
    const isLikeMeasurement = this.places > 0 && this.places < MANY_PLACES;
    return this.hasFullSecondLine && !isLikeMeasurement && this.length >= MIN_LENGTH_AFTER_MANY_PLACES;
  }

  /** Returns a note if the lines look like one number. Call it after the last line. */
  note(): Note | undefined {
    if (!this.looksWrapped()) return undefined;
    return {
      code: 'WRAPPED_NUMBER',
      message: `These ${this.lineCount} lines are read as ${this.lineCount} numbers, but look like one wrapped number.`,
    };
  }
}
