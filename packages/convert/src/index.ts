export { decodeBytes, decodeText, encodeBytes, encodeText } from './bytes/bytes.ts';
export { decodeUuid, encodeUuid } from './bytes/uuid.ts';
export type { FloatKind } from './codings/float-layout.ts';
export { type FloatInspection, type FloatNeighbour, inspectFloat } from './codings/inspect-float.ts';
export { convert, format, isValid, type NumeralReading, parse, readNumeral, toDigits } from './convert.ts';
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
} from './options.ts';
export type { Note } from './reading/note.ts';
export { baseName } from './systems/base-names.ts';
export {
  alphabet,
  balanced,
  bijective,
  floatFormat,
  mixedRadix,
  systemNames,
  systemOf,
} from './systems/constructors.ts';
export type { DigitArray, NumeralSystem, System } from './systems/system.ts';
