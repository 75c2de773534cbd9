// `bxc encode` and `bxc decode`, which convert between bytes and text.
import { quote } from '@bxc/arithmetic/errors';
import { MAX_DIGITS } from '@bxc/arithmetic/limits';
import { decodeBytes, decodeUuid, encodeBytes, encodeUuid, type System, systemOf } from '@bxc/convert';
import { bytesNote, isHexByteGroups } from '@bxc/convert/reading';
import { asUsage, Failure, failureIn, onLine } from '../errors/failure.ts';
import { readChunks, requireInput } from '../input/chunks.ts';
import { checkNotStreamingToInput } from '../input/in-place.ts';
import { TOO_LONG_MESSAGE } from '../input/joined.ts';
import { MAX_LINE_LENGTH, readLines } from '../input/lines.ts';
import { HEX_DUMP_MESSAGE, isHexDumpLine } from '../input/other-formats.ts';
import type { InputFlags } from '../input/text.ts';
import { type NoteFlags, Notes } from '../output/notes.ts';
import { type Write, withOutput } from '../output/output.ts';
import { showProgress } from '../progress/progress.ts';
import { type AlphabetFlags, checkAlphabetFlags, hasDigit, readSystem } from './systems.ts';

interface BytesFlags extends AlphabetFlags, InputFlags, NoteFlags {
  readonly uuid?: boolean;
  readonly asBytes?: boolean;
  readonly output?: string;
}

/** Several lines are examined, because a hex dump may have a heading above its first line. */
const DUMP_LINES_EXAMINED = 10;

function encode(system: System, { file }: BytesFlags, notes: Notes, write: Write): void {
  const chunks: Buffer[] = [];
  let length = 0;
  for (const chunk of readChunks(file?.[0])) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_DIGITS) throw new Failure(TOO_LONG_MESSAGE);
  }
  showProgress();
  const text = encodeBytes(Buffer.concat(chunks, length), system);
  notes.add(bytesNote(system, length, text.length));
  write(text);
  write('\n');
}

/** Converts an error's position in the joined text to a line and a position in that line. */
function locate(lines: readonly string[], failure: Failure): Failure {
  if (!failure.place) return failure;
  let { position } = failure.place;
  const lastNonEmpty = lines.findLastIndex((text) => text !== '');
  let index = 0;
  while (index < lastNonEmpty && position >= lines[index].length) position -= lines[index++].length;
  return onLine(index + 1, new Failure(failure.message, { text: lines[index] ?? '', position }));
}

const BYTE_ORDER_NOTE = {
  code: 'BYTE_ORDER',
  message: 'The bytes of each group are read from left to right. hexdump and od -x print them in the opposite order.',
};

function decodeHexByteGroups(lines: readonly string[]): Uint8Array {
  for (const [index, text] of lines.entries()) {
    const position = text.search(/[^\da-f\s]/i);
    if (position < 0) continue;
    throw onLine(index + 1, new Failure(`${quote(text[position])} is not a hexadecimal digit.`, { text, position }));
  }
  return Buffer.from(lines.join('').replace(/\s+/g, ''), 'hex');
}

async function decode(system: System, flags: BytesFlags, notes: Notes, write: Write): Promise<void> {
  const hasSpaceDigit = systemOf(system).symbols?.some((symbol) => /\s/.test(symbol));
  // Lines that end in a backslash are joined here and not by `readLines`, so that errors keep their line numbers.
  const hasBackslashDigit = hasDigit(system, '\\');
  const lines: string[] = [];
  let length = 0;
  for await (const { texts } of readLines(flags, notes, true)) {
    for (const text of texts) {
      const line = hasSpaceDigit ? text : text.trim();
      lines.push(!hasBackslashDigit && line.endsWith('\\') ? line.slice(0, -1) : line);
      length += text.length || 1;
    }
    if (length > MAX_LINE_LENGTH) throw new Failure(TOO_LONG_MESSAGE);
  }
  showProgress();
  const hexDumpLineIndex = lines.slice(0, DUMP_LINES_EXAMINED).findIndex(isHexDumpLine);
  if (lines.some((line) => /\s/.test(line)) && isHexByteGroups(lines.join(' '), system)) {
    const hasWideGroups = lines.some((line) => /\S{3}/.test(line));
    // The offsets of a hex dump are wide groups too.
    if (!hasWideGroups || hexDumpLineIndex < 0) {
      const groupedBytes = decodeHexByteGroups(lines);
      if (hasWideGroups) notes.add(BYTE_ORDER_NOTE);
      return write(groupedBytes);
    }
  }
  const text = lines.join('');
  let bytes: Uint8Array;
  try {
    bytes = decodeBytes(text, system);
  } catch (error) {
    const failure = failureIn(text, error);
    throw hexDumpLineIndex < 0 ? locate(lines, failure) : onLine(hexDumpLineIndex + 1, new Failure(HEX_DUMP_MESSAGE));
  }
  notes.add(bytesNote(system, bytes.length, text.length));
  write(bytes);
}

async function rewriteLines(
  rewrite: (text: string) => string,
  flags: BytesFlags,
  notes: Notes,
  write: Write,
): Promise<void> {
  for await (const { firstLine, texts } of readLines(flags, notes, true)) {
    showProgress(firstLine);
    let results = '';
    for (const [index, line] of texts.entries()) {
      const text = line.trim();
      try {
        if (text !== '') results += `${rewrite(text)}\n`;
      } catch (error) {
        write(results);
        throw onLine(firstLine + index, failureIn(text, error));
      }
    }
    write(results);
  }
}

function readByteSystem(name: string, flags: BytesFlags): System {
  checkAlphabetFlags([name], flags);
  const system = readSystem(name, flags);
  asUsage(() => encodeBytes(new Uint8Array(0), system));
  return system;
}

export function runBytes(direction: 'encode' | 'decode', name: string, flags: BytesFlags): Promise<void> {
  const system = readByteSystem(name, flags);
  requireInput(flags.file, `Give a file to ${direction}, or pipe the data in.`);
  if (flags.uuid) checkNotStreamingToInput(flags);
  const notes = new Notes(flags);
  return withOutput({ ...flags, allowsAnyExtension: direction === 'decode' && !flags.uuid }, (write) => {
    if (!flags.uuid) return (direction === 'encode' ? encode : decode)(system, flags, notes, write);
    const rewrite = direction === 'encode' ? encodeUuid : decodeUuid;
    return rewriteLines((text) => rewrite(text, system, { asBytes: flags.asBytes }), flags, notes, write);
  });
}
