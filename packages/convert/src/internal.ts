// What the calculator, the command and the page share with conversion. None of it is public.

export { isInGroups } from './bytes/character-codes.ts';
export type { FloatLayout } from './codings/float-layout.ts';
export { floatRangeNote } from './codings/float-range.ts';
export { type FloatReport, type FloatRequest, reportFloat } from './codings/float-report.ts';
export { floatLayoutOf } from './codings/float-system.ts';
export { numeralWriter } from './convert.ts';
export { sexagesimalAdvice, spreadsheetError } from './reading/causes.ts';
export { DASHES, INVISIBLES } from './reading/copied.ts';
export type { Point } from './reading/decimal-marks.ts';
export { bytesNote, numberNotBytesNote, octalNote, roundedCellNote } from './reading/doubts.ts';
export { numeralEnd, skip } from './reading/extent.ts';
export type { Note } from './reading/note.ts';
export { impliedPoint, NumeralReader, type Reading } from './reading/reader.ts';
export { joinedDraft, joinLines, WrapWatcher } from './reading/wrapped.ts';
export { SIGNS } from './signs.ts';
export {
  customSystem,
  readBrackets,
  splitSystems,
  systemFromText,
} from './systems/from-text.ts';
export { nearest } from './systems/nearest.ts';
export { baseInWords } from './systems/number-words.ts';
export type { PreparedSystem } from './systems/prepared.ts';
export { prepare } from './systems/resolve.ts';
export { isHardToRead, READABLE, writeReadable } from './text/readable.ts';
export { heldNumber } from './value/held.ts';
export { checkMagnitudeOptions } from './value/rounding.ts';
export { finite, type Special } from './value/special.ts';
