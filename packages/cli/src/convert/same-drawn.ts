// `--format same` for a table that is drawn for the eye: its rows and its rules gain columns that line up.

import { quote } from '@bxc/arithmetic/errors';
import stringWidth from 'string-width';
import { Failure, onLine } from '../errors/failure.ts';
import type { Original } from '../input/original.ts';
import type { Drawing, DrawnLine, Row } from '../input/rows.ts';
import type { StoredRecord } from '../records/writer.ts';
import type { Results } from './results.ts';

/** The lines that are measured before any is written. A later, wider cell widens its column from there on. */
const MEASURED_LINES = 10_000;
const MEASURED_LENGTH = 1 << 22;
/** A longer cell sticks out, so that one huge numeral does not pad every other row. */
const WIDEST_CELL = 1000;
/** What a corner at the right becomes when the rule goes on. */
const CROSSINGS = new Map([...'┐┤┘╮╯┓┫┛┩╗╣╝╕╡╛'].map((corner, at) => [corner, '┬┼┴┬┴┳╋┻╇╦╬╩╤╪╧'[at]]));

interface HeldLine extends DrawnLine {
  /** Undefined for a rule. */
  readonly cells?: readonly string[];
}

function widthOf(text: string): number {
  return text.length > WIDEST_CELL || /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

function gap(text: string, width: number, fill = ' '): string {
  return fill.repeat(Math.max(0, width - widthOf(text)));
}

function checkedCell(cell: string, { bar, isMarkdown, goesByWords }: Drawing, line: number | undefined): string {
  const written = isMarkdown ? cell.replaceAll('|', '\\|') : cell;
  const isDivided = bar === undefined ? (goesByWords ? /\s/ : /\s\s/).test(cell) : !isMarkdown && cell.includes(bar);
  if (!isDivided && !/[\t\r\n]|^\s|\s$/.test(cell)) return written;
  const advice = 'Give --format csv and another --output.';
  throw onLine(line, new Failure(`${quote(cell)} would not be one cell in a table of this kind. ${advice}`));
}

/** How much of the line stays, and what follows that. `edge` is where the old columns end. */
function extend({ text, cells }: HeldLine, drawing: Drawing, edge: number, widths: number[]): [number, string] {
  const { bar, isMarkdown, isBoxed } = drawing;
  const kept = text.trimEnd();
  const stroke = /[-=─━═]/.exec(text)?.[0] ?? '-';
  const padded = widths.map((width, at) => (cells ? cells[at] + gap(cells[at], width) : stroke.repeat(width)));
  if (bar === undefined) return [text.length, `${gap(text, edge)}  ${padded.join('  ')}`.trimEnd()];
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
  const added = `${gap(text, edge, isMarkdown ? ' ' : side)}${crossing}${boxes.join(crossing)}`.trimEnd();
  // Markdown takes a bar at the end of a row for its edge, so an empty last cell needs one more.
  return [text.length, isMarkdown && added.endsWith(bar) ? `${added} ${bar}` : added];
}

export function drawnResults(
  original: Original,
  drawing: Drawing,
  header: Row | undefined,
  names: readonly string[],
): Results {
  const widths = names.map(() => 1);
  let edge = 0;
  let held: HeldLine[] = [];
  let length = 0;
  let hasStarted = false;

  function hold(line: HeldLine): void {
    const { text, cells } = line;
    const margin = cells && drawing.bar !== undefined ? 1 : 0;
    if (text.length <= WIDEST_CELL) edge = Math.max(edge, widthOf(text), widthOf(text.trimEnd()) + margin);
    for (const [at, cell] of cells?.entries() ?? []) {
      if (cell.length <= WIDEST_CELL) widths[at] = Math.max(widths[at], widthOf(cell));
      length += cell.length;
    }
    held.push(line);
  }

  function holdRulesBefore(line: number): void {
    while (drawing.rules.length > 0 && drawing.rules[0].line < line) hold(drawing.rules.shift() as DrawnLine);
  }

  function release(): void {
    for (const each of held) {
      const [kept, added] = extend(each, drawing, edge, widths);
      const span = { line: each.line, lastLine: each.line };
      if (kept === each.text.length) original.append(span, added);
      else original.replace(span, () => [kept, each.text.length], added);
    }
    [held, length, hasStarted] = [[], 0, true];
    original.flush();
  }

  let unwrittenHeader = header;
  function put({ line = 1, text = '' }: Row, results: StoredRecord): void {
    holdRulesBefore(line);
    hold({ line, text, cells: names.map((_, at) => checkedCell(results[at] ?? '', drawing, line)) });
  }

  /** The rule above the header is known only once the reading has begun. */
  function putHeader(): void {
    if (unwrittenHeader)
      put(unwrittenHeader, drawing.goesByWords ? names.map((name) => name.replaceAll(' ', '_')) : names);
    unwrittenHeader = undefined;
  }

  return {
    add(row: Row, results: StoredRecord = []): void {
      putHeader();
      put(row, results);
      if (length > MEASURED_LENGTH) release();
    },
    flush(): void {
      if (hasStarted || held.length > MEASURED_LINES) release();
    },
    end(isWhole: boolean): void {
      putHeader();
      if (isWhole) holdRulesBefore(Infinity);
      release();
      if (isWhole) original.end();
    },
  };
}
