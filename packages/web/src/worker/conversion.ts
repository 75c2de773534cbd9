import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import {
  decodeBytes,
  decodeText,
  decodeUuid,
  encodeBytes,
  encodeText,
  encodeUuid,
  format,
  type Note,
  parse,
  type System,
} from '@bxc/convert';
import {
  bytesNote,
  heldNumber,
  joinedDraft,
  NumeralReader,
  numberNotBytesNote,
  numeralWriter,
  type Reading,
  roundedCellNote,
} from '@bxc/convert/internal';
import { isData } from '../convert/data-kinds.ts';
import type { Settings } from '../link/settings.ts';
import { formatFor, notationFor, systemFor } from './convert-fields.ts';
import { type PlaceValues, placeValuesOf } from './place-values.ts';

type Fields = Settings['convert'];

/** A value as a machine word, with both of its readings in decimal. */
export interface Word {
  bits: string;
  signed: string;
  unsigned: string;
  /** Whether the numeral is the signed reading. */
  isSigned: boolean;
}

interface Conversion {
  result?: { text: string; characters: number; exact: boolean; notes: Note[] };
  pictures?: PlaceValues[];
  /** Null where there is no word size, or one too wide to draw. */
  word?: Word | null;
}

const WIDEST_WORD = 256;
const LONGEST_PICTURED = 2000;

function resultOf(text: string, exact: boolean, notes: readonly (Note | undefined)[]): Conversion {
  let characters = 0;
  for (const _ of text) characters++;
  return { result: { text, characters, exact, notes: notes.filter((note) => note !== undefined) } };
}

/** Decimal is where the page starts, so a numeral that names another base is taken at its word. */
const yieldsToMarks = (from: System): boolean => from === 'auto' || from === 10;

/** The field holds one number, so text that was pasted with line ends is joined. */
function readSource(fields: Fields): Reading {
  const from = systemFor(fields, 'from');
  const reader = new NumeralReader(
    from === 10 ? undefined : from,
    notationFor(fields, 'from'),
    fields.places === 'source',
  );
  const { numeral } = fields;
  if (!/[\r\n]/.test(numeral.trim()) || reader.reads(numeral)) return reader.read(numeral);
  const reading = joinedDraft(numeral).read((joined) => reader.read(joined));
  const message = 'The lines are read as one number. If they are several, convert them one at a time.';
  return { ...reading, notes: [{ code: 'WRAPPED_NUMBER', message }] };
}

export function* conversion(fields: Fields): Generator<Conversion> {
  if (isData(fields.from) || isData(fields.to)) {
    const text = recode(fields);
    yield resultOf(text, true, [dataNote(fields, text)]);
    return;
  }
  const [from, to] = [systemFor(fields, 'from'), systemFor(fields, 'to')];
  const [source, options] = [notationFor(fields, 'from'), formatFor(fields)];
  const reading = readSource(fields);
  const text = numeralWriter(to, options)(reading);
  const value = heldNumber(reading.value);
  // Only places can change the value. It is read back without the word size, which would make it signed.
  const unsized = { ...notationFor(fields, 'to'), bits: undefined };
  const { places, extraPlaces, rounding } = options;
  const written =
    places === undefined
      ? value
      : parse(numeralWriter(to, { ...unsized, places, extraPlaces, rounding })(reading), to, unsized);
  const doubts = [roundedCellNote(fields.numeral, false), numberNotBytesNote(from, to)];
  yield resultOf(text, written.equals(value), [...reading.notes, ...doubts]);

  const isShort = text.length + fields.numeral.length <= LONGEST_PICTURED;
  const pictures = isShort
    ? [
        placeValuesOf('from', value, yieldsToMarks(from) ? value.base : from, source.bits),
        placeValuesOf('to', written, to, options.bits),
      ]
    : [];
  yield {
    pictures: pictures.filter((picture) => picture !== undefined),
    word: options.bits === undefined ? wordOf(value, source.bits) : wordOf(written, options.bits),
  };
}

function wordOf(value: BXCNumber, size: number | undefined): Word | null {
  if (size === undefined || size > WIDEST_WORD) return null;
  const bits = format(value, 2, { bits: size });
  const signed = parse(bits, 2, { bits: size });
  return { bits, signed: signed.toString(10), unsigned: parse(bits, 2).toString(10), isSigned: signed.equals(value) };
}

/** Text, bytes and UUIDs. */
function recode(fields: Fields): string {
  const { numeral, from, to } = fields;
  const isCode = (name: string): boolean => name !== 'text' && name !== 'uuid';
  if (!isCode(from) && !isCode(to)) {
    throw new BXCError('INVALID_ARGUMENT', 'Text and UUIDs convert to and from a system, such as base64. Choose one.');
  }
  if (from === 'text') return encodeText(numeral, systemFor(fields, 'to'));
  if (from === 'uuid') return encodeUuid(numeral, systemFor(fields, 'to'));
  if (to === 'text') return decodeText(numeral, systemFor(fields, 'from'));
  if (to === 'uuid') return decodeUuid(numeral, systemFor(fields, 'from'));
  return encodeBytes(decodeBytes(numeral, systemFor(fields, 'from')), systemFor(fields, 'to'));
}

/** Hex and binary hold bytes as one number. */
function dataNote(fields: Fields, result: string): Note | undefined {
  const { numeral, from, to } = fields;
  if (from === 'uuid' || to === 'uuid') return undefined;
  const [side, coded] = isData(from) ? (['to', result] as const) : (['from', numeral] as const);
  if (isData(fields[side])) return undefined;
  const system = systemFor(fields, side);
  return bytesNote(system, decodeBytes(coded, system).length, coded.length);
}

/** The source numeral that stands for a word whose bits were toggled. */
export function* numeralOfBits(input: {
  fields: Fields;
  bits: string;
  signed: boolean;
}): Generator<{ numeral?: string }> {
  const { fields, bits, signed } = input;
  const from = systemFor(fields, 'from');
  const source = notationFor(fields, 'from');
  const value = parse(bits, 2, { bits: signed || source.bits !== undefined ? bits.length : undefined });
  const base = yieldsToMarks(from) ? readSource(fields).value.radix.base : undefined;
  yield { numeral: format(value, base ?? from, { ...source, prefix: base !== undefined && base !== 10 }) };
}
