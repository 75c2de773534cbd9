// Tables and lists of numerals, as `bxc convert` reads and rewrites them. Other folders import only this file.
//
// - `detect/` works out a table's delimiter, header, columns and decimal mark from the start of the input.
// - `read/` turns the input into batches of rows.
// - `write/` writes the rows with their results, in a new layout or in the input's own.
// - `syntax/` has the rules that the stages share, such as quoting.

export {
  createMarkDetector,
  type DecimalMarkDetector,
  defaultResultMark,
  fromPointAdvice,
} from './detect/decimal-mark.ts';
export { isTableFile, type NumeralSyntax, type TableFlags, type TableSettings } from './options.ts';
export { openInputs } from './read/inputs.ts';
export { argumentRows } from './read/list-rows.ts';
export { type Row, type RowSource, withSiblings } from './rows.ts';
export { guardFormula } from './syntax/formulas.ts';
export { quoteCell } from './syntax/quoting.ts';
export { chooseFormat } from './write/new-layout.ts';
export { openOutput } from './write/open-output.ts';
export type { OutputRecord, ResultWriter } from './write/writer.ts';
