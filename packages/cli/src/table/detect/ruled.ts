// Tables with bars between their cells and a rule under their header: Markdown, psql, MySQL, SQLite and the like.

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
/** A document may have many tables, and each try reads all of its head. */
const MAX_TABLES = 50;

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

/** Among the rows, `| - | - |` is one of them. */
function isUnbrokenRule(text: string): boolean {
  return isRule(text) && !/\s/.test(text.trim()) && /[-=─━═]{3}/.test(text);
}

function piecesOf(text: string, { bar, isMarkdown, hasLeftEdge }: Frame): string[] {
  const pieces = text.trim().split(isMarkdown ? /(?<!\\)\|/ : bar);
  // Markdown's outer bars may be left out, row by row.
  if (!isMarkdown && !hasLeftEdge) return pieces;
  return pieces.slice(pieces[0] === '' ? 1 : 0, pieces.at(-1) === '' ? -1 : undefined);
}

function cellOf(piece: string, { isMarkdown }: Frame): string {
  return isMarkdown ? piece.trim().replace(EMPHASIS, '$2').replaceAll('\\|', '|') : piece.trim();
}

function frameAt(lines: readonly string[], header: number): Frame | undefined {
  const [text, rule] = [lines[header], lines[header + 1] ?? ''];
  if (!isRule(rule) || isRule(text)) return undefined;
  // psql draws one column with no bar, and indents its heading. A title that is underlined has no indent.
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

/** A sample for each table, from the first on. */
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
