// Separates a table's comments and footer from its invalid rows. A line that can be converted is always a row.

import { quote } from '@bxc/arithmetic/errors';
import type { TextSource } from '../../input/text.ts';
import type { TableLayout, TableQuery } from '../detect/header.ts';
import { headerRowOf } from '../detect/header.ts';
import { type Row, type Table, withSiblings } from '../rows.ts';
import { isBlank } from '../syntax/cells.ts';
import { isCommentLine, isRowCount, startsAsComment } from '../syntax/comment-lines.ts';

/** A longer run of text lines is not a footer. The limit bounds the memory that they take. */
const MAX_FOOTER_LINES = 1000;
/** A footer line has a copyright sign or a letter before any digit, or is a horizontal rule. */
const FOOTER_LINE = /^(?:©|[^\d#\p{L}]*\p{L})|^[-=*_]{3,}$/u;

function hasOnlyFirstCell(cells: readonly string[]): boolean {
  for (let index = 1; index < cells.length; index++) if (cells[index] !== '') return false;
  return true;
}

export class CommentFilter {
  /** Buffered lines of text. They are a footer if no row follows them, and otherwise invalid rows. */
  private footer: Row[] = [];
  private isFooterCertain = false;
  private followsBlankLine = false;
  private hasCommentLines: boolean;
  private readonly convertsFirstColumn: boolean;

  constructor(
    private readonly layout: TableLayout,
    private readonly table: Table,
    private readonly query: TableQuery,
    private readonly source: TextSource,
  ) {
    const above = layout.sample.records.slice(0, headerRowOf(layout));
    this.hasCommentLines = above.some((cells) => !isBlank(cells) && startsAsComment(cells[0]));
    this.convertsFirstColumn = layout.columns.includes(0);
  }

  addBlankLine(): void {
    this.followsBlankLine = true;
  }

  /** Adds `row` to `rows`, unless it is a comment or has to be buffered as a possible footer. */
  add(row: Row, cells: readonly string[], rows: Row[]): void {
    const [firstCell] = cells;
    const mayBeComment =
      firstCell[0] === '#' || firstCell[0] === '/' || hasOnlyFirstCell(cells) || this.footer.length > 0;
    if (mayBeComment && row.line === row.lastLine && this.isInvalidRow(row) && this.skipIfComment(row, cells)) return;
    if (this.footer.length > 0) rows.push(...this.footer.splice(0));
    this.followsBlankLine = false;
    rows.push(row);
  }

  end(): void {
    const [firstFooterRow] = this.footer;
    if (!firstFooterRow) return;
    this.table.hasComments = true;
    if (!this.isFooterCertain || this.footer.some(({ cells = [] }) => !/\s/.test(cells[0]))) {
      this.note(
        'FOOTER',
        firstFooterRow,
        'is read as the start of a footer, so it is not converted. If it is data, correct the row.',
      );
    }
  }

  private isInvalidRow(row: Row): boolean {
    // A cell of digits is never a comment. This shortcut avoids parsing every numeral of a one-column table twice.
    if (/^[\d.,+-]+$/.test(row.numeral) && row.error === undefined) return false;
    const isInvalid = ({ numeral }: Row): boolean => numeral !== '' && !this.query.reads(numeral);
    return row.error !== undefined || withSiblings(row).some(isInvalid);
  }

  private skipIfComment(row: Row, cells: readonly string[]): boolean {
    const [firstCell] = cells;
    if (!hasOnlyFirstCell(cells)) return this.skipIfDelimitedComment(row, cells);
    if (isRowCount(firstCell) || firstCell === '```' || isCommentLine(firstCell, this.convertsFirstColumn)) {
      this.hasCommentLines ||= startsAsComment(firstCell);
      this.table.hasComments = true;
      return true;
    }
    if (this.footer.length >= MAX_FOOTER_LINES || !FOOTER_LINE.test(firstCell)) return false;
    if (this.footer.length === 0) {
      // A footer needs two of three signs: a blank line above, too few cells, and several words. The first two make it
      // certain.
      const isShort = (row.cellCount ?? 0) < this.layout.headings.length;
      const isSentence = /\s/.test(firstCell);
      const mayBeFooter = this.followsBlankLine ? isShort || isSentence : isShort && isSentence;
      if (!mayBeFooter) return false;
      this.isFooterCertain = this.followsBlankLine && isShort && !this.table.textStyle?.isAligned;
    }
    this.footer.push(row);
    return true;
  }

  /**
   * A comment that contains the delimiter looks like a row, so it is skipped only in a footer or after other comments.
   */
  private skipIfDelimitedComment(row: Row, cells: readonly string[]): boolean {
    const isProse = startsAsComment(cells[0]) && /^\S+\s+\p{L}/u.test(cells[0]);
    const hasDigits = withSiblings(row).some(({ numeral }) => /\d/.test(numeral) && !/\s/.test(numeral));
    if (hasDigits) return false;
    if (this.footer.length > 0 && this.footer.length < MAX_FOOTER_LINES && /^\p{L}\S*\s/u.test(cells[0])) {
      this.isFooterCertain = false;
      this.footer.push(row);
      return true;
    }
    if (!this.hasCommentLines || !isProse) return false;
    this.table.hasComments = true;
    this.note(
      'DIVIDED_REMARK',
      row,
      'is read as the start of a comment, so it is not converted. If it is data, correct the row.',
    );
    return true;
  }

  private note(code: string, { line, cells = [] }: Row, messageEnd: string): void {
    const { notes, name: file } = this.source;
    notes.add({ code, message: `${quote(cells[0])} ${messageEnd}` }, { line, file });
  }
}
