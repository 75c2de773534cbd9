// The one place where bytes become text.

import { isAscii, isUtf8 } from 'node:buffer';
import { Failure, UsageFailure } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';

/** The text stops being readable here. Whoever counts lines adds the place. */
export class Undecodable extends Failure {}

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** How a file starts, in hexadecimal: with a byte-order mark, or with the zero bytes of two wide ASCII characters. */
const WIDE_ENCODINGS: readonly (readonly [RegExp, string])[] = [
  [/^fffe0000/, 'utf-32le'],
  [/^0000feff/, 'utf-32be'],
  [/^fffe|^(?:(?!00)..00){2}/, 'utf-16le'],
  [/^feff|^(?:00(?!00)..){2}/, 'utf-16be'],
];
const UTF8_MARK = 'efbbbf';
const PACKED_FILE = /^(?:504b0304|d0cf11e0|1f8b08)/;
const SIGNATURE_BYTES = 4;
const REPLACEMENT = '\ufffd';
/** Western words have an accent here and there. Other scripts, in their code pages, give runs of high bytes. */
const NOT_WESTERN = /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/;
/** A character past ASCII that did decode as UTF-8. Beside a bad byte, it means a mixture or another script. */
const WELL_ENCODED = /[\u0080-\ufffc]/;
const NAME_ENCODING = 'Name its encoding with --encoding, such as windows-1251, shift_jis or gbk, or save it as UTF-8.';

async function openDecoder(encoding: string): Promise<Decoder> {
  const { default: iconv } = await import('iconv-lite');
  const isKnown: boolean = iconv.encodingExists(encoding);
  if (isKnown) return iconv.getDecoder(encoding as 'utf8');
  throw new UsageFailure(`No encoding is named "${encoding}". Some names are utf-8, utf-16le, windows-1252 and gbk.`);
}

/** The chunks, the first of which is long enough to show a signature unless a line ends sooner. */
function* withWholeSignature(chunks: Iterable<Buffer>): Generator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes: Buffer = head ? Buffer.concat([head, chunk]) : chunk;
    head = head && bytes.length < SIGNATURE_BYTES && bytes.at(-1) !== 0x0a ? bytes : undefined;
    if (!head) yield bytes;
  }
  if (head?.length) yield head;
}

/** Where the last character starts if the bytes end in the middle of it, or else their length. */
function wholeUtf8Length(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Gives the text before a fault, so that the lines up to it are counted, and then refuses. */
function* upTo(text: string, fault: number, message: string): Generator<string> {
  yield fault < 0 ? text : text.slice(0, fault);
  if (fault >= 0) throw new Undecodable(message);
}

async function* decodeNamed(chunks: Iterable<Buffer>, encoding: string): AsyncGenerator<string> {
  const decoder = await openDecoder(encoding);
  // Unicode can hold the replacement character itself. In a code page it only stands for a byte with no meaning.
  const checked = (text: string): Generator<string> =>
    upTo(text, /^u/i.test(encoding) ? -1 : text.indexOf(REPLACEMENT), `This is not ${encoding}. ${NAME_ENCODING}`);
  for (const chunk of chunks) yield* checked(decoder.write(chunk));
  yield* checked(decoder.end() ?? '');
}

/** Reads UTF-8. Unless that is certain, text that proves not to be UTF-8 and looks Western is read as Windows-1252. */
async function* decodeUtf8(chunks: Iterable<Buffer>, isCertain: boolean, notes: Notes): AsyncGenerator<string> {
  let hasUtf8 = isCertain;
  let western: Decoder | undefined;

  async function* decodePiece(bytes: Buffer): AsyncGenerator<string> {
    if (!western && isUtf8(bytes)) {
      hasUtf8 ||= !isAscii(bytes);
      yield bytes.toString();
      return;
    }
    const bytewise = bytes.toString('latin1');
    if (!western) {
      const lossy = bytes.toString();
      if (hasUtf8 || WELL_ENCODED.test(lossy) || NOT_WESTERN.test(bytewise)) {
        yield* upTo(lossy, lossy.indexOf(REPLACEMENT), `This is not UTF-8 text. ${NAME_ENCODING}`);
      }
      notes.add({
        code: 'GUESSED_ENCODING',
        message:
          'The input is not UTF-8, so it is read as windows-1252. If its letters come out wrong, use --encoding.',
      });
      western = await openDecoder('windows-1252');
    }
    yield* upTo(western.write(bytes), bytewise.search(NOT_WESTERN), `This is not windows-1252. ${NAME_ENCODING}`);
  }

  let rest: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const length = wholeUtf8Length(bytes);
    rest = bytes.subarray(length);
    yield* decodePiece(bytes.subarray(0, length));
  }
  yield* decodePiece(rest);
}

function* startingWith(first: Buffer, others: Iterable<Buffer>): Generator<Buffer> {
  yield first;
  yield* others;
}

/** A byte-order mark outranks `encoding`. */
export async function* decode(
  bytes: Iterable<Buffer>,
  encoding: string | undefined,
  notes: Notes,
): AsyncGenerator<string> {
  const chunks = withWholeSignature(bytes);
  const { done, value: first } = chunks.next();
  if (done) return;
  const signature = first.toString('hex', 0, SIGNATURE_BYTES);
  if (PACKED_FILE.test(signature)) {
    throw new Failure('The input is a workbook or a compressed file, not text. Save it as CSV, or unpack it first.');
  }
  const isMarked = signature.startsWith(UTF8_MARK);
  const named = isMarked ? 'utf-8' : (WIDE_ENCODINGS.find(([start]) => start.test(signature))?.[1] ?? encoding);
  const body = startingWith(isMarked ? first.subarray(UTF8_MARK.length / 2) : first, chunks);
  yield* named === undefined || /^utf-?8$/i.test(named)
    ? decodeUtf8(body, named !== undefined, notes)
    : decodeNamed(body, named);
}
