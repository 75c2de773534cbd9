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
const CROSSINGS = new Map([...'┐┤┘╮╯┓┫┛┩╗╣╝╕╡╛'].map((corner, at) => [corner, '┬┼┴┬┴┳╋┻╇╦╬╩╤╪╧'[at]]));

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
  const written = isMarkdown ? cell.replaceAll('|', '\\|') : cell;
  const isDivided = bar === undefined ? (splitsOnSpaces ? /\s/ : /\s\s/).test(cell) : !isMarkdown && cell.includes(bar);
  if (!isDivided && !/[\t\r\n]|^\s|\s$/.test(cell)) return written;
  const advice = 'Give --format csv and another --output.';
  throw onLine(line, new Failure(`${quote(cell)} would not be one cell in a table of this kind. ${advice}`));
}

/** Returns how many characters of the line to keep, and the text to add after them. `edge` is the old table's width. */
function extend(
  { text, cells }: BufferedLine,
  style: TextTableStyle,
  edge: number,
  widths: number[],
): [number, string] {
  const { bar, isMarkdown, isBoxed } = style;
  const kept = text.trimEnd();
  const stroke = /[-=─━═]/.exec(text)?.[0] ?? '-';
  const padded = widths.map((width, at) => (cells ? cells[at] + padding(cells[at], width) : stroke.repeat(width)));
  if (bar === undefined) return [text.length, `${padding(text, edge)}  ${padded.join('  ')}`.trimEnd()];
  const side = cells || (isMarkdown && / /.test(kept.trim())) ? ' ' : stroke;
  const boxes = padded.map((cell) => side + cell + side);
  if (isBoxed && !cells) {
    const corner = kept.slice(-1);
    const crossing = CROSSINGS.get(corner) ?? (corner === '|' ? '+' : corner);
    return [kept.length - 1, crossing + boxes.join(crossing) + corner];
  }
  if ((isBoxed || isMarkdown) && kept.endsWith(bar) && !kept.endsWith('\\|'))
    return [kept.length, boxes.join(bar) + bar];
  const crossing = cells || isMarkdown ? bar : (/[^-=─━═\s]/.exec(text)?.[0] ?? '+');
  const added = `${padding(text, edge, isMarkdown ? ' ' : side)}${crossing}${boxes.join(crossing)}`.trimEnd();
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
  let edge = 0;
  let held: BufferedLine[] = [];
  let length = 0;
  let hasStarted = false;

  function hold(line: BufferedLine): void {
    const { text, cells } = line;
    const margin = cells && style.bar !== undefined ? 1 : 0;
    if (text.length <= MAX_COLUMN_WIDTH) edge = Math.max(edge, widthOf(text), widthOf(text.trimEnd()) + margin);
    for (const [at, cell] of cells?.entries() ?? []) {
      if (cell.length <= MAX_COLUMN_WIDTH) widths[at] = Math.max(widths[at], widthOf(cell));
      length += cell.length;
    }
    held.push(line);
  }

  function holdRulesBefore(line: number): void {
    while (style.rules.length > 0 && style.rules[0].line < line) hold(style.rules.shift() as NumberedLine);
  }

  function release(): void {
    for (const each of held) {
      const [kept, added] = extend(each, style, edge, widths);
      const span = { line: each.line, lastLine: each.line };
      if (kept === each.text.length) editor.append(span, added);
      else editor.replace(span, () => [kept, each.text.length], added);
    }
    [held, length, hasStarted] = [[], 0, true];
    editor.flush();
  }

  let unwrittenHeader = header;
  function put({ line = 1, text = '' }: Row, results: OutputRecord): void {
    holdRulesBefore(line);
    hold({ line, text, cells: names.map((_, at) => checkedCell(results[at] ?? '', style, line)) });
  }

  /** The header is added with the first row, because the rule above it is not known until reading has begun. */
  function putHeader(): void {
    if (unwrittenHeader)
      put(unwrittenHeader, style.splitsOnSpaces ? names.map((name) => name.replaceAll(' ', '_')) : names);
    unwrittenHeader = undefined;
  }

  return {
    add(row: Row, results: OutputRecord = []): void {
      putHeader();
      put(row, results);
      if (length > MAX_BUFFERED_LENGTH) release();
    },
    flush(): void {
      if (hasStarted || held.length > MAX_BUFFERED_LINES) release();
    },
    end(isComplete: boolean): void {
      putHeader();
      if (isComplete) holdRulesBefore(Infinity);
      release();
      if (isComplete) editor.end();
    },
  };
}
