// Copies the input's bytes to the output, with edits. It works on bytes because decoding and encoding again can change
// them: Shift_JIS, for example, has two codes for hundreds of its characters.

import { quote } from '@bxc/arithmetic/errors';
import { Failure, onLine, UsageFailure } from '../../errors/failure.ts';
import { type InputTee, unitBytesOf } from '../../input/decode.ts';
import type { Write } from '../../output/output.ts';

/** The lines of one row. There are several if a cell contains a line end. */
export interface LineSpan {
  readonly line: number;
  readonly lastLine: number;
}

interface Codec {
  readonly name: string;
  readonly unitBytes: number;
  encode(text: string): Buffer;
  decode(bytes: Buffer): string;
}

const UTF8: Codec = {
  name: 'utf-8',
  unitBytes: 1,
  encode: (text) => Buffer.from(text),
  decode: (bytes) => bytes.toString(),
};
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const CTRL_Z = 0x1a;
const NON_ASCII = /[^\0-\x7f]/;

async function openCodec(name: string): Promise<Codec> {
  const { default: iconv } = await import('iconv-lite');
  const codec: Codec = {
    name,
    unitBytes: unitBytesOf(name),
    encode: (text) => iconv.encode(text, name as 'utf8'),
    decode: (bytes) => iconv.decode(bytes, name as 'utf8', { stripBOM: false }),
  };
  // An unknown encoding is accepted here, because the decoder reports it.
  if (!iconv.encodingExists(name) || codec.unitBytes > 1 || codec.encode('\n')[0] === LINE_FEED) return codec;
  throw new UsageFailure(`The layout of a file in ${name} cannot be kept. Give --format csv and another --output.`);
}

/** Edits must come in the order of their lines, and only for lines that have been read. */
export class InputEditor implements InputTee {
  private codec = UTF8;
  private hasAddedNonAscii = false;
  /** The bytes still to be copied are those of `bytes` from the offset `copiedUpTo`, followed by `newChunks`. */
  private bytes: Buffer = Buffer.alloc(0);
  private newChunks: Buffer[] = [];
  private copiedUpTo = 0;
  /** The offset in `bytes` that the search for line ends has reached. `line` is the number of the line there. */
  private at = 0;
  private line = 1;
  private pendingOutput: Buffer[] = [];

  constructor(private readonly write: Write) {}

  addBytes(bytes: Buffer): void {
    this.newChunks.push(bytes);
  }

  async setEncoding(encoding: string, bomBytes: number): Promise<void> {
    if (this.hasAddedNonAscii) {
      throw new Failure(
        `The input turned out to be ${encoding} after some results were written as UTF-8. Run the command again with --encoding ${encoding}.`,
      );
    }
    if (encoding !== UTF8.name) this.codec = await openCodec(encoding);
    this.at += bomBytes;
  }

  append(span: LineSpan, addition: string): void {
    const [, end] = this.findSpan(span);
    this.spliceText(end, end, addition, span);
  }

  /** Replaces a part of the span. `locate` receives the span's text, and returns the start and end of that part. */
  replace(span: LineSpan, locate: (text: string) => readonly [number, number], replacement: string): void {
    const [start, end] = this.findSpan(span);
    const text = this.codec.decode(this.bytes.subarray(start, end));
    const [from, to] = locate(text).map((index) => {
      const head = text.slice(0, index);
      const offset = index === text.length ? end : start + this.codec.encode(head).length;
      if (offset === end || this.codec.decode(this.bytes.subarray(start, offset)) === head) return offset;
      throw onLine(
        span.line,
        new Failure(`This row cannot be written back unchanged in ${this.codec.name}. Save the file as UTF-8 first.`),
      );
    });
    this.spliceText(from, to, replacement, span);
  }

  /** Writes the output up to the last edit. That line's end is included, so that a consumer sees a complete line. */
  flush(): void {
    const unit = this.pendingOutput.length > 0 ? this.unitAt(this.at) : undefined;
    if (unit === LINE_FEED || (unit === RETURN && this.unitAt(this.at + this.codec.unitBytes) !== undefined)) {
      this.goToStartOf(this.line + 1);
      this.pendingOutput.push(this.bytes.subarray(this.copiedUpTo, this.at));
      this.copiedUpTo = this.at;
    }
    this.write(Buffer.concat(this.pendingOutput.splice(0)));
  }

  /** Writes the remaining output, including all that follows the last edit. */
  end(): void {
    this.write(Buffer.concat([...this.pendingOutput, this.bytes.subarray(this.copiedUpTo), ...this.newChunks]));
  }

  private spliceText(from: number, to: number, text: string, { line }: LineSpan): void {
    const { name, encode, decode } = this.codec;
    const bytes = encode(text);
    if (NON_ASCII.test(text)) {
      this.hasAddedNonAscii = true;
      if (decode(bytes) !== text) {
        const advice = 'Save the file as UTF-8, or give --format csv and another --output.';
        throw onLine(line, new Failure(`${quote(text)} cannot be written in ${name}. ${advice}`));
      }
    }
    this.pendingOutput.push(this.bytes.subarray(this.copiedUpTo, from), bytes);
    this.copiedUpTo = to;
  }

  /** Returns the start and end offsets of the span, without its last line end. */
  private findSpan({ line, lastLine }: LineSpan): [number, number] {
    if (this.newChunks.length > 0) {
      this.bytes = Buffer.concat([this.bytes.subarray(this.copiedUpTo), ...this.newChunks.splice(0)]);
      this.at -= this.copiedUpTo;
      this.copiedUpTo = 0;
    }
    this.goToStartOf(line);
    const start = this.at;
    this.goToStartOf(lastLine);
    this.goToLineEnd();
    return [start, this.at];
  }

  private goToStartOf(line: number): void {
    const { unitBytes } = this.codec;
    for (; this.line < line; this.line++) {
      this.goToLineEnd();
      const isCrLf = this.unitAt(this.at) === RETURN && this.unitAt(this.at + unitBytes) === LINE_FEED;
      this.at += isCrLf ? 2 * unitBytes : unitBytes;
    }
  }

  /** Scanning by code unit is safe, because no code page uses the byte of a line end inside a multibyte character. */
  private goToLineEnd(): void {
    for (; ; this.at += this.codec.unitBytes) {
      const unit = this.unitAt(this.at);
      if (unit === undefined || unit === LINE_FEED || unit === RETURN) return;
      if (unit === CTRL_Z && this.isAtEndMark()) return;
    }
  }

  /**
   * Whether this Ctrl-Z ends the file. `readText` withholds a trailing Ctrl-Z, so a row just before one must be the
   * last.
   */
  private isAtEndMark(): boolean {
    for (let at = this.at; ; at += this.codec.unitBytes) {
      const unit = this.unitAt(at);
      if (unit !== CTRL_Z && unit !== LINE_FEED && unit !== RETURN) return unit === undefined;
    }
  }

  private unitAt(offset: number): number | undefined {
    const { name, unitBytes } = this.codec;
    if (offset + unitBytes > this.bytes.length) return undefined;
    if (unitBytes === 1) return this.bytes[offset];
    return name.endsWith('le') ? this.bytes.readUIntLE(offset, unitBytes) : this.bytes.readUIntBE(offset, unitBytes);
  }
}
