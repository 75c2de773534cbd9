// Reads the input files, or standard input, as decoded text.
import { onLine } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';
import { readChunks } from './chunks.ts';
import { DecodeFailure, type DecodeOptions, decode } from './decode.ts';

/** The flags that say what to read. With no file, it is standard input. */
export interface InputFlags {
  readonly file?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
}

export interface TextSource extends DecodeOptions {
  readonly path: string | undefined;
  /** The name to show in messages. It is set only if there are several files. */
  readonly name: string | undefined;
}

const MAX_TRAILER_LENGTH = 1024;

export function sourcesOf({ file: paths, encoding }: InputFlags, notes: Notes): TextSource[] {
  if (!paths) return [{ path: undefined, name: undefined, encoding, notes }];
  return paths.map((path) => ({ path, name: paths.length > 1 ? path : undefined, encoding, notes }));
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) if (text[at + 1] !== '\n') count++;
  return count;
}

function* readAndTee({ path, tee }: TextSource): Generator<Buffer> {
  for (const chunk of readChunks(path)) {
    tee?.addBytes(chunk);
    yield chunk;
  }
}

/**
 * Drops Ctrl-Z at the end of the input, with any line ends after it. DOS ends a file with one, and CP/M pads with many.
 */
async function* withoutEndMark(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let pendingTrailer = '';
  for await (const piece of pieces) {
    const text = pendingTrailer + piece;
    let at = text.length;
    while (at > Math.max(0, text.length - MAX_TRAILER_LENGTH) && '\x1a\r\n'.includes(text[at - 1])) at--;
    const endMarkIndex = text.indexOf('\x1a', at);
    pendingTrailer = endMarkIndex < 0 ? '' : text.slice(endMarkIndex);
    yield endMarkIndex < 0 ? text : text.slice(0, endMarkIndex);
  }
}

/** The text of a file or of standard input, piece by piece, with its line ends as they are. */
export async function* readText(source: TextSource): AsyncGenerator<string> {
  let line = 1;
  let followsReturn = false;
  try {
    for await (const piece of withoutEndMark(decode(readAndTee(source), source))) {
      if (piece === '') continue;
      line += countLineEnds(piece) - (followsReturn && piece[0] === '\n' ? 1 : 0);
      followsReturn = piece.endsWith('\r');
      yield piece;
    }
  } catch (error) {
    throw error instanceof DecodeFailure ? onLine(line, error, source.name) : error;
  }
}
