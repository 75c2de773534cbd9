// Lays out a worksheet's questions on the page, for every output format. Lengths are in millimetres.
import type { Cell, Grid } from '../paper/explanation.ts';
import type { Exercise } from '../practice/exercise.ts';
import { withoutMargin } from '../render/layout.ts';
import type { Handout } from './handout.ts';

/** An empty grid for the pupil's working. Only its headings are filled in. */
export interface BlankGrid {
  readonly layout: Grid['layout'];
  readonly widths: readonly number[];
  readonly rows: readonly (readonly string[])[];
  /** For a lattice that fits, its boxes and diagonals with no digits. An HTML worksheet draws this instead. */
  readonly lattice?: Grid;
}

export interface PlacedQuestion {
  readonly question: string;
  readonly grids: readonly BlankGrid[];
  /** How many questions of this width fit side by side. */
  readonly across: 1 | 2 | 3;
  /** False if the question's text alone may be longer than a page. */
  readonly fitsPage: boolean;
}

/** The width of A4 inside margins of 18 mm. US Letter is wider, so it fits too. */
export const PAGE_WIDTH = 174;
/** The width of the margin that holds a question's number. */
export const NUMBER_WIDTH = 8;
export const GUTTER = 3;
export const SQUARE_SIZE = 6;
export const MAX_CELL_WIDTH = 72;

const MAX_GRIDS = 4;
/** The limit on a question's lines of text plus its grid rows, so that it fits on a page below the title. */
const MAX_LINES = 32;
const MAX_COLUMNS = 40;
const LETTER_WIDTH = 2;
/** A question that needs more lines than this gets a wider column. */
const COMFORTABLE_LINES = 4;

export const columnWidth = (across: number): number => PAGE_WIDTH / across - NUMBER_WIDTH - GUTTER;
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

const FULL_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60]/gu;

/** Returns the width of a text in Latin letters. A Chinese, Japanese or Korean character takes two, and an accent none. */
export const printedWidth = (text: string): number =>
  [...text.replace(/\p{Mn}/gu, '').replace(FULL_WIDTH, '  ')].length;

/** Returns whether a label is only words, in any language. A label with a numeral or a formula may give work away. */
const isOnlyWords = (text: string): boolean => /(?![A-Z])\p{L}/u.test(text) && !/[\p{N}=+×÷−^]/u.test(text);

const lineCount = (question: string, across: number): number =>
  Math.ceil((printedWidth(question) * LETTER_WIDTH) / columnWidth(across));

/** Returns the width that a cell needs. Handwriting needs more room than a printed label. */
const widthOf = ({ role, text }: Cell): number =>
  Math.ceil(role === 'label' ? 1.6 * printedWidth(text) + 2 : 2.4 * text.length + (role === 'symbol' ? 2 : 5));

function widthsOf({ layout, cells }: Grid, columns: number): number[] {
  const widths: number[] = Array(columns).fill(SQUARE_SIZE);
  for (const cell of cells) {
    if (cell.column < columns && (layout === 'table' || cell.role === 'label'))
      widths[cell.column] = Math.max(widths[cell.column], widthOf(cell));
  }
  const cappedAt = (limit: number): number[] => widths.map((width) => Math.min(width, limit));
  let maxWidth = MAX_CELL_WIDTH;
  while (sum(cappedAt(maxWidth)) > columnWidth(1)) maxWidth--;
  return cappedAt(maxWidth);
}

function blankGridOf(grid: Grid, maxRows: number): BlankGrid {
  const { layout, cells } = grid;
  // A spare row and column keep the grid from revealing the length of the answer.
  const height = Math.min(maxRows, grid.rows + (layout === 'digits' || grid.columns > 2 ? 1 : 0));
  const columns = Math.min(MAX_COLUMNS, grid.columns + (layout === 'digits' ? 1 : 0));
  const rows = Array.from({ length: height }, (): string[] => Array(columns).fill(''));
  const hasHeadings = cells.every(({ row, role }) => row > 0 || role === 'label');
  for (const { role, text, row, column } of cells) {
    const isHeading = role === 'label' && (isOnlyWords(text) || (hasHeadings && row === 0));
    if (isHeading && row < height && column < columns) rows[row][column] = text;
  }
  return { layout, widths: widthsOf(grid, columns), rows };
}

function blankGrids({ question, explanation }: Exercise): BlankGrid[] {
  const grids = explanation.workings.flatMap((working) => working.grids).filter(({ caption }) => !caption);
  const blanks: BlankGrid[] = [];
  let linesLeft = MAX_LINES - Math.max(COMFORTABLE_LINES, lineCount(question, 1));
  for (const grid of grids.slice(0, MAX_GRIDS)) {
    if (linesLeft < 2) break;
    const blank = blankGridOf(withoutMargin(grid).grid, linesLeft);
    const isLattice = explanation.workings.some(({ method, grids }) => method === 'lattice' && grids.includes(grid));
    const fits = blank.rows.length >= grid.rows && grid.columns * SQUARE_SIZE <= columnWidth(1);
    const lattice = { ...grid, cells: grid.cells.filter(({ role }) => role === 'symbol') };
    blanks.push(isLattice && fits ? { ...blank, lattice } : blank);
    linesLeft -= blank.rows.length;
  }
  return blanks;
}

/** Sets the questions in three equal columns if they fit, and otherwise two. A wider question takes a whole row. */
export function placeQuestions({ exercises, grids: hasGrids }: Handout): PlacedQuestion[] {
  const questions = exercises.map((exercise) => ({
    question: exercise.question,
    grids: hasGrids ? blankGrids(exercise) : [],
    fitsPage: lineCount(exercise.question, 1) <= MAX_LINES,
  }));
  const fits = ({ question, grids }: Omit<PlacedQuestion, 'across'>, across: number): boolean =>
    lineCount(question, across) <= COMFORTABLE_LINES && grids.every(({ widths }) => sum(widths) <= columnWidth(across));
  const across = questions.every((question) => fits(question, 3) || !fits(question, 2)) ? 3 : 2;
  return questions.map((question) => ({ ...question, across: fits(question, across) ? across : 1 }));
}
