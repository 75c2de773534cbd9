import { BXCError } from '@bxc/arithmetic';
import { withSuggestion } from '@bxc/arithmetic/errors';

type Rewrite = (match: string, ...groups: string[]) => string;

/**
 * A source-mapped string. Each edit returns a new one, whose `origin` maps an index back to the text that the user
 * wrote.
 */
export class MappedText {
  constructor(
    readonly text: string,
    readonly origin: (position: number) => number = (position: number): number => position,
  ) {}

  /**
   * Replaces every match of a global pattern. Positions are mapped on demand, so that long text needs no lookup table.
   */
  replace(pattern: RegExp, rewrite: Rewrite): MappedText {
    const text = this.text.replace(pattern, rewrite);
    if (text === this.text) return this;
    return new MappedText(text, (position: number): number => {
      let addedLength = 0;
      for (const found of this.text.matchAll(pattern)) {
        const [match, ...groups] = found;
        const { index } = found;
        const offset = position - index - addedLength;
        if (offset < 0) break;
        const { length } = rewrite(match, ...groups);
        if (offset < length) return this.origin(index + Math.max(0, Math.min(offset, match.length - 1)));
        addedLength += length - match.length;
      }
      return this.origin(position - addedLength);
    });
  }

  remove(pattern: RegExp): MappedText {
    return this.replace(pattern, (): string => '');
  }

  slice(start: number, end?: number): MappedText {
    const text = this.text.slice(start, end);
    return text === this.text
      ? this
      : new MappedText(text, (position: number): number => this.origin(start + position));
  }

  /** Replaces text[start, end) with `piece`. */
  splice(start: number, end: number, piece: string): MappedText {
    const after = start + piece.length;
    return new MappedText(this.text.slice(0, start) + piece + this.text.slice(end), (position: number): number =>
      this.origin(position < after ? Math.min(position, Math.max(start, end - 1)) : position - after + end),
    );
  }

  trim(): MappedText {
    return this.slice(this.text.length - this.text.trimStart().length, this.text.trimEnd().length);
  }

  /** Calls `read` on the text, and maps the position of any error back to the original text. */
  read<T>(read: (text: string) => T): T {
    try {
      return read(this.text);
    } catch (error) {
      if (!(error instanceof BXCError) || error.position === undefined) throw error;
      throw this.traced(error);
    }
  }

  /** Returns a copy of an error about this text, with its position mapped back to the original text. */
  traced({ code, message, position = 0, suggestion, result }: BXCError): BXCError {
    const error = new BXCError(code, message, this.origin(position));
    return suggestion === undefined ? error : withSuggestion(error, suggestion, result);
  }
}

/**
 * Calls `read` on a part of the input that starts at `offset`, and makes an error's position relative to the whole
 * input.
 */
export function readAtOffset<T>(offset: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof BXCError ? new BXCError(error.code, error.message, offset + (error.position ?? 0)) : error;
  }
}
