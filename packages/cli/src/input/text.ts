import { onLine } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';
import { readChunks } from './chunks.ts';
import { decode, Undecodable } from './decode.ts';

/** The flags that say what to read. With no file, it is standard input. */
export interface InputFlags {
  readonly file?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
}

export interface TextSource {
  readonly path: string | undefined;
  /** What messages call it, where there are several files. */
  readonly name: string | undefined;
  readonly encoding: string | undefined;
  readonly notes: Notes;
}

export function sourcesOf({ file: paths, encoding }: InputFlags, notes: Notes): TextSource[] {
  if (!paths) return [{ path: undefined, name: undefined, encoding, notes }];
  return paths.map((path) => ({ path, name: paths.length > 1 ? path : undefined, encoding, notes }));
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The text of a file or of standard input, piece by piece, with every kind of line end as `\n`. */
export async function* readText({ path, name, encoding, notes }: TextSource): AsyncGenerator<string> {
  let line = 1;
  let followsReturn = false;
  try {
    for await (const piece of decode(readChunks(path), encoding, notes)) {
      if (piece === '') continue;
      const text = (followsReturn && piece[0] === '\n' ? piece.slice(1) : piece).replace(/\r\n?/g, '\n');
      followsReturn = piece.endsWith('\r');
      line += countLineEnds(text);
      yield text;
    }
  } catch (error) {
    throw error instanceof Undecodable ? onLine(line, error, name) : error;
  }
}
