// The lenient reader of text that people type, and its notes. Not public.
export { decodePastedBytes } from '../bytes/bytes.ts';
export { isHexByteGroups, withoutWhiteSpace } from '../bytes/white-space.ts';
export {
  bytesNote,
  numberNotBytesNote,
  octalNote,
  roundedCellNote,
  zeroBytesNote,
} from '../reading/context-notes.ts';
export type { DecimalMark } from '../reading/decimal-marks.ts';
export { sexagesimalAdvice, spreadsheetError } from '../reading/diagnoses.ts';
export { LAST_BASE_WITHOUT_X, matchEnd, numeralEnd } from '../reading/extent.ts';
export { baseOfLetter, findAttachedWords, findPrefixes, findSuffixes, readSuffix } from '../reading/marks.ts';
export type { Note } from '../reading/note.ts';
export { type NotedText, pastedBytesNote, readPastedText, writeTextForPeople } from '../reading/pasted-data.ts';
export { DASHES, INVISIBLES } from '../reading/pasted-text.ts';
export { impliedPoint, NumeralReader, type Reading } from '../reading/reader.ts';
export { FRACTION_SIGNS, findMixedNumber } from '../reading/typeset.ts';
export { joinLines, joinLinesMapped, WrappedNumberDetector } from '../reading/wrapped-lines.ts';
export { MappedText } from '../text/mapped-text.ts';
