// `--format same` for a text table: adds aligned columns to its rows and extends its horizontal rules.

import { quote } from '@bxc/arithmetic/errors';
import stringWidth from 'string-width';
import { Failure, onLine } from '../../errors/failure.ts';
import type { NumberedLine, Row, TextTableStyle } from '../rows.ts';
import type { InputEditor } from './input-editor.ts';
import type { OutputRecord, ResultWriter } from './writer.ts';

/** This many lines are measured before any is written. A wider cell after them widens its column from there on. */
const MAX_BUFFERED_LINES = 10_000;
const MAX_BUFFERED_LENGTH = 1 << 22;
/** A wider cell overflows its column, so that one huge numeral does not pad every other row. */
const MAX_COLUMN_WIDTH = 1000;
/** Maps a box-drawing character at the right edge to the junction that replaces it when the rule is extended. */
const JUNCTIONS = new Map([...'┐┤┘╮╯┓┫┛┩╗╣╝╕╡╛'].map((corner, at) => [corner, '┬┼┴┬┴┳╋┻╇╦╬╩╤╪╧'[at]]));

interface BufferedLine extends NumberedLine {
  /** Undefined for a rule. */
  readonly cells?: readonly string[];
}

function widthOf(text: string): number {
  return text.length > MAX_COLUMN_WIDTH || /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

function padding(text: string, width: number, fill = ' '): string {
  return fill.repeat(Math.max(0, width - widthOf(text)));
}

function checkedCell(
  cell: string,
  { bar, isMarkdown, splitsOnSpaces }: TextTableStyle,
  line: number | undefined,
): string {
  const escaped = isMarkdown ? cell.replaceAll('|', '\\|') : cell;
  const wouldSplit =
    bar === undefined ? (splitsOnSpaces ? /\s/ : /\s\s/).test(cell) : !isMarkdown && cell.includes(bar);
  if (!wouldSplit && !/[\t\r\n]|^\s|\s$/.test(cell)) return escaped;
  const advice = 'Give --format csv and another --output.';
  throw onLine(line, new Failure(`${quote(cell)} cannot be written as one cell in this kind of table. ${advice}`));
}

/**
 * Returns how many characters of the line to keep, and the text to add after them. `tableWidth` is the width before any
 * column is added, and `widths` has those of the new columns.
 */
function extend(
  { text, cells }: BufferedLine,
  style: TextTableStyle,
  tableWidth: number,
  widths: number[],
): [number, string] {
  const { bar, isMarkdown, isBoxed } = style;
  const trimmed = text.trimEnd();
  const stroke = /[-=─━═]/.exec(text)?.[0] ?? '-';
  const padded = widths.map((width, at) => (cells ? cells[at] + padding(cells[at], width) : stroke.repeat(width)));
  if (bar === undefined) return [text.length, `${padding(text, tableWidth)}  ${padded.join('  ')}`.trimEnd()];
  const cellMargin = cells || (isMarkdown && / /.test(trimmed.trim())) ? ' ' : stroke;
  const cellsWithMargins = padded.map((cell) => cellMargin + cell + cellMargin);
  if (isBoxed && !cells) {
    const corner = trimmed.slice(-1);
    const junction = JUNCTIONS.get(corner) ?? (corner === '|' ? '+' : corner);
    return [trimmed.length - 1, junction + cellsWithMargins.join(junction) + corner];
  }
  if ((isBoxed || isMarkdown) && trimmed.endsWith(bar) && !trimmed.endsWith('\\|'))
    return [trimmed.length, cellsWithMargins.join(bar) + bar];
  const junction = cells || isMarkdown ? bar : (/[^-=─━═\s]/.exec(text)?.[0] ?? '+');
  const added =
    `${padding(text, tableWidth, isMarkdown ? ' ' : cellMargin)}${junction}${cellsWithMargins.join(junction)}`.trimEnd();
  // Markdown reads a bar at the end of a row as the table's edge, so an empty last cell needs a second bar.
  return [text.length, isMarkdown && added.endsWith(bar) ? `${added} ${bar}` : added];
}

export function textTableEditor(
  editor: InputEditor,
  style: TextTableStyle,
  header: Row | undefined,
  names: readonly string[],
): ResultWriter {
  const widths = names.map(() => 1);
  let tableWidth = 0;
  let bufferedLines: BufferedLine[] = [];
  let length = 0;
  let hasStarted = false;

  function bufferLine(line: BufferedLine): void {
    const { text, cells } = line;
    const margin = cells && style.bar !== undefined ? 1 : 0;
    if (text.length <= MAX_COLUMN_WIDTH)
      tableWidth = Math.max(tableWidth, widthOf(text), widthOf(text.trimEnd()) + margin);
    for (const [at, cell] of cells?.entries() ?? []) {
      if (cell.length <= MAX_COLUMN_WIDTH) widths[at] = Math.max(widths[at], widthOf(cell));
      length += cell.length;
    }
    bufferedLines.push(line);
  }

  function bufferRulesBefore(line: number): void {
    while (style.rules.length > 0 && style.rules[0].line < line) bufferLine(style.rules.shift() as NumberedLine);
  }

  function writeBufferedLines(): void {
    for (const buffered of bufferedLines) {
      const [keptLength, added] = extend(buffered, style, tableWidth, widths);
      const span = { line: buffered.line, lastLine: buffered.line };
      if (keptLength === buffered.text.length) editor.append(span, added);
      else editor.replace(span, () => [keptLength, buffered.text.length], added);
    }
    [bufferedLines, length, hasStarted] = [[], 0, true];
    editor.flush();
  }

  let unwrittenHeader = header;
  function bufferRow({ line = 1, text = '' }: Row, results: OutputRecord): void {
    bufferRulesBefore(line);
    bufferLine({ line, text, cells: names.map((_, at) => checkedCell(results[at] ?? '', style, line)) });
  }

  /** The header is added with the first row, because the rule above it is not known until reading has begun. */
  function bufferHeader(): void {
    if (unwrittenHeader)
      bufferRow(unwrittenHeader, style.splitsOnSpaces ? names.map((name) => name.replaceAll(' ', '_')) : names);
    unwrittenHeader = undefined;
  }

  return {
    add(row: Row, results: OutputRecord = []): void {
      bufferHeader();
      bufferRow(row, results);
      if (length > MAX_BUFFERED_LENGTH) writeBufferedLines();
    },
    flush(): void {
      if (hasStarted || bufferedLines.length > MAX_BUFFERED_LINES) writeBufferedLines();
    },
    end(isComplete: boolean): void {
      bufferHeader();
      if (isComplete) bufferRulesBefore(Infinity);
      writeBufferedLines();
      if (isComplete) editor.end();
    },
  };
}
