// Detects and parses tables with bars between their cells and a horizontal rule under their header, as in Markdown and
// the output of psql, MySQL and SQLite.

import type { LineParser } from '../rows.ts';
import { cellCountMessage } from '../syntax/cells.ts';
import type { Sample } from './sample.ts';
import { textTableSample } from './sample.ts';

const BAR = /[|│┃║]/;
/** U+2500 to U+257F are the box-drawing characters. */
const RULE_CHARACTERS = /^[-=+|:\s\u2500-\u257f]+$/;
const STROKE = /[-=─━═]/;
const MARKDOWN_RULE_CELL = /^\s*:?-+:?\s*$/;
const EMPHASIS = /^(`|\*\*)([^`*]+)\1$/;
/** Limits the tables that are tried in one document, because each try parses all the sampled lines. */
const MAX_TABLES = 50;

/** A table's borders. `top` is the index of its first line, which is a rule or else the header. */
interface Frame {
  readonly top: number;
  readonly header: number;
  readonly bar: string;
  readonly isMarkdown: boolean;
  readonly hasLeftEdge: boolean;
}

function isRule(text: string): boolean {
  return RULE_CHARACTERS.test(text) && STROKE.test(text);
}

/** A stricter test for a rule, with no spaces allowed, because `| - | - |` among the rows is itself a row. */
function isUnbrokenRule(text: string): boolean {
  return isRule(text) && !/\s/.test(text.trim()) && /[-=─━═]{3}/.test(text);
}

function piecesOf(text: string, { bar, isMarkdown, hasLeftEdge }: Frame): string[] {
  const pieces = text.trim().split(isMarkdown ? /(?<!\\)\|/ : bar);
  // In Markdown the outer bars are optional in each row.
  if (!isMarkdown && !hasLeftEdge) return pieces;
  return pieces.slice(pieces[0] === '' ? 1 : 0, pieces.at(-1) === '' ? -1 : undefined);
}

function cellOf(piece: string, { isMarkdown }: Frame): string {
  return isMarkdown ? piece.trim().replace(EMPHASIS, '$2').replaceAll('\\|', '|') : piece.trim();
}

function frameAt(lines: readonly string[], header: number): Frame | undefined {
  const [text, rule] = [lines[header], lines[header + 1] ?? ''];
  if (!isRule(rule) || isRule(text)) return undefined;
  // psql prints a single column without bars. Its heading is indented, unlike an underlined title.
  const bar = BAR.exec(text)?.[0] ?? (/^ +\S/.test(text) && /^-{3,}$/.test(rule) ? '|' : undefined);
  if (bar === undefined) return undefined;
  const top = isUnbrokenRule(lines[header - 1] ?? '') && text.trim()[0] === bar ? header - 1 : header;
  const hasBarsInRule = rule.includes('|') && !rule.includes('+');
  const frame = {
    top,
    header,
    bar,
    isMarkdown: hasBarsInRule,
    hasLeftEdge: text.trim()[0] === bar && !/^\s*-{2}/.test(rule),
  };
  const isValid = hasBarsInRule
    ? piecesOf(rule, frame).every((cell) => MARKDOWN_RULE_CELL.test(cell))
    : isUnbrokenRule(rule);
  return isValid ? frame : undefined;
}

function createLineParser(frame: Frame): LineParser {
  const { top, header, bar, hasLeftEdge } = frame;
  let width = 0;
  let followsBlankLine = false;
  let hasEnded = false;
  return (text, index, next) => {
    if (index < top || hasEnded) return 'outside';
    if (index <= header + 1 && index !== header) return 'rule';
    const hasBars = hasLeftEdge ? text.trim()[0] === bar : text.includes(bar);
    if (text.trim() === '') followsBlankLine = true;
    if (followsBlankLine) {
      hasEnded = hasBars && !isRule(text) && isRule(next) && !/^\s*[└┗╚╰]/.test(next);
      if (hasEnded) return 'another';
      if (!hasBars && (width > 1 || hasLeftEdge || text[0] !== ' ')) return 'outside';
      followsBlankLine = false;
    }
    if (isUnbrokenRule(text)) return 'rule';
    const cells = piecesOf(text, frame).map((piece) => cellOf(piece, frame));
    width ||= cells.length;
    if (cells.length === width) return { cells };
    return {
      cells: cells.length > 0 ? cells : [text],
      error: cellCountMessage(cells.length, width),
    };
  };
}

/** Yields a sample for each table in the lines, in order. */
export function* ruledSamples(lines: readonly string[]): Generator<Sample> {
  let count = 0;
  let isInTable = false;
  for (let header = 0; header < lines.length && count < MAX_TABLES; header++) {
    if (lines[header].trim() === '') isInTable = false;
    const frame = isInTable ? undefined : frameAt(lines, header);
    if (!frame) continue;
    isInTable = true;
    count++;
    const { bar, isMarkdown, hasLeftEdge } = frame;
    const style = {
      bar,
      isMarkdown,
      isBoxed: hasLeftEdge && !isMarkdown,
      createParser: (): LineParser => createLineParser(frame),
    };
    yield textTableSample(lines, style);
  }
}
