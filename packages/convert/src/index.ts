export { decodeBytes, decodeText, encodeBytes, encodeText } from './bytes/bytes.ts';
export { decodeUuid, encodeUuid } from './bytes/uuid.ts';
export { convert, format, isValid, parse, toDigits } from './convert.ts';
export type {
  AlphabetOptions,
  BijectiveOptions,
  ConvertOptions,
  DigitOptions,
  FormatOptions,
  Overflow,
} from './options.ts';
export { baseName } from './systems/base-names.ts';
export { alphabet, balanced, bijective, systemNames, systemOf } from './systems/constructors.ts';
export type { DigitArray, NumeralSystem, System } from './systems/system.ts';
