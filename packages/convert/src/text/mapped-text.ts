import { BXCError } from '@bxc/arithmetic';
import { withSuggestion } from '@bxc/arithmetic/errors';

type Rewrite = (match: string, ...groups: string[]) => string;

/** Text on its way from how it was written to how `parse` takes it. It can trace a place back to the original. */
export class MappedText {
  constructor(
    readonly text: string,
    readonly origin: (position: number) => number = (position: number): number => position,
  ) {}

  /** The pattern must be global. Places are traced only when a fault asks for one, so long text costs no table. */
  replace(pattern: RegExp, rewrite: Rewrite): MappedText {
    const text = this.text.replace(pattern, rewrite);
    if (text === this.text) return this;
    return new MappedText(text, (position: number): number => {
      let growth = 0;
      for (const found of this.text.matchAll(pattern)) {
        const [match, ...groups] = found;
        const { index } = found;
        const offset = position - index - growth;
        if (offset < 0) break;
        const { length } = rewrite(match, ...groups);
        if (offset < length) return this.origin(index + Math.max(0, Math.min(offset, match.length - 1)));
        growth += length - match.length;
      }
      return this.origin(position - growth);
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

  /** Puts `piece` in place of text[start, end). */
  splice(start: number, end: number, piece: string): MappedText {
    const after = start + piece.length;
    return new MappedText(this.text.slice(0, start) + piece + this.text.slice(end), (position: number): number =>
      this.origin(position < after ? Math.min(position, Math.max(start, end - 1)) : position - after + end),
    );
  }

  trim(): MappedText {
    return this.slice(this.text.length - this.text.trimStart().length, this.text.trimEnd().length);
  }

  /** Runs `read` on the text, and points its error at the original. */
  read<T>(read: (text: string) => T): T {
    try {
      return read(this.text);
    } catch (error) {
      if (!(error instanceof BXCError) || error.position === undefined) throw error;
      throw this.traced(error);
    }
  }

  /** An error about this text, pointed at the original. */
  traced({ code, message, position = 0, suggestion, result }: BXCError): BXCError {
    const error = new BXCError(code, message, this.origin(position));
    return suggestion === undefined ? error : withSuggestion(error, suggestion, result);
  }
}
