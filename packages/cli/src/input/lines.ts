// Splits the input into numbered lines, in batches.
import { Failure, onLine } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';
import { type InputFlags, readText, sourcesOf, type TextSource } from './text.ts';

/** Room for the longest number and its punctuation. The limit stops input with no line end from filling the memory. */
export const MAX_LINE_LENGTH = 101_000_000;

/** A batch of consecutive lines, including empty ones. */
export interface Lines {
  /** The file's name, for messages. It is set only if there are several files. */
  readonly file: string | undefined;
  readonly firstLine: number;
  readonly texts: readonly string[];
  /** If the batch is a single line that was continued with backslashes, the number of its last line. */
  readonly lastLine?: number;
}

function lineTooLongFailure(line: number, file: string | undefined): Failure {
  return onLine(line, new Failure('The line is too long: a number can have at most 100 million digits.'), file);
}

/** Splits text at its line ends. Each piece is searched once, so a line of any length takes linear time. */
export async function* splitLines(pieces: AsyncIterable<string>, file: string | undefined): AsyncGenerator<Lines> {
  let firstLine = 1;
  let unfinished = '';
  let followsReturn = false;
  for await (const piece of pieces) {
    const text = followsReturn && piece[0] === '\n' ? piece.slice(1) : piece;
    followsReturn = piece.endsWith('\r');
    const texts = text.replace(/\r\n?/g, '\n').split('\n');
    texts[0] = unfinished + texts[0];
    if (texts[0].length > MAX_LINE_LENGTH) throw lineTooLongFailure(firstLine, file);
    unfinished = texts.pop() as string;
    if (texts.length > 0) yield { file, firstLine, texts };
    firstLine += texts.length;
  }
  if (unfinished !== '') yield { file, firstLine, texts: [unfinished] };
}

function endsWithBackslash(text: string): boolean {
  return text.endsWith('\\');
}

/** Joins each line that ends in `\` to the next, which undoes bc's wrapping. The result has its first line's number. */
async function* joinContinued(batches: AsyncIterable<Lines>): AsyncGenerator<Lines> {
  let continuedLine: { file: string | undefined; firstLine: number; texts: [string] } | undefined;
  for await (const lines of batches) {
    const { file, firstLine, texts } = lines;
    let start = 0;
    for (let index = 0; index < texts.length; index++) {
      const text = texts[index];
      if (!continuedLine && !endsWithBackslash(text)) continue;
      if (index > start) yield { file, firstLine: firstLine + start, texts: texts.slice(start, index) };
      start = index + 1;
      continuedLine ??= { file, firstLine: firstLine + index, texts: [''] };
      continuedLine.texts[0] += endsWithBackslash(text) ? text.slice(0, -1) : text;
      if (continuedLine.texts[0].length > MAX_LINE_LENGTH) throw lineTooLongFailure(continuedLine.firstLine, file);
      if (endsWithBackslash(text)) continue;
      yield { ...continuedLine, lastLine: firstLine + index };
      continuedLine = undefined;
    }
    if (start < texts.length) yield { file, firstLine: firstLine + start, texts: texts.slice(start) };
  }
  // The input was truncated. The backslash is kept, so that the line is an error and is not read as a shorter number.
  if (continuedLine) yield { ...continuedLine, texts: [`${continuedLine.texts[0]}\\`] };
}

/** Yields the lines of one source. A line that ends in `\` continues on the next, unless the backslash is a digit. */
export function linesOf(source: TextSource, hasBackslashDigit = false): AsyncGenerator<Lines> {
  const lines = splitLines(readText(source), source.name);
  return hasBackslashDigit ? lines : joinContinued(lines);
}

/** The lines of each file in turn, or of standard input. */
export async function* readLines(flags: InputFlags, notes: Notes, hasBackslashDigit = false): AsyncGenerator<Lines> {
  for (const source of sourcesOf(flags, notes)) yield* linesOf(source, hasBackslashDigit);
}
