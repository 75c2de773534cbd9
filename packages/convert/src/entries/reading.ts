// The lenient reader of text that people type, and its notes. Not public.
export { isInGroups } from '../bytes/character-codes.ts';
export { sexagesimalAdvice, spreadsheetError } from '../reading/causes.ts';
export { DASHES, INVISIBLES } from '../reading/copied.ts';
export type { DecimalMark } from '../reading/decimal-marks.ts';
export {
  bytesNote,
  numberNotBytesNote,
  octalNote,
  roundedCellNote,
  suggestsBytes,
  zeroBytesNote,
} from '../reading/doubts.ts';
export { matchEnd, numeralEnd } from '../reading/extent.ts';
export type { Note } from '../reading/note.ts';
export { impliedPoint, NumeralReader, type Reading } from '../reading/reader.ts';
export { joinLines, joinLinesMapped, WrappedNumberDetector } from '../reading/wrapped.ts';
