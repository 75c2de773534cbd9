// Prints notes, which warn that the input may not have been read as the user meant.
import type { Note } from '@bxc/convert';
import { lineLabel, StrictFailure } from '../errors/failure.ts';
import { printMessage, printSuggestion } from './report.ts';

export interface NoteFlags {
  readonly strict?: boolean;
  readonly quiet?: boolean;
}

/** What a note is about: the text that its position refers to, and that text's line and file. */
export interface NoteSubject {
  readonly text?: string | undefined;
  readonly line?: number | undefined;
  readonly file?: string | undefined;
}

/** These notes only add information and report no ambiguity, so `--strict` does not make them errors. */
const INFORMATIONAL_CODES: readonly string[] = ['SHARED_BASE'];

/** Prints each kind of note once on standard error. `--quiet` drops them, and `--strict` throws the first. */
export class Notes {
  private readonly printedCodes = new Set<string>();

  constructor(private readonly flags: NoteFlags) {}

  add(note: Note | undefined, { text, line, file }: NoteSubject = {}): void {
    if (!note || this.flags.quiet || this.printedCodes.has(note.code)) return;
    const { code, position } = note;
    const message = lineLabel(line, file) + note.message;
    if (this.flags.strict && !INFORMATIONAL_CODES.includes(code)) {
      const place = text === undefined || position === undefined ? undefined : { text, position };
      throw new StrictFailure(message, place, note);
    }
    this.printedCodes.add(code);
    printMessage(`note: ${message}`);
    printSuggestion(note);
  }

  addAll(notes: readonly Note[], subject?: NoteSubject): void {
    for (const note of notes) this.add(note, subject);
  }
}
