// One number that a program or a page has wrapped over several lines.

import { Draft } from '../text/draft.ts';
import type { Note } from './note.ts';

/** Narrower lines of one width are more likely a list. */
const NARROWEST_WRAP = 40;
/** The numbers of a list differ this much in length by chance. */
const CHANCE_SHORTFALL = 3;

/** The text without its white space, its line ends, and the backslash that bc puts before one. */
export function joinLines(text: string): string {
  return joinedDraft(text).text;
}

export function joinedDraft(text: string): Draft {
  return new Draft(text).remove(/\\(?=\r|\n)|\s+/g);
}

/** Follows the lines of an input, and tells whether they have the shape of one wrapped number. */
export class WrapWatcher {
  #width = 0;
  #count = 0;
  #lastWidth = 0;
  #startsWithPoint = false;
  #isList = false;

  add(line: string): void {
    if (this.#isList) return;
    const { length } = line.trim();
    if (length === 0) return;
    const hasPoint = /[.,]/.test(line);
    if (this.#count++ === 0) {
      [this.#width, this.#startsWithPoint] = [length, hasPoint];
      this.#isList = length < NARROWEST_WRAP;
    } else {
      // The first line may be off by its "3.". A short line must be the last.
      const slack = this.#startsWithPoint && this.#count === 2 ? CHANCE_SHORTFALL : 0;
      this.#isList = hasPoint || length > this.#width + slack || this.#lastWidth < this.#width;
      if (length >= this.#width - slack) this.#width = length;
    }
    this.#lastWidth = length;
  }

  /** For the end of the input. */
  note(): Note | undefined {
    const endsShort = this.#lastWidth < this.#width - CHANCE_SHORTFALL;
    if (this.#isList || this.#count < 2 || !(endsShort || this.#startsWithPoint)) return undefined;
    return {
      code: 'WRAPPED_NUMBER',
      message: `These ${this.#count} lines are read as ${this.#count} numbers, but look like one that was wrapped.`,
    };
  }
}
