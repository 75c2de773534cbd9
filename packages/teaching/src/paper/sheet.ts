// Builders that a method writes its working with: `Sheet` records the steps, and `GridBuilder` the cells of one grid.
import type { BXCNumber } from '@bxc/arithmetic';
import { type Message, sentenceOf, textOf, type Wording } from '../messages/message.ts';
import { type Alphabet, inAlphabet } from './alphabet.ts';
import type { Cell, CellRole, Grid, Method, Rule, Step, Working } from './explanation.ts';
import { type Title, titleFields } from './title.ts';
import { formatNumber, inBase } from './wording.ts';

/** Labels in the margin are written small, so this many letters fit in one square. */
const LETTERS_PER_SQUARE = 3;

/** A grid that is being filled in. Rows and columns may be negative: `toGrid` renumbers them and drops empty rows. */
export class GridBuilder {
  /** The column of the units, if each column is one place. It lets a prompt ask for "the fives column". */
  units: number | undefined;
  private readonly cells: Cell[] = [];
  private readonly rules: Rule[] = [];

  constructor(
    readonly sheet: Sheet,
    private readonly layoutAndCaption: Pick<Grid, 'layout' | 'caption'>,
  ) {}

  /** Writes a cell. A string keeps `.` as its radix point, so that the cell can be read back and marked. */
  write(row: number, column: number, content: Message | string, role: CellRole): Cell {
    const text = typeof content === 'string' ? content : textOf(content, this.sheet.wording);
    const cell = { id: this.sheet.nextId(), row, column, text, role, step: this.sheet.step };
    this.cells.push(cell);
    this.sheet.includeInStep(cell);
    return cell;
  }

  /** Writes one cell after another, from `column` to the right. */
  writeRow(row: number, column: number, texts: readonly (Message | string)[], role: CellRole): Cell[] {
    return texts.map((text, index) => this.write(row, column + index, text, role));
  }

  /** Writes a label for a row of digits, in the right margin. */
  label(row: number, text: Message | string): void {
    this.write(row, Infinity, text, 'label');
  }

  /** Draws a line under a row, which must have cells. An infinite column means the edge of the grid. */
  rule(row: number, from: number, to: number): Rule {
    const rule = { row, from, to, step: this.sheet.step };
    this.rules.push(rule);
    return rule;
  }

  toGrid(): Grid {
    const { cells, rules, units } = this;
    cells.sort((a, b) => a.row - b.row || a.column - b.column);
    const rowIndices = new Map([...new Set(cells.map((cell) => cell.row))].map((row, index) => [row, index]));
    const left = cells.reduce((min, cell) => Math.min(min, cell.column), Infinity);
    const isInMargin = (cell: Cell): boolean => cell.column === Infinity;
    const right = cells.reduce((max, cell) => (isInMargin(cell) ? max : Math.max(max, cell.column)), -Infinity);
    const width = right - left + 1;
    const longestLabel = Math.max(0, ...cells.filter(isInMargin).map(({ text }) => text.length));
    const rowOf = ({ row }: Cell | Rule): number => rowIndices.get(row) as number;
    // Adding 0 turns a negative zero, which JSON cannot hold, into zero.
    const columnOf = (column: number): number => Math.min(Math.max(column, left), right) - left + 0;
    return {
      ...this.layoutAndCaption,
      rows: rowIndices.size,
      columns: width + Math.ceil(longestLabel / LETTERS_PER_SQUARE),
      ...(units !== undefined && { units: units - left + 0 }),
      cells: cells.map((cell) => ({
        ...cell,
        row: rowOf(cell),
        column: isInMargin(cell) ? width : columnOf(cell.column),
      })),
      rules: rules.map((rule) => ({ ...rule, row: rowOf(rule), from: columnOf(rule.from), to: columnOf(rule.to) })),
    };
  }
}

/** Gives cells the name that prompts use for them, such as "quotient". The name is not shown in the grid. */
export function nameCells(name: Message, cells: Cell[], wording: Wording): Cell[] {
  const text = textOf(name, wording);
  for (const cell of cells) cell.name = text;
  return cells;
}

export interface SheetOptions {
  /** Usually `lesson.wording`. */
  readonly wording: Wording;
  /** The number of whole digits that each operand was typed with, keyed by the text of its magnitude. */
  readonly typedWidths?: ReadonlyMap<string, number>;
  /** The digit symbols of the result. */
  readonly alphabet?: Alphabet;
  /** The digit symbols of the operands, which differ from the result's only in a change of base. */
  readonly operandAlphabet?: Alphabet;
}

/** Records one working. Cells that are written or marked belong to the step that the next `addStep` describes. */
export class Sheet {
  private readonly steps: Step[] = [];
  private readonly grids: GridBuilder[] = [];
  private readonly stepCellIds = new Set<number>();
  private cellCount = 0;

  private readonly typedWidths: SheetOptions['typedWidths'];
  readonly wording: Wording;
  readonly alphabet: Alphabet;
  readonly operandAlphabet: Alphabet;

  constructor(
    private readonly title: Title,
    readonly base: number,
    options: SheetOptions,
  ) {
    this.wording = options.wording;
    this.typedWidths = options.typedWidths;
    this.alphabet = options.alphabet;
    this.operandAlphabet = options.operandAlphabet;
  }

  /** Formats a value with the result's digit symbols. A JavaScript number is first converted to the sheet's base. */
  format(value: BXCNumber | number): string {
    return inAlphabet(typeof value === 'number' ? inBase(value, this.base) : formatNumber(value), this.alphabet);
  }

  /** Returns the number of whole digits that a number was typed with if it had leading zeros, and otherwise 0. */
  widthOf(value: BXCNumber): number {
    return this.typedWidths?.get(value.abs().toString()) ?? 0;
  }

  /** The index of the step that is being written. */
  get step(): number {
    return this.steps.length;
  }

  nextId(): number {
    return this.cellCount++;
  }

  addGrid(layout: Grid['layout'], caption?: Message | string): GridBuilder {
    const grid = new GridBuilder(this, caption ? { layout, caption: textOf(caption, this.wording) } : { layout });
    this.grids.push(grid);
    return grid;
  }

  includeInStep(cell: Cell): void {
    this.stepCellIds.add(cell.id);
  }

  /** Records that the current step strikes out the cell, puts a point after it, or marks it as repeating. */
  mark(cell: Cell, mark: 'struckAt' | 'pointAt' | 'repeatsAt'): void {
    cell[mark] = this.step;
    this.includeInStep(cell);
  }

  /** Ends the current step with its sentence. `cellsRead` lists the cells that the step uses but did not write. */
  addStep(message: Message, cellsRead: readonly Cell[] = []): void {
    for (const cell of cellsRead) this.includeInStep(cell);
    this.steps.push({ ...sentenceOf(message, this.wording), cells: [...this.stepCellIds].sort((a, b) => a - b) });
    this.stepCellIds.clear();
  }

  /** Returns the finished working. A result given as text is used unchanged, and is inexact if it ends in `…`. */
  finish(method: Method, result: BXCNumber | string): Working {
    const { title, base, steps, alphabet } = this;
    const grids = this.grids.map((grid) => grid.toGrid());
    const text = typeof result === 'string' ? result : this.format(result);
    return {
      method,
      ...titleFields(title, this.wording),
      base,
      ...(alphabet && { digits: alphabet }),
      grids,
      steps,
      result: text,
      exact: !text.endsWith('…'),
    };
  }
}
