// `--format same`: inserts the results into the input's own text, and leaves everything else unchanged.

import { quote } from '@bxc/arithmetic/errors';
import { Failure, onLine } from '../../errors/failure.ts';
import { formatOfFile, type TableSettings } from '../options.ts';
import type { Dialect, Row, RowSource, Table } from '../rows.ts';
import { guardFormula } from '../syntax/formulas.ts';
import { allNames } from './column-names.ts';
import { csvCellWriter } from './csv-writer.ts';
import type { InputEditor, LineSpan } from './input-editor.ts';
import { textTableEditor } from './same-text-table.ts';
import type { OutputRecord } from './writer.ts';
import { type ResultWriter, withAutoFlush } from './writer.ts';

type AddResults = ResultWriter['add'];

const PLAIN_CELL = /^[\da-z]*$/i;

function spanOf({ line = 1, lastLine = line }: Row): LineSpan {
  return { line, lastLine };
}

/** Formats the cells to add to a row, each preceded by the delimiter. */
function addedText(cells: OutputRecord, { delimiter, quotes }: Dialect, { line }: Row, raw = false): string {
  const formattedCells = cells.map((cell) => {
    if (cell === null) return '';
    if (PLAIN_CELL.test(cell) && !cell.includes(delimiter)) return cell;
    const guarded = raw ? cell : guardFormula(cell);
    if (quotes) return csvCellWriter(delimiter, true)(guarded);
    if (!guarded.includes(delimiter) && !/[\r\n]/.test(guarded)) return guarded;
    throw onLine(
      line,
      new Failure(
        `${quote(cell)} needs quotation marks, but the table does not quote its cells. Give --format csv and another --output.`,
      ),
    );
  });
  return delimiter + formattedCells.join(delimiter);
}

/** Inserts the results after the last column that has a heading. Extra cells move right, and a short row is padded. */
function addToTable(
  editor: InputEditor,
  rows: RowSource,
  table: Table,
  labels: readonly string[],
  raw?: boolean,
): AddResults {
  const { delimiter } = table;
  const { length: width } = rows.headings;
  const emptyResults = rows.columns.flatMap(() => labels.map(() => ''));
  return (row, results) => {
    const { cells = [], cellCount = 0 } = row;
    if (cellCount < width && !results) return;
    const text = addedText(results ?? emptyResults, table, row, raw);
    if (cellCount <= width) {
      editor.append(spanOf(row), delimiter.repeat(width - cellCount) + text);
      return;
    }
    const quotedDelimiters = cells.slice(width).join('').split(delimiter).length - 1;
    const locate = (record: string): [number, number] => {
      let at = record.length;
      for (let delimitersLeft = cellCount - width + quotedDelimiters; delimitersLeft > 0; delimitersLeft--)
        at = record.lastIndexOf(delimiter, at - 1);
      return [at, at];
    };
    editor.replace(spanOf(row), locate, text);
  };
}

/** Appends the results to a list or a one-column table, which has no delimiter of its own. */
function addToList(editor: InputEditor, delimiter: string, labels: readonly string[], raw?: boolean): AddResults {
  const emptyResults = labels.map(() => '');
  return (row, results) => {
    const locate = (text: string): [number, number] => {
      if (!row.numeral.includes(delimiter) || text.trimStart()[0] === '"') return [text.length, text.length];
      throw onLine(
        row.line,
        new Failure(
          `${quote(row.numeral)} contains the delimiter, so no column can be added after it. Put it in quotation marks.`,
        ),
      );
    };
    editor.replace(spanOf(row), locate, addedText(results ?? emptyResults, { delimiter, quotes: true }, row, raw));
  };
}

/** Replaces each numeral by its result. An invalid numeral is removed, so that it cannot be mistaken for a result. */
function replaceInList(editor: InputEditor, hasSpaceDigit: boolean): AddResults {
  return (row, results) => {
    const numeral = hasSpaceDigit ? row.numeral : row.numeral.trim();
    const locate = (text: string): [number, number] => {
      const at = text.indexOf(numeral);
      return at < 0 ? [0, text.length] : [at, at + numeral.length];
    };
    editor.replace(spanOf(row), locate, results?.[0] ?? '');
  };
}

function chooseEdit(
  editor: InputEditor,
  rows: RowSource,
  labels: readonly string[],
  { flags, syntax }: TableSettings,
): AddResults {
  const { file, output, fromPoint, raw } = flags;
  const { table } = rows;
  const format = formatOfFile(file?.[0]) ?? formatOfFile(output);
  if (table) {
    const newDelimiter = format === 'tsv' ? undefined : table.spareDelimiter;
    return newDelimiter ? addToList(editor, newDelimiter, labels, raw) : addToTable(editor, rows, table, labels, raw);
  }
  if (format === 'csv') return addToList(editor, fromPoint === ',' ? ';' : ',', labels, raw);
  if (format === 'tsv' || labels.length > 1) return addToList(editor, '\t', labels, raw);
  return replaceInList(editor, syntax.hasSpaceDigit);
}

export function sameLayoutWriter(
  editor: InputEditor,
  rows: RowSource,
  labels: readonly string[],
  settings: TableSettings,
): ResultWriter {
  const { table, headings } = rows;
  const resultNames = allNames(rows, labels).slice(headings.length);
  if (table?.textStyle) return textTableEditor(editor, table.textStyle, table.header, resultNames);
  const add = chooseEdit(editor, rows, labels, settings);
  if (table?.header) add(table.header, resultNames);
  return withAutoFlush({
    add,
    flush: (): void => editor.flush(),
    end: (isComplete: boolean): void => (isComplete ? editor.end() : editor.flush()),
  });
}
