import type { Note } from '@bxc/convert';

/** Worked steps as plain data: it survives `JSON.stringify` and `postMessage`. */
export interface Explanation {
  /** The expression as it was given. */
  expression: string;
  /** The base of the expression. */
  base: number;
  /** The base of the answer. */
  to: number;
  /** The name of the answer's system, where that is not base `to` with its standard digits. */
  system?: string;
  /** One working for each operation or change of base, in the order that they are done. */
  workings: Working[];
  /** The answer, as `evaluate` writes it. */
  answer: string;
  /** False when `answer` is rounded. */
  exact: boolean;
  /** The notes of `evaluate`. Data that a program builds for the renderers needs none. */
  notes?: Note[];
  /** Other methods that would apply, for the option `method`. */
  methods?: Method[];
}

/** The paper method of a working. `direct` has sentences alone, and no grid. */
export type Method =
  | 'unknown-base'
  | 'missing-digit'
  | 'addition'
  | 'subtraction'
  | 'multiplication'
  | 'division'
  | 'shift'
  | 'place-values'
  | 'repeated-division'
  | 'repeated-multiplication'
  | 'regrouping'
  | 'direct'
  | 'rows'
  | 'lattice'
  | 'division-with-remainder'
  | 'square-root'
  | 'complement'
  | 'reduced-complement'
  | 'subtracting-powers'
  | 'doubling'
  | 'negative-base'
  | 'balanced-base'
  | 'mixed-radix'
  | 'repeating-fraction'
  | 'word-addition'
  | 'flip-and-add'
  | 'negative-weight'
  | 'word'
  | 'fixed-point'
  | 'bit-shift'
  | 'bitwise'
  | 'float'
  | 'bcd'
  | 'bcd-addition'
  | 'gray'
  | 'headings'
  | 'roman'
  | 'excess-3'
  | 'expanded-notation'
  | 'factorial-zeros'
  | 'normalising'
  | 'float-addition'
  | 'ascii'
  | 'bits-needed'
  | 'file-size';

/** One operation, worked as on paper. */
export interface Working {
  method: Method;
  /** What is worked out: `47 + 85`, or `FF from base 16 to base 10`. */
  title: string;
  /** The base in which the arithmetic is done. */
  base: number;
  /** The digits of the result, where they are not the standard ones. Arithmetic in their base uses them too. */
  digits?: OwnDigits;
  /** The main grid, then any side table, such as the multiples of a divisor. */
  grids: Grid[];
  /** At least one step. The last one states the result. */
  steps: Step[];
  /** The result. `…` stands for the middle of a long one, and for the further digits of an inexact one. */
  result: string;
  /** False when `result` is rounded or is the start of an inexact value. */
  exact: boolean;
}

/** The digits of a system such as dozenal. */
export interface OwnDigits {
  /** The name of the system. */
  name: string;
  /** The symbol of each digit, from zero up. */
  symbols: string[];
  /** Other ways to type a digit, each with its symbol. */
  aliases: Record<string, string>;
}

/** One thing that a pupil does. */
export interface Step {
  /** One sentence of plain text. */
  text: string;
  /** The `id` of each cell that the step reads, writes or strikes out. */
  cells: number[];
}

/** Squared paper. Rows and columns count from 0 at the top left, and a square holds at most one cell. */
export interface Grid {
  /** `digits` has a digit or sign in each square. `table` has whole numerals, aligned to the right. */
  layout: 'digits' | 'table';
  /** A heading, on a side table. */
  caption?: string;
  rows: number;
  columns: number;
  /** The column of the units, where each column is a place in the working's base. */
  units?: number;
  /** In reading order. Empty squares are left out. */
  cells: Cell[];
  rules: Rule[];
}

/**
 * What a cell is for. `carry` and `borrow` are written small, above the digits, and may have more than one.
 * `padding` is a zero that only holds a place, `work` is an intermediate value and `label` is a heading or a note.
 */
export type CellRole = 'operand' | 'padding' | 'symbol' | 'carry' | 'borrow' | 'work' | 'result' | 'label';

/** Something written in a square. `step` and the fields that end in `At` are indexes into the working's `steps`. */
export interface Cell {
  /** Unique within the working. */
  id: number;
  row: number;
  column: number;
  text: string;
  role: CellRole;
  /** What a pupil calls the number that it is part of, where no label says so. */
  name?: string;
  /** The step that writes the cell. */
  step: number;
  /** The step that strikes it out. */
  struckAt?: number;
  /** The step that puts a radix point after it. */
  pointAt?: number;
  /** The step that marks it as a repeating digit, with an overline. */
  repeatsAt?: number;
}

/** A line under `row`, from column `from` to column `to`, both included. */
export interface Rule {
  row: number;
  from: number;
  to: number;
  /** The step that draws the line. */
  step: number;
}
