export { decodeBytes, decodeText, encodeBytes, encodeText } from './bytes/bytes.ts';
export { decodeUuid, encodeUuid } from './bytes/uuid.ts';
export { baseName } from './catalogue/base-names.ts';
export {
  alphabet,
  balanced,
  bijective,
  floatFormat,
  mixedRadix,
  systemNames,
  systemOf,
} from './catalogue/constructors.ts';
export { convert, format, isValid, type NumeralReading, parse, readNumeral, toDigits } from './convert.ts';
export type { FloatKind } from './floats/float-layout.ts';
export { type FloatInspection, type FloatNeighbour, inspectFloat } from './inspection/inspect-float.ts';
export type {
  AlphabetOptions,
  BijectiveOptions,
  ConvertOptions,
  DigitOptions,
  FloatFields,
  FormatOptions,
  MixedRadixOptions,
  Overflow,
  UuidOptions,
} from './options/options.ts';
export type { Note } from './reading/note.ts';
export type { DigitArray, NumeralSystem, System } from './system/system.ts';
