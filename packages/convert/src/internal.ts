// What the calculator, the command and the page share with conversion. None of it is public.

export { isInGroups } from './bytes/character-codes.ts';
export {
  customSystem,
  readBrackets,
  splitSystems,
  systemFromText,
} from './catalogue/from-text.ts';
export { nearestName } from './catalogue/nearest.ts';
export { baseInWords } from './catalogue/number-words.ts';
export { prepare } from './catalogue/resolve.ts';
export { numeralWriter } from './convert.ts';
export { checkMagnitudeOptions } from './fitting/rounding.ts';
export { clampForWord } from './fitting/word.ts';
export type { FloatLayout } from './floats/float-layout.ts';
export { floatLayoutOf } from './floats/float-system.ts';
export { floatRangeNote } from './inspection/float-range.ts';
export { type FloatReport, type FloatRequest, reportFloat } from './inspection/float-report.ts';
export { SIGNS } from './options/signs.ts';
export { sexagesimalAdvice, spreadsheetError } from './reading/causes.ts';
export { DASHES, INVISIBLES } from './reading/copied.ts';
export type { DecimalMark } from './reading/decimal-marks.ts';
export {
  bytesNote,
  numberNotBytesNote,
  octalNote,
  roundedCellNote,
  suggestsBytes,
  zeroBytesNote,
} from './reading/doubts.ts';
export { matchEnd, numeralEnd } from './reading/extent.ts';
export type { Note } from './reading/note.ts';
export { impliedPoint, NumeralReader, type Reading } from './reading/reader.ts';
export { joinLines, joinLinesMapped, WrappedNumberDetector } from './reading/wrapped.ts';
export { digitOf } from './symbols/digit-set.ts';
export type { PreparedSystem } from './system/prepared.ts';
export { isHardToRead, READABLE_PRECISION, writeReadable } from './text/readable.ts';
export { requireFinite, type SpecialValue } from './value/special.ts';
export { toBXCNumber } from './value/to-number.ts';
