import type { Grid } from '../paper/explanation.ts';
import type { Exercise } from '../practice/exercise.ts';

/** A worksheet whose options have been checked. */
export interface Handout {
  readonly title: string;
  readonly exercises: readonly Exercise[];
  readonly answers: boolean | 'working';
}

const MOST_GRIDS = 4;
const MOST_ROWS = 30;
const MOST_SQUARES = 24;

/** Room for the working: its grids, with nothing in them but the headings of a table. */
export function blankGrids({ explanation }: Exercise): Grid[] {
  return explanation.workings
    .flatMap(({ grids }) => grids.filter((grid) => !grid.caption))
    .slice(0, MOST_GRIDS)
    .map(({ layout, rows, columns, cells }) => ({
      layout,
      // A square to spare each way keeps the grid from telling the length of the answer.
      rows: Math.min(MOST_ROWS, rows + (layout === 'digits' || columns > 2 ? 1 : 0)),
      columns: Math.min(MOST_SQUARES, columns + (layout === 'digits' ? 1 : 0)),
      cells: cells.filter(
        ({ role, text, row, column }) =>
          role === 'label' && /^[a-z ]+$/.test(text) && row < MOST_ROWS && column < MOST_SQUARES,
      ),
      rules: [],
    }));
}
