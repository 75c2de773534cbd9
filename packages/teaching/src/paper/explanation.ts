// The public types of worked steps.
import type { Note } from '@bxc/convert';
import type { MessageValues } from '../messages/message.ts';

/** Worked steps as plain data: it survives `JSON.stringify` and `postMessage`. */
export interface Explanation {
  /** The expression as it was given. */
  expression: string;
  /** The base of the expression. */
  base: number;
  /** The base of the answer. */
  to: number;
  /** The name of the answer's system. It is absent if that is base `to` with the standard digits. */
  system?: string;
  /**
   * The radix point, if `format.point` chose one other than `.`. Sentences and titles already have it. Cells keep `.`,
   * which the renderers replace, and so does the `result` that a paper method finds.
   */
  point?: string;
  /** One working for each operation or change of base, in the order that they are done. */
  workings: Working[];
  /** The answer, as `evaluate` writes it. Any words in it, as in `base 7`, are translated. */
  answer: string;
  /** False when `answer` is rounded. */
  exact: boolean;
  /** The notes that `evaluate` gives. `explain` always sets this, and the renderers do not need it. */
  notes?: Note[];
  /** The other methods that apply here, any of which can be passed as the option `method`. */
  methods?: Method[];
}

/** The pencil-and-paper method that a working uses. `direct` has only sentences, and no grid. */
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
  | 'file-size'
  | 'fractions'
  | 'euclid'
  | 'power'
  | 'karatsuba';

/** One operation or conversion, worked out as on paper. */
export interface Working {
  /** The method that is used. */
  method: Method;
  /** What is worked out: `47 + 85`, or `FF from base 16 to base 10`. */
  title: string;
  /**
   * True if `title` is a calculation in `base` whose value is `result`, and false if it describes a task, such as a
   * change of base. If the field is missing, the renderers decide from the English of `title`.
   */
  isCalculation?: boolean;
  /** The base in which the arithmetic is done. */
  base: number;
  /**
   * The result's digit symbols, if they are not the standard ones. Arithmetic in their base is written with them too.
   */
  digits?: OwnDigits;
  /** The main grid, then any side table, such as the multiples of a divisor. */
  grids: Grid[];
  /** At least one step. The last one states the result. */
  steps: Step[];
  /** The result. `…` replaces the middle of a very long result, and the further digits of an inexact one. */
  result: string;
  /** False when `result` is rounded or is the start of an inexact value. */
  exact: boolean;
}

/** The digit symbols of a system that has its own, such as dozenal. */
export interface OwnDigits {
  /** The name of the system. */
  name: string;
  /** The symbol of each digit, from zero up. */
  symbols: string[];
  /** Maps each other way of typing a digit to that digit's symbol. */
  aliases: Record<string, string>;
}

/** One thing that a pupil does. */
export interface Step {
  /** One sentence of plain text. */
  text: string;
  /** The key of the sentence in `messages`. `explain` always sets this and `values`, and the renderers need neither. */
  code?: string;
  /** The arguments of the sentence's template. */
  values?: MessageValues;
  /** The `id` of each cell that the step reads, writes or strikes out. */
  cells: number[];
}

/** Squared paper. Rows and columns count from 0 at the top left, and a square holds at most one cell. */
export interface Grid {
  /** `digits` has a digit or sign in each square. `table` has whole numerals, aligned to the right. */
  layout: 'digits' | 'table';
  /** The heading of a side table. The main grid has none. */
  caption?: string;
  /** The number of rows. */
  rows: number;
  /** The number of columns. */
  columns: number;
  /** The column of the units digit. It is set only if each column is one place in the working's base. */
  units?: number;
  /** The cells, in reading order. Empty squares are left out. */
  cells: Cell[];
  /** The horizontal lines. */
  rules: Rule[];
}

/**
 * What a cell is for. A `carry` or `borrow` is written small, above the digits, and may have several digits. `padding`
 * is a zero that only holds a place, `work` is an intermediate value, and `label` is a heading or a note.
 */
export type CellRole = 'operand' | 'padding' | 'symbol' | 'carry' | 'borrow' | 'work' | 'result' | 'label';

/** Something written in a square. `step` and the fields that end in `At` are indexes into the working's `steps`. */
export interface Cell {
  /** Identifies the cell within its working. Cells are numbered in the order in which they are written. */
  id: number;
  row: number;
  column: number;
  text: string;
  role: CellRole;
  /** The name of the number that the cell is part of, such as `quotient`, if no label in the grid gives it. */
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
