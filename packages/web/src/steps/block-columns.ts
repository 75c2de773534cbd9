// What the blocks of a column sum or difference look like after some step, read off its paper.
import { DIGIT_SYMBOLS } from '@bxc/arithmetic/text';
import type { Cell, CellRole, Method, Working } from '@bxc/teaching';

/** `moved` came from the next column, by a carry or a borrow. `gone` was lent or taken away. */
export type Block = 'own' | 'moved' | 'gone';

export interface BlockColumn {
  /** The power of the base that one block is worth. */
  exponent: number;
  /** Each is as many blocks as the base, which have become one block of the column on the left. */
  bundles: Block[][];
  loose: Block[];
  /** Whether the step on show changes this column. */
  isChanging: boolean;
}

const IN_COLUMNS: readonly Method[] = ['addition', 'rows', 'subtraction'];

/** Past these there are too many blocks to count by eye. */
const MOST_COLUMNS = 9;
const MOST_IN_COLUMN = 40;

const some = (count: number, block: Block): Block[] => Array(count).fill(block);

function countOf(cell: Cell | undefined, symbols: readonly string[]): number {
  const text = cell?.text ?? '';
  return [...text].reduce((count, symbol) => count * symbols.length + symbols.indexOf(symbol), 0);
}

type Blocks = Pick<BlockColumn, 'bundles' | 'loose'>;
type Written = (role: CellRole) => Cell[];

function added(written: Written, symbols: readonly string[]): Blocks {
  const base = symbols.length;
  const blocks = [
    ...written('operand').flatMap((cell) => some(countOf(cell, symbols), 'own')),
    ...some(countOf(written('carry')[0], symbols), 'moved'),
  ];
  const length = written('result').length > 0 ? Math.floor(blocks.length / base) : 0;
  return { bundles: Array.from({ length }, () => blocks.splice(0, base)), loose: blocks };
}

function subtracted(written: Written, symbols: readonly string[], topRow: number): Blocks {
  const top = written('operand').find(({ row }) => row === topRow);
  const loose = some(countOf(top, symbols), 'own');
  const changes = [...written('borrow').sort((x, y) => x.step - y.step), ...written('result')];
  for (const cell of changes) {
    const gain = countOf(cell, symbols) - loose.filter((block) => block !== 'gone').length;
    if (gain > 0) loose.push(...some(gain, 'moved'));
    for (let lost = 0; lost < -gain; lost++) loose[loose.findLastIndex((block) => block !== 'gone')] = 'gone';
  }
  return { bundles: [], loose };
}

/** From the left. Undefined for another method, or too many blocks. `at` is undefined for the finished working. */
export function blockColumns(
  { method, base, digits, grids }: Working,
  at: number | undefined,
): BlockColumn[] | undefined {
  if (!IN_COLUMNS.includes(method) || grids.length === 0) return undefined;
  const { cells } = grids[0];
  const symbols = digits?.symbols ?? [...DIGIT_SYMBOLS.slice(0, base)];
  const answer = cells.filter(({ role }) => role === 'result');
  if (answer.length === 0 || answer.length > MOST_COLUMNS) return undefined;
  const units = answer.find(({ pointAt }) => pointAt !== undefined) ?? answer[answer.length - 1];
  const topRow = Math.min(...cells.filter(({ role }) => role === 'operand').map(({ row }) => row));

  const after = (step: number): BlockColumn[] =>
    answer.map(({ column }) => {
      const own = cells.filter((cell) => cell.column === column && cell.step <= step);
      const written: Written = (role) => own.filter((cell) => cell.role === role);
      return {
        exponent: units.column - column,
        isChanging: own.some((cell) => cell.step === step && ['result', 'carry', 'borrow'].includes(cell.role)),
        ...(method === 'subtraction' ? subtracted(written, symbols, topRow) : added(written, symbols)),
      };
    });

  const finished = after(Number.POSITIVE_INFINITY);
  if (finished.some(({ bundles, loose }) => bundles.length * base + loose.length > MOST_IN_COLUMN)) return undefined;
  return at === undefined ? finished : after(at);
}
