// The one place where bytes become text.

import { isAscii, isUtf8 } from 'node:buffer';
import { Failure, UsageFailure } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';

/** The text stops being readable here. Whoever counts lines adds the place. */
export class DecodeFailure extends Failure {}

/** Is shown the input's bytes as they are read, and told how they are decoded. */
export interface InputTee {
  addBytes(bytes: Buffer): void;
  setEncoding(encoding: string, bomBytes: number): Promise<void>;
}

export interface DecodeOptions {
  readonly encoding: string | undefined;
  readonly notes: Notes;
  readonly tee?: InputTee | undefined;
}

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** How a file starts, in hexadecimal: with a byte-order mark, or with the zero bytes of two wide ASCII characters. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^efbbbf/, 'utf-8'],
  [/^fffe0000/, 'utf-32le'],
  [/^0000feff/, 'utf-32be'],
  [/^fffe|^(?:(?!00)..00){2}/, 'utf-16le'],
  [/^feff|^(?:00(?!00)..){2}/, 'utf-16be'],
];
const BYTE_ORDER_MARK = /^(?:efbbbf|fffe0000|0000feff|fffe|feff)/;
const ARCHIVE_SIGNATURE = /^(?:504b0304|d0cf11e0|1f8b08)/;
const SIGNATURE_BYTES = 4;
const REPLACEMENT = '\ufffd';
/** Western words have an accent here and there. Other scripts, in their code pages, give runs of high bytes. */
const NOT_WESTERN = /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/;
/** A character past ASCII that did decode as UTF-8. Beside a bad byte, it means a mixture or another script. */
const DECODED_NON_ASCII = /[\u0080-\ufffc]/;
const ENCODING_ADVICE =
  'Name its encoding with --encoding, such as windows-1251, shift_jis or gbk, or save it as UTF-8.';

async function openDecoder(encoding: string): Promise<Decoder> {
  const { default: iconv } = await import('iconv-lite');
  const isKnown: boolean = iconv.encodingExists(encoding);
  if (isKnown) return iconv.getDecoder(encoding as 'utf8', { stripBOM: false });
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
function* yieldUntilError(text: string, errorIndex: number, message: string): Generator<string> {
  yield errorIndex < 0 ? text : text.slice(0, errorIndex);
  if (errorIndex >= 0) throw new DecodeFailure(message);
}

/** Where the first code unit of UTF-32 is that stands for no character, or else the length of the bytes. */
function validUtf32Length(bytes: Buffer, encoding: string): number {
  for (let at = 0; at < bytes.length; at += 4) {
    const unit = encoding.endsWith('le') ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    if (unit > 0x10ffff || (unit >= 0xd800 && unit < 0xe000)) return at;
  }
  return bytes.length;
}

/** Whole code units. The decoders would drop a cut one, and replace a bad one, without a word. */
function* validUnits(chunks: Iterable<Buffer>, encoding: string, unitBytes: number): Generator<Buffer> {
  let remainder: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = remainder.length > 0 ? Buffer.concat([remainder, chunk]) : chunk;
    const whole = bytes.subarray(0, bytes.length - (bytes.length % unitBytes));
    const length = unitBytes === 4 ? validUtf32Length(whole, encoding) : whole.length;
    yield whole.subarray(0, length);
    if (length < whole.length) throw new DecodeFailure(`This is not ${encoding}. ${ENCODING_ADVICE}`);
    remainder = bytes.subarray(length);
  }
  if (remainder.length > 0) throw new DecodeFailure(`The input ends in the middle of a ${encoding} character.`);
}

async function* decodeNamed(chunks: Iterable<Buffer>, encoding: string): AsyncGenerator<string> {
  const decoder = await openDecoder(encoding);
  const unitBytes = unitBytesOf(encoding);
  // Unicode can hold the replacement character itself. In a code page it only stands for a byte with no meaning.
  const invalid = unitBytes > 1 ? /\p{Surrogate}/u : /[\p{Surrogate}\ufffd]/u;
  const checked = (text: string): Generator<string> =>
    yieldUntilError(text, text.search(invalid), `This is not ${encoding}. ${ENCODING_ADVICE}`);
  let halfPair = '';
  for (const chunk of unitBytes > 1 ? validUnits(chunks, encoding, unitBytes) : chunks) {
    const text = halfPair + decoder.write(chunk);
    halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield* checked(text.slice(0, text.length - halfPair.length));
  }
  yield* checked(halfPair + (decoder.end() ?? ''));
}

/** Reads UTF-8. Unless that is certain, text that proves not to be UTF-8 and looks Western is read as Windows-1252. */
async function* decodeUtf8(
  chunks: Iterable<Buffer>,
  isCertain: boolean,
  { notes, tee: witness }: DecodeOptions,
): AsyncGenerator<string> {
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
      if (hasUtf8 || DECODED_NON_ASCII.test(lossy) || NOT_WESTERN.test(bytewise)) {
        yield* yieldUntilError(lossy, lossy.indexOf(REPLACEMENT), `This is not UTF-8 text. ${ENCODING_ADVICE}`);
      }
      notes.add({
        code: 'GUESSED_ENCODING',
        message:
          'The input is not UTF-8, so it is read as windows-1252. If its letters come out wrong, use --encoding.',
      });
      western = await openDecoder('windows-1252');
      await witness?.setEncoding('windows-1252', 0);
    }
    yield* yieldUntilError(
      western.write(bytes),
      bytewise.search(NOT_WESTERN),
      `This is not windows-1252. ${ENCODING_ADVICE}`,
    );
  }

  let remainder: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = remainder.length > 0 ? Buffer.concat([remainder, chunk]) : chunk;
    const length = wholeUtf8Length(bytes);
    remainder = bytes.subarray(length);
    yield* decodePiece(bytes.subarray(0, length));
  }
  yield* decodePiece(remainder);
}

function* startingWith(first: Buffer, others: Iterable<Buffer>): Generator<Buffer> {
  yield first;
  yield* others;
}

/** One name for each form of Unicode. Where the name leaves the byte order open, most zero bytes are the high ones. */
function standardName(encoding: string, start: Buffer): string {
  const name = encoding.toLowerCase().replace(/[^a-z\d]/g, '');
  if (name === 'utf8' || name === 'unicode11utf8') return 'utf-8';
  const wide = /^(?:utf(16|32)|ucs([24]))(le|be)?$/.exec(name);
  if (!wide) return encoding;
  const bits = Number(wide[1] ?? 8 * Number(wide[2]));
  const zerosAt = (offset: number): number =>
    start.filter((byte, at) => byte === 0 && at % (bits / 8) === offset).length;
  return `utf-${bits}${wide[3] ?? (zerosAt(0) > zerosAt(bits / 8 - 1) ? 'be' : 'le')}`;
}

export function unitBytesOf(standardEncoding: string): number {
  return Number(/^utf-(16|32)[lb]e$/.exec(standardEncoding)?.[1] ?? 8) / 8;
}

/** A byte-order mark outranks the encoding that is named. */
export async function* decode(bytes: Iterable<Buffer>, options: DecodeOptions): AsyncGenerator<string> {
  const chunks = withWholeSignature(bytes);
  const { done, value: first } = chunks.next();
  if (done) return;
  const signature = first.toString('hex', 0, SIGNATURE_BYTES);
  if (ARCHIVE_SIGNATURE.test(signature)) {
    throw new Failure('The input is a workbook or a compressed file, not text. Save it as CSV, or unpack it first.');
  }
  const marked = SIGNATURES.find(([start]) => start.test(signature))?.[1];
  const bomBytes = (BYTE_ORDER_MARK.exec(signature)?.[0].length ?? 0) / 2;
  const given = options.encoding === undefined ? undefined : standardName(options.encoding, first);
  // Zero bytes rule out a narrow encoding, but are only a guess at which wide one it is.
  const named = bomBytes === 0 && given !== undefined && unitBytesOf(given) > 1 ? given : (marked ?? given);
  await options.tee?.setEncoding(named ?? 'utf-8', bomBytes);
  const body = startingWith(first.subarray(bomBytes), chunks);
  yield* named === undefined || named === 'utf-8'
    ? decodeUtf8(body, named !== undefined, options)
    : decodeNamed(body, named);
}
