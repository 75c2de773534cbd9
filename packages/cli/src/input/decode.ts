// Detects the input's encoding and decodes it. All text input passes through here.

import { isAscii, isUtf8 } from 'node:buffer';
import { Failure, UsageFailure } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';

/** The bytes after the text yielded so far are invalid. The caller, which counts lines, adds the line number. */
export class DecodeFailure extends Failure {}

/** Receives a copy of the input's bytes as they are read, and is told their encoding. */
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

/**
 * The first bytes of each encoding, in hexadecimal: a byte-order mark, or two ASCII characters with their zero bytes.
 */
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
/**
 * Western text has only occasional accents. Runs of high bytes, or bytes that Windows-1252 lacks, mean another script.
 */
const NOT_WESTERN = /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/;
/**
 * A non-ASCII character that is valid UTF-8. Together with an invalid byte, it means mixed encodings or another script.
 */
const DECODED_NON_ASCII = /[\u0080-\ufffc]/;
const ENCODING_ADVICE =
  'Name its encoding with --encoding, such as windows-1251, shift_jis or gbk, or save it as UTF-8.';

async function openDecoder(encoding: string): Promise<Decoder> {
  const { default: iconv } = await import('iconv-lite');
  const isKnown: boolean = iconv.encodingExists(encoding);
  if (isKnown) return iconv.getDecoder(encoding as 'utf8', { stripBOM: false });
  throw new UsageFailure(`No encoding is named "${encoding}". Some names are utf-8, utf-16le, windows-1252 and gbk.`);
}

/** Joins the first chunks until they are long enough to show a signature, or end a line. */
function* withWholeSignature(chunks: Iterable<Buffer>): Generator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes: Buffer = head ? Buffer.concat([head, chunk]) : chunk;
    head = head && bytes.length < SIGNATURE_BYTES && bytes.at(-1) !== 0x0a ? bytes : undefined;
    if (!head) yield bytes;
  }
  if (head?.length) yield head;
}

/** The length of the bytes without an incomplete UTF-8 character at their end. */
function wholeUtf8Length(bytes: Buffer): number {
  for (let bytesFromEnd = 1; bytesFromEnd <= Math.min(3, bytes.length); bytesFromEnd++) {
    const byte = bytes[bytes.length - bytesFromEnd];
    if (byte < 0x80) break;
    if (byte >= 0xc0)
      return bytesFromEnd < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - bytesFromEnd : bytes.length;
  }
  return bytes.length;
}

/**
 * Yields the text before `errorIndex`, so that its lines are counted, and then throws. A negative index means no error.
 */
function* yieldUntilError(text: string, errorIndex: number, message: string): Generator<string> {
  yield errorIndex < 0 ? text : text.slice(0, errorIndex);
  if (errorIndex >= 0) throw new DecodeFailure(message);
}

/** The offset of the first invalid UTF-32 code unit, or the length of the bytes if all are valid. */
function validUtf32Length(bytes: Buffer, encoding: string): number {
  for (let at = 0; at < bytes.length; at += 4) {
    const unit = encoding.endsWith('le') ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    if (unit > 0x10ffff || (unit >= 0xd800 && unit < 0xe000)) return at;
  }
  return bytes.length;
}

/** Yields complete, valid code units and throws on others, which iconv-lite would silently drop or replace. */
function* validUnits(chunks: Iterable<Buffer>, encoding: string, unitBytes: number): Generator<Buffer> {
  let remainder: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = remainder.length > 0 ? Buffer.concat([remainder, chunk]) : chunk;
    const completeUnits = bytes.subarray(0, bytes.length - (bytes.length % unitBytes));
    const length = unitBytes === 4 ? validUtf32Length(completeUnits, encoding) : completeUnits.length;
    yield completeUnits.subarray(0, length);
    if (length < completeUnits.length)
      throw new DecodeFailure(`The input is not valid ${encoding}. ${ENCODING_ADVICE}`);
    remainder = bytes.subarray(length);
  }
  if (remainder.length > 0) throw new DecodeFailure(`The input ends in the middle of a ${encoding} character.`);
}

async function* decodeNamed(chunks: Iterable<Buffer>, encoding: string): AsyncGenerator<string> {
  const decoder = await openDecoder(encoding);
  const unitBytes = unitBytesOf(encoding);
  // UTF-16 and UTF-32 text may contain U+FFFD itself. From a code page, it can only mean an invalid byte.
  const invalid = unitBytes > 1 ? /\p{Surrogate}/u : /[\p{Surrogate}\ufffd]/u;
  const yieldValidText = (text: string): Generator<string> =>
    yieldUntilError(text, text.search(invalid), `The input is not valid ${encoding}. ${ENCODING_ADVICE}`);
  let pendingHighSurrogate = '';
  for (const chunk of unitBytes > 1 ? validUnits(chunks, encoding, unitBytes) : chunks) {
    const text = pendingHighSurrogate + decoder.write(chunk);
    pendingHighSurrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield* yieldValidText(text.slice(0, text.length - pendingHighSurrogate.length));
  }
  yield* yieldValidText(pendingHighSurrogate + (decoder.end() ?? ''));
}

/** Decodes UTF-8. Unless `isCertain`, input that turns out to be invalid and looks Western is read as Windows-1252. */
async function* decodeUtf8(
  chunks: Iterable<Buffer>,
  isCertain: boolean,
  { notes, tee }: DecodeOptions,
): AsyncGenerator<string> {
  let hasUtf8 = isCertain;
  let windows1252Decoder: Decoder | undefined;

  async function* decodePiece(bytes: Buffer): AsyncGenerator<string> {
    if (!windows1252Decoder && isUtf8(bytes)) {
      hasUtf8 ||= !isAscii(bytes);
      yield bytes.toString();
      return;
    }
    const latin1Text = bytes.toString('latin1');
    if (!windows1252Decoder) {
      const lossyUtf8Text = bytes.toString();
      if (hasUtf8 || DECODED_NON_ASCII.test(lossyUtf8Text) || NOT_WESTERN.test(latin1Text)) {
        yield* yieldUntilError(
          lossyUtf8Text,
          lossyUtf8Text.indexOf(REPLACEMENT),
          `The input is not UTF-8 text. ${ENCODING_ADVICE}`,
        );
      }
      notes.add({
        code: 'GUESSED_ENCODING',
        message:
          'The input is not UTF-8, so it is read as windows-1252. If its letters come out wrong, use --encoding.',
      });
      windows1252Decoder = await openDecoder('windows-1252');
      await tee?.setEncoding('windows-1252', 0);
    }
    yield* yieldUntilError(
      windows1252Decoder.write(bytes),
      latin1Text.search(NOT_WESTERN),
      `The input is not valid windows-1252. ${ENCODING_ADVICE}`,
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

function* startingWith(first: Buffer, laterChunks: Iterable<Buffer>): Generator<Buffer> {
  yield first;
  yield* laterChunks;
}

/**
 * Normalises the name of a Unicode encoding. If it gives no byte order, the zero bytes are assumed to be the high ones.
 */
function standardName(encoding: string, start: Buffer): string {
  const name = encoding.toLowerCase().replace(/[^a-z\d]/g, '');
  if (name === 'utf8' || name === 'unicode11utf8') return 'utf-8';
  const wideMatch = /^(?:utf(16|32)|ucs([24]))(le|be)?$/.exec(name);
  if (!wideMatch) return encoding;
  const bits = Number(wideMatch[1] ?? 8 * Number(wideMatch[2]));
  const zerosAt = (offset: number): number =>
    start.filter((byte, at) => byte === 0 && at % (bits / 8) === offset).length;
  return `utf-${bits}${wideMatch[3] ?? (zerosAt(0) > zerosAt(bits / 8 - 1) ? 'be' : 'le')}`;
}

export function unitBytesOf(standardEncoding: string): number {
  return Number(/^utf-(16|32)[lb]e$/.exec(standardEncoding)?.[1] ?? 8) / 8;
}

/** Yields the decoded text in pieces. A byte-order mark overrides `--encoding`. */
export async function* decode(bytes: Iterable<Buffer>, options: DecodeOptions): AsyncGenerator<string> {
  const chunks = withWholeSignature(bytes);
  const { done, value: first } = chunks.next();
  if (done) return;
  const signature = first.toString('hex', 0, SIGNATURE_BYTES);
  if (ARCHIVE_SIGNATURE.test(signature)) {
    throw new Failure('The input is a workbook or a compressed file, not text. Save it as CSV, or unpack it first.');
  }
  const detectedEncoding = SIGNATURES.find(([start]) => start.test(signature))?.[1];
  const bomBytes = (BYTE_ORDER_MARK.exec(signature)?.[0].length ?? 0) / 2;
  const requestedEncoding = options.encoding === undefined ? undefined : standardName(options.encoding, first);
  // Zero bytes rule out an 8-bit encoding, but cannot override a choice between UTF-16 and UTF-32.
  const chosenEncoding =
    bomBytes === 0 && requestedEncoding !== undefined && unitBytesOf(requestedEncoding) > 1
      ? requestedEncoding
      : (detectedEncoding ?? requestedEncoding);
  await options.tee?.setEncoding(chosenEncoding ?? 'utf-8', bomBytes);
  const body = startingWith(first.subarray(bomBytes), chunks);
  yield* chosenEncoding === undefined || chosenEncoding === 'utf-8'
    ? decodeUtf8(body, chosenEncoding !== undefined, options)
    : decodeNamed(body, chosenEncoding);
}
