// Tells the lines of a table that are no rows from the rows that are bad. A line that can be converted is a row.

import { quote } from '@bxc/arithmetic/errors';
import { isMarkedRemark, isRowCount, startsAsRemark } from '../input/remark-lines.ts';
import { type Row, type Table, withSiblings } from '../input/rows.ts';
import type { TextSource } from '../input/text.ts';
import { isBlank } from './dialect.ts';
import type { Layout, Wanted } from './layout.ts';

/** More lines than this are not a footer, and must not fill the memory. */
const LONGEST_FOOTER = 1000;
/** Words before any figure, or a line of strokes. */
const FOOTER_LINE = /^(?:©|[^\d#\p{L}]*\p{L})|^[-=*_]{3,}$/u;

function isAlone(cells: readonly string[]): boolean {
  for (let index = 1; index < cells.length; index++) if (cells[index] !== '') return false;
  return true;
}

export class Remarks {
  /** Lines of text that are a footer if no row follows them, and otherwise bad rows. */
  private footer: Row[] = [];
  private isFooterSure = false;
  private followsGap = false;
  private hasMarkedLines: boolean;
  private readonly wantsFirstCell: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly table: Table,
    private readonly wanted: Wanted,
    private readonly source: TextSource,
  ) {
    const above = layout.sample.records.slice(0, layout.skipped - Number(layout.hasHeader));
    this.hasMarkedLines = above.some((cells) => !isBlank(cells) && startsAsRemark(cells[0]));
    this.wantsFirstCell = layout.columns.includes(0);
  }

  passGap(): void {
    this.followsGap = true;
  }

  /** Adds `row` to `rows` unless it is a remark, or may yet prove to be one. */
  sort(row: Row, cells: readonly string[], rows: Row[]): void {
    const [first] = cells;
    const isSuspect = first[0] === '#' || first[0] === '/' || isAlone(cells) || this.footer.length > 0;
    if (isSuspect && row.line === row.lastLine && this.isBad(row) && this.take(row, cells)) return;
    if (this.footer.length > 0) rows.push(...this.footer.splice(0));
    this.followsGap = false;
    rows.push(row);
  }

  end(): void {
    const [first] = this.footer;
    if (!first) return;
    this.table.hasRemarks = true;
    if (!this.isFooterSure || this.footer.some(({ cells = [] }) => !/\s/.test(cells[0]))) {
      this.note('FOOTER', first, 'starts a footer, and is not converted. If it is a row, correct it.');
    }
  }

  private isBad(row: Row): boolean {
    // Figures alone never make a remark, and a column of them should not be read twice.
    if (/^[\d.,+-]+$/.test(row.numeral) && row.fault === undefined) return false;
    const isUnread = ({ numeral }: Row): boolean => numeral !== '' && !this.wanted.reads(numeral);
    return row.fault !== undefined || withSiblings(row).some(isUnread);
  }

  private take(row: Row, cells: readonly string[]): boolean {
    const [first] = cells;
    if (!isAlone(cells)) return this.takeDivided(row, cells);
    if (isRowCount(first) || first === '```' || isMarkedRemark(first, this.wantsFirstCell)) {
      this.hasMarkedLines ||= startsAsRemark(first);
      this.table.hasRemarks = true;
      return true;
    }
    if (this.footer.length >= LONGEST_FOOTER || !FOOTER_LINE.test(first)) return false;
    if (this.footer.length === 0) {
      // A line that lacks the table's delimiters and stands apart is no row. One of the two leaves a doubt.
      const isShort = (row.cellCount ?? 0) < this.layout.headings.length;
      const isSentence = /\s/.test(first);
      const mayBeFooter = this.followsGap ? isShort || isSentence : isShort && isSentence;
      if (!mayBeFooter) return false;
      this.isFooterSure = this.followsGap && isShort && !this.table.drawing?.isAligned;
    }
    this.footer.push(row);
    return true;
  }

  /** A remark with the delimiter in it looks like a row, so it must follow a footer's start, or other remarks. */
  private takeDivided(row: Row, cells: readonly string[]): boolean {
    const isProse = startsAsRemark(cells[0]) && /^\S+\s+\p{L}/u.test(cells[0]);
    const hasFigures = withSiblings(row).some(({ numeral }) => /\d/.test(numeral) && !/\s/.test(numeral));
    if (hasFigures) return false;
    if (this.footer.length > 0 && this.footer.length < LONGEST_FOOTER && /^\p{L}\S*\s/u.test(cells[0])) {
      this.isFooterSure = false;
      this.footer.push(row);
      return true;
    }
    if (!this.hasMarkedLines || !isProse) return false;
    this.table.hasRemarks = true;
    this.note('DIVIDED_REMARK', row, 'starts a remark, and is not converted. If it is a row, correct it.');
    return true;
  }

  private note(code: string, { line, cells = [] }: Row, ending: string): void {
    const { notes, name: file } = this.source;
    notes.add({ code, message: `${quote(cells[0])} ${ending}` }, { line, file });
  }
}
