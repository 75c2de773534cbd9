import { lineLabel } from '../errors/failure.ts';
import { isTerminal } from '../os/descriptors.ts';
import { isStandardOutput } from './destination.ts';
import type { NoteSubject } from './notes.ts';
import { printMessage } from './report.ts';

/** On a terminal, a longer exact result is shown only on request. */
const MAX_SHOWN_LENGTH = 200;

export interface ReadableFlags {
  readonly output?: string;
  readonly quiet?: boolean;
  /** Asks for the exact form, however long it is. */
  readonly exact?: boolean;
}

/** Shows an approximation of a long result where a person will see it and a program will not read it. */
export class ReadableResults {
  private hasPrintedForLine = false;
  private isOnTerminal: boolean | undefined;

  constructor(
    private readonly flags: ReadableFlags,
    /** What the user types for the exact form. */
    private readonly exactFormOption: string = '--exact',
  ) {}

  /**
   * Returns the text to write for a result, without a line end. A terminal gets the approximation `readable` above it.
   * Any other output gets only `text`, and `readable` goes to standard error: for every argument, but only once for
   * lines of input.
   */
  present(text: string, readable: string | undefined, { line, file }: NoteSubject = {}): string {
    if (readable === undefined || this.flags.quiet) return text;
    this.isOnTerminal ??= isStandardOutput(this.flags.output) && isTerminal(1);
    if (this.isOnTerminal) return `≈ ${readable}\n${this.fullForm(text)}`;
    if (!this.hasPrintedForLine) printMessage(`${lineLabel(line, file)}≈ ${readable}`);
    this.hasPrintedForLine ||= line !== undefined;
    return text;
  }

  /** Whether `present` may write to standard error. */
  mayPrintMessage(readable: string | undefined): boolean {
    return readable !== undefined && !this.flags.quiet && !this.hasPrintedForLine;
  }

  private fullForm(text: string): string {
    if (text.length <= MAX_SHOWN_LENGTH || this.flags.exact) return text;
    return `The exact form has ${text.length.toLocaleString('en')} characters. ${this.exactFormOption} shows it.`;
  }
}
