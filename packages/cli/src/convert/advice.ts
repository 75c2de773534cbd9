// Adds advice about the command's flags to the library's errors and notes.
import type { Note } from '@bxc/convert';
import { impliedPoint } from '@bxc/convert/reading';
import { Failure, StrictFailure } from '../errors/failure.ts';
import { HEX_DUMP_MESSAGE, isHexDumpLine, JSON_MESSAGE, startsAsJson } from '../input/other-formats.ts';
import { fromPointAdvice, isTableFile, type NumeralSyntax, type Row } from '../table/index.ts';
import type { ConvertFlags } from './flags.ts';

export const DOZENAL_ADVICE = 'For the digits X and E, give --from dozenal.';

/** This many words are enough to show that a line holds several numerals. */
const MAX_WORDS_EXAMINED = 100;

function adviceForLine(text: string, line: number, syntax: NumeralSyntax, flags: ConvertFlags): string | undefined {
  if (startsAsJson(text)) return JSON_MESSAGE;
  if (text.endsWith(':')) return 'If one number is wrapped over several lines, give --join.';
  const words = text.split(/[\s,;]+/, MAX_WORDS_EXAMINED);
  if (words.length > 1 && words.every((word) => syntax.reads(word))) {
    return adviceForSeveral(words.length);
  }
  if (/^\s*(?:0x)?0/.test(text) && isHexDumpLine(text)) return HEX_DUMP_MESSAGE;
  if (flags.file?.some(isTableFile) || /[;\t"]|[a-z],|,.*,/i.test(text)) {
    return 'If this is a table, name the column with --column.';
  }
  return line === 1 && /^\p{L}{2}/u.test(text) ? 'If this is a heading, give --column 1.' : undefined;
}

function adviceFor(
  { line, numeral, cells }: Row,
  position: number,
  syntax: NumeralSyntax,
  flags: ConvertFlags,
): string | undefined {
  const text = numeral.trim();
  if (syntax.takesEitherPoint && impliedPoint(text) === 'either') return fromPointAdvice(',');
  if (line === undefined && /\.(?:[ct]sv|txt)$/i.test(text)) return 'To read a file, use --file.';
  // An argument gets a whole command line as its suggestion instead.
  if (line !== undefined && String(flags.from) === '12' && /[XE]/i.test(numeral[position] ?? '')) return DOZENAL_ADVICE;
  const advice = line === undefined || cells || flags.split ? undefined : adviceForLine(text, line, syntax, flags);
  return advice ?? (numeral[position] === ',' ? 'For a decimal comma, give --from-point ",".' : undefined);
}

/** Adds a sentence that names the flag which the user probably left out. */
export function withAdvice(failure: Failure, row: Row, syntax: NumeralSyntax, flags: ConvertFlags): Failure {
  if (!failure.place || failure instanceof StrictFailure) return failure;
  const advice = adviceFor(row, failure.place.position, syntax, flags);
  return advice === undefined ? failure : new Failure(`${failure.message} ${advice}`, failure.place);
}

const GENERAL_ADVICE = ' If these are several numbers, give them one at a time.';

/** The example names the last column, because an index or an address usually comes before the value. */
function adviceForSeveral(count: number): string {
  return `If this is a table, name the column, as in --column ${count}. For several numerals on a line, give --split.`;
}

/** Replaces the general advice in the library's note on joined digit groups with the flags to use. */
export function withListAdvice(note: Note, line: string): Note {
  if (note.code !== 'JOINED_GROUPS') return note;
  const count = line.trim().split(/ +/).length;
  if (count === 1) return note;
  return { ...note, message: `${note.message.replace(GENERAL_ADVICE, '')} ${adviceForSeveral(count)}` };
}
