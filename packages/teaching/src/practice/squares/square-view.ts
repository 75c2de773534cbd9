// Looks up what surrounds a square. Prompts are built from positions, roles and numerals, and never from the words of
// a label, so they are the same for a translated exercise and for one that an earlier release stored.
import type { Message } from '../../messages/message.ts';
import { mustBe, record } from '../../paper/check.ts';
import type { Cell, Grid, Working } from '../../paper/explanation.ts';

/**
 * What a square holds, which decides how an entry is read. A `number` or `fraction` is in the working's base, a `digit`
 * or `code` is in the base that is converted to, and a `field` or `mantissa` is bits with a fixed width.
 */
export type Content =
  | 'number'
  | 'fraction'
  | 'decimal'
  | 'digit'
  | 'code'
  | 'field'
  | 'mantissa'
  | 'roman'
  | 'character'
  | 'polynomial'
  | 'roots';

export interface SquareQuestion {
  readonly prompt: Message;
  /** The default is `number`. */
  readonly content?: Content;
  readonly unit?: string;
}

/** Returns the question for a square, or undefined if the square is not of the kind that it knows. */
export type Asker = (square: SquareView) => SquareQuestion | undefined;

export const mainCellsOf = ({ grids }: Working): Cell[] =>
  grids.filter((grid) => !grid.caption).flatMap((grid) => grid.cells);

export const isNumeral = ({ role }: Cell): boolean => role !== 'label' && role !== 'symbol';

export const joined = (cells: readonly Cell[], separator = ''): string => cells.map(({ text }) => text).join(separator);

/** Joins numerals with an operator, with brackets around a negative one that follows it. */
export const calculationOf = (numerals: readonly string[], operator: string): string =>
  numerals.map((text, index) => (index > 0 && /^[-−]/.test(text) ? `(${text})` : text)).join(` ${operator} `);

export class SquareView {
  readonly grid: Grid;
  /** The cells that the square's step reads, in reading order. */
  readonly sources: Cell[];
  /** The numerals that the square's step writes in this grid, in reading order. */
  readonly written: Cell[];

  constructor(
    readonly working: Working,
    readonly cell: Cell,
  ) {
    this.grid = working.grids.find(({ cells }) => cells.includes(cell)) as Grid;
    record({ cells: mustBe('an array', Array.isArray) })(working.steps[cell.step], `The step of cell ${cell.id}`);
    const stepCellIds = new Set(working.steps[cell.step].cells);
    this.sources = mainCellsOf(working).filter(({ id, step }) => stepCellIds.has(id) && step < cell.step);
    this.written = this.grid.cells.filter((other) => other.step === cell.step && isNumeral(other));
  }

  at(row: number, column: number): Cell | undefined {
    return this.grid.cells.find((cell) => cell.row === row && cell.column === column);
  }

  /** Returns the text of a square, which is empty if nothing is written there. */
  text(row: number, column: number): string {
    return this.at(row, column)?.text ?? '';
  }

  /** Returns the cells of a row, without its labels and signs. */
  numerals(row: number): Cell[] {
    return this.grid.cells.filter((cell) => cell.row === row && isNumeral(cell));
  }

  hasSymbol(row: number, symbol: string): boolean {
    return this.grid.cells.some((cell) => cell.row === row && cell.role === 'symbol' && cell.text === symbol);
  }

  /** Counts the square's position among the digits that its step writes in its row, from the end that comes first. */
  position(): { position: number; end: 'left' | 'right'; count: number } {
    const digits = this.written.filter(({ row }) => row === this.cell.row);
    const position = digits.filter(({ id }) => id <= this.cell.id).length;
    return { position, end: digits[0].id > digits[digits.length - 1].id ? 'right' : 'left', count: digits.length };
  }
}
