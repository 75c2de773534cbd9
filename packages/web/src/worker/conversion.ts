// The job of the Convert view.
import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import { type FormatOptions, format, type Note, parse, type System } from '@bxc/convert';
import { floatRangeNote } from '@bxc/convert/floats';
import {
  joinLines,
  numberNotBytesNote,
  octalNote,
  type Reading,
  roundedCellNote,
  zeroBytesNote,
} from '@bxc/convert/reading';
import { prepare } from '@bxc/convert/systems';
import { isHardToRead, numeralWriter, toBXCNumber, writeReadable } from '@bxc/convert/writing';
import { explain, type Method } from '@bxc/teaching';
import { isData } from '../convert/data-kinds.ts';
import { type ConvertSettings, DEFAULTS } from '../link/settings.ts';
import { type BitPattern, floatPattern, wordPattern } from './bit-patterns.ts';
import { withControlNames } from './control-names.ts';
import { describeSide, formatFor, isFloat, notationFor, type Sides, systemFor, wordFor } from './convert-fields.ts';
import { convertData } from './data-conversion.ts';
import { computePlaceValues, type PlaceValues } from './place-values.ts';
import { resolveSystem } from './resolve-system.ts';
import { honoursBaseMarks, readSource } from './source-numeral.ts';
import { convertSpecial } from './special-values.ts';
import { renderSolution, type WorkedSolution } from './worked-solution.ts';

interface Conversion {
  sides?: Sides;
  result?: { text: string; readable: string | undefined; characters: number; exact: boolean; notes: Note[] };
  /** The place-value tables of the input and of the result. */
  pictures?: PlaceValues[];
  /** Null if there is no word or float, or if it is too wide to draw. */
  word?: BitPattern | null;
  solution?: WorkedSolution;
  /** The source's value as an ordinary numeral, to send to the Calculate view. */
  forCalculate?: { expression: string; base: string };
}

/** If the input and the result together are longer than this, they get no place values and no working. */
const MAX_EXPLAINED_LENGTH = 2000;

function toResult(text: string, exact: boolean, notes: readonly (Note | undefined)[], readable?: string): Conversion {
  let characters = 0;
  for (const _ of text) characters++;
  return { result: { text, readable, characters, exact, notes: notes.filter((note) => note !== undefined) } };
}

function readableForm({ value }: Reading, text: string, to: System, options: FormatOptions): string | undefined {
  const { places, significantDigits, minimumPlaces, bits, fraction, scientific } = options;
  if (fraction || scientific || (places ?? significantDigits ?? minimumPlaces ?? bits) !== undefined) return undefined;
  const system = prepare(to);
  return isHardToRead(text, true, system) ? writeReadable(value, system) : undefined;
}

/** Returns the value of the result after any rounding, or undefined if that is infinite or irrational. */
function valueOfResult(reading: Reading, text: string, to: System, options: FormatOptions): BXCNumber | undefined {
  const { places, significantDigits, fractionBits } = options;
  if (fractionBits === undefined && !prepare(to).codec?.rounds) {
    // Write and parse the value without the word size, which would make it read as signed.
    const optionsWithoutWord = { ...options, bits: undefined, sign: undefined, byteOrder: undefined, width: undefined };
    return (places ?? significantDigits) === undefined
      ? toBXCNumber(reading.value)
      : parse(numeralWriter(to, optionsWithoutWord)(reading), to, optionsWithoutWord);
  }
  try {
    return parse(text, to, { ...options, places: undefined, extraPlaces: undefined });
  } catch (error) {
    if (error instanceof BXCError && (error.code === 'OUT_OF_RANGE' || error.code === 'INEXACT')) return undefined;
    throw error;
  }
}

function placesInResult(
  value: BXCNumber | undefined,
  text: string,
  to: System,
  { point = '.' }: FormatOptions,
): number | undefined {
  const { codec, digits } = prepare(to);
  if (codec?.rounds === 'byItsPlaces') {
    const [, fraction = ''] = text.split(point);
    // A fraction that ends in a bracket is repeating, so it was not rounded.
    return /\W$/.test(fraction) ? undefined : (fraction.match(digits.symbols ? /[\da-z]/gi : /\d+/g)?.length ?? 0);
  }
  return value?.terminates() ? (value.toString().split('.')[1] ?? '').length : undefined;
}

/** Returns a note if the user may have meant the word of To to say how the source is read. */
function unsignedSourceNote(fields: ConvertSettings, value: BXCNumber): Note | undefined {
  const word = wordFor(fields, 'to');
  const isReadAsWritten = value.base !== 10 && wordFor(fields, 'from').bits === undefined;
  if (!isReadAsWritten || systemFor(fields, 'to') !== 10 || word.bits === undefined) return undefined;
  const signed = parse(format(value, 2, word), 2, word);
  if (signed.equals(value)) return undefined;
  const message = `The word size under To only says how the answer is written. Give it under From instead to read the numeral as signed, which gives ${signed.toString(10)}.`;
  return { code: 'UNSIGNED_SOURCE', message };
}

export function* conversion(fields: ConvertSettings): Generator<Conversion> {
  yield { sides: { from: describeSide(fields, 'from'), to: describeSide(fields, 'to') } };
  try {
    if (fields.numeral !== '') yield* convertNumeral(fields);
  } catch (error) {
    throw withControlNames(error);
  }
}

function* convertNumeral(fields: ConvertSettings): Generator<Conversion> {
  if (isData(fields.from) || isData(fields.to)) {
    const { text, note } = convertData(fields);
    yield toResult(text, true, [note]);
    return;
  }
  // Send a float's fields first, because converting a NaN throws and its fields should still be shown.
  const float = floatPattern(fields);
  if (float) yield { word: float };
  const [from, to] = [systemFor(fields, 'from'), systemFor(fields, 'to')];
  const [source, options] = [notationFor(fields, 'from'), formatFor(fields)];
  const reading = readSource(fields);
  const value = toBXCNumber(reading.value);
  const [sourceWord, targetWord] = [wordFor(fields, 'from'), wordFor(fields, 'to')];
  const special = convertSpecial(fields, reading);
  if (special) {
    yield toResult(special.text, true, [special.note]);
    const word = isFloat(fields, 'to')
      ? floatPattern({ ...DEFAULTS.convert, numeral: '-0', to: fields.to })
      : (float ?? wordPattern(value, targetWord.bits === undefined ? sourceWord : targetWord, true));
    yield { word };
    return;
  }
  const text = numeralWriter(to, options)(reading);
  const resultValue = valueOfResult(reading, text, to, options);
  const extraNotes = [
    roundedCellNote(fields.numeral, false),
    numberNotBytesNote(from, to),
    (options.bits ?? options.width ?? source.bits) === undefined
      ? zeroBytesNote(fields.numeral, prepare(honoursBaseMarks(from) ? 10 : from), prepare(to))
      : undefined,
    prepare(to).note,
    resultValue?.equals(value) ? unsignedSourceNote(fields, value) : undefined,
    floatRangeNote(reading, prepare(to), options.rounding),
    from === 10 && (options.bits ?? source.bits) !== undefined ? octalNote(fields.numeral) : undefined,
  ];
  const hasValue = !reading.special?.error && !reading.irrational;
  const exact = hasValue ? resultValue !== undefined && value.equals(resultValue) : !reading.irrational;
  yield toResult(text, exact, [...reading.notes, ...extraNotes], readableForm(reading, text, to, options));

  const isShort = text.length + fields.numeral.length <= MAX_EXPLAINED_LENGTH;
  const pictures =
    isShort && hasValue
      ? [
          computePlaceValues('from', value, honoursBaseMarks(from) ? value.base : from, source),
          resultValue && computePlaceValues('to', resultValue, to, options),
        ]
      : [];
  yield {
    pictures: pictures.filter((picture) => picture !== undefined),
    word:
      float ??
      (targetWord.bits === undefined ? wordPattern(value, sourceWord) : wordPattern(resultValue ?? value, targetWord)),
  };
  if (!isShort || value.toString().length > MAX_EXPLAINED_LENGTH) return;

  // `explain` needs a number of places, so replace 'source' with the number that the result has.
  const places = options.places === 'source' ? placesInResult(resultValue, text, to, options) : options.places;
  const resultFormat = { ...options, places, extraPlaces: undefined };
  const system = honoursBaseMarks(from) ? value.base : from;
  const method = (fields.method || undefined) as Method;
  const numeral = reading.notes.some(({ code }) => code === 'WRAPPED_NUMBER')
    ? joinLines(fields.numeral)
    : fields.numeral;
  const base = (source.bits === undefined && resolveSystem(fields, 'from').standardBase) || 10;
  yield {
    solution: renderSolution(explain(numeral, { source: { ...source, system }, to, format: resultFormat, method })),
    ...(hasValue && { forCalculate: { expression: value.toString(base), base: `${base}` } }),
  };
}
