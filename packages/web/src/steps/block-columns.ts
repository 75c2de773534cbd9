// Derives base blocks (like a classroom's base-ten blocks) from the cells of a column addition or subtraction.
import { DIGIT_SYMBOLS } from '@bxc/arithmetic/text';
import type { Cell, CellRole, Method, Working } from '@bxc/teaching';

/**
 * A `regrouped` block came from a neighbouring column by a carry or a borrow. A `removed` one was borrowed or
 * subtracted.
 */
export type Block = 'original' | 'regrouped' | 'removed';

export interface BlockColumn {
  /** One block of this column has the value base ** exponent. */
  exponent: number;
  /** Groups of `base` blocks. Each group has been carried as one block to the column on the left. */
  bundles: Block[][];
  /** The blocks that are not in a bundle. */
  loose: Block[];
  /** Whether the current step changes this column. */
  isChanging: boolean;
}

const COLUMN_METHODS: readonly Method[] = ['addition', 'rows', 'subtraction'];

/** Beyond these limits there are too many blocks to count by eye, so none are drawn. */
const MAX_COLUMNS = 9;
const MAX_BLOCKS_PER_COLUMN = 40;

const repeatBlock = (count: number, block: Block): Block[] => Array(count).fill(block);

function cellValue(cell: Cell | undefined, symbols: readonly string[]): number {
  const text = cell?.text ?? '';
  return [...text].reduce((count, symbol) => count * symbols.length + symbols.indexOf(symbol), 0);
}

type ColumnContents = Pick<BlockColumn, 'bundles' | 'loose'>;
type CellsByRole = (role: CellRole) => Cell[];

function additionBlocks(cellsWithRole: CellsByRole, symbols: readonly string[]): ColumnContents {
  const base = symbols.length;
  const blocks = [
    ...cellsWithRole('operand').flatMap((cell) => repeatBlock(cellValue(cell, symbols), 'original')),
    ...repeatBlock(cellValue(cellsWithRole('carry')[0], symbols), 'regrouped'),
  ];
  const bundleCount = cellsWithRole('result').length > 0 ? Math.floor(blocks.length / base) : 0;
  return { bundles: Array.from({ length: bundleCount }, () => blocks.splice(0, base)), loose: blocks };
}

function subtractionBlocks(cellsWithRole: CellsByRole, symbols: readonly string[], topRow: number): ColumnContents {
  const top = cellsWithRole('operand').find(({ row }) => row === topRow);
  const loose = repeatBlock(cellValue(top, symbols), 'original');
  const changes = [...cellsWithRole('borrow').sort((x, y) => x.step - y.step), ...cellsWithRole('result')];
  for (const cell of changes) {
    const blocksGained = cellValue(cell, symbols) - loose.filter((block) => block !== 'removed').length;
    if (blocksGained > 0) loose.push(...repeatBlock(blocksGained, 'regrouped'));
    for (let removedCount = 0; removedCount < -blocksGained; removedCount++)
      loose[loose.findLastIndex((block) => block !== 'removed')] = 'removed';
  }
  return { bundles: [], loose };
}

/**
 * Returns the columns, from left to right, after step `at` or, if that is undefined, after the last step. Returns
 * undefined if the method is not a column addition or subtraction, or there are too many blocks.
 */
export function blockColumns(
  { method, base, digits, grids }: Working,
  at: number | undefined,
): BlockColumn[] | undefined {
  if (!COLUMN_METHODS.includes(method) || grids.length === 0) return undefined;
  const { cells } = grids[0];
  const symbols = digits?.symbols ?? [...DIGIT_SYMBOLS.slice(0, base)];
  const resultCells = cells.filter(({ role }) => role === 'result');
  if (resultCells.length === 0 || resultCells.length > MAX_COLUMNS) return undefined;
  const unitsCell = resultCells.find(({ pointAt }) => pointAt !== undefined) ?? resultCells[resultCells.length - 1];
  const topRow = Math.min(...cells.filter(({ role }) => role === 'operand').map(({ row }) => row));

  const columnsAfter = (step: number): BlockColumn[] =>
    resultCells.map(({ column }) => {
      const columnCells = cells.filter((cell) => cell.column === column && cell.step <= step);
      const cellsWithRole: CellsByRole = (role) => columnCells.filter((cell) => cell.role === role);
      return {
        exponent: unitsCell.column - column,
        isChanging: columnCells.some((cell) => cell.step === step && ['result', 'carry', 'borrow'].includes(cell.role)),
        ...(method === 'subtraction'
          ? subtractionBlocks(cellsWithRole, symbols, topRow)
          : additionBlocks(cellsWithRole, symbols)),
      };
    });

  const finished = columnsAfter(Number.POSITIVE_INFINITY);
  if (finished.some(({ bundles, loose }) => bundles.length * base + loose.length > MAX_BLOCKS_PER_COLUMN))
    return undefined;
  return at === undefined ? finished : columnsAfter(at);
}
