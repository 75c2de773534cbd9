// Changes the base of a short number with one matrix product. Each limb is multiplied by its place value, which a
// cached table holds in the target radix.
import type { SimdRoutines } from '../kernel/routines.ts';
import { type Workspace, withMargin } from '../kernel/workspace.ts';
import { allocateLimbs } from '../memory.ts';
import { add } from './add.ts';
import { multiplyByLimb } from './multiply/schoolbook.ts';
import { fromSafeInteger, lowZeroLimbs, type Natural, ONE, shiftLimbs } from './natural.ts';
import type { Radix } from './radix.ts';

/** The kernel processes this many rows and columns at a time. Such a group of rows is called a band. */
const BAND = 4;
const CACHED_TABLES = 8;

interface PowerTable {
  readonly from: number;
  readonly to: number;
  /** For each band: a header of BAND words with its end and first column, then its blocks. */
  words: Int32Array;
  /** Where each band starts, and where the last one ends. */
  readonly starts: number[];
  nextRow: Natural;
  /**
   * How many of `words` have been copied to the workspace. This is valid only while the workspace still holds this
   * table.
   */
  copied: number;
}

const tables: PowerTable[] = [];

function tableFor(from: Radix, to: Radix, bands: number): PowerTable {
  let table: PowerTable | undefined;
  for (const cached of tables) if (cached.from === from.limb && cached.to === to.limb) table = cached;
  if (!table) {
    table = { from: from.limb, to: to.limb, words: allocateLimbs(0), starts: [0], nextRow: ONE, copied: 0 };
    if (tables.push(table) > CACHED_TABLES) tables.shift();
  }
  while (table.starts.length <= bands) addBand(table, to);
  return table;
}

function addBand(table: PowerTable, to: Radix): void {
  // A limb of one radix fits two limbs of any other, because every limb size is above 2^13 and at most 2^26.
  const [low, high = 0] = fromSafeInteger(to, table.from);
  const rows = Array.from({ length: BAND }, (): Natural => {
    const row = table.nextRow;
    table.nextRow = add(to, multiplyByLimb(to, row, low), shiftLimbs(multiplyByLimb(to, row, high), 1));
    return row;
  });
  const width = BAND * Math.ceil(rows[BAND - 1].length / BAND);
  // If the two bases share a prime, higher powers have more and more low zero limbs, which are not stored.
  const first = BAND * Math.floor(lowZeroLimbs(rows[0]) / BAND);
  const start = table.starts[table.starts.length - 1];
  const end = start + BAND + BAND * (width - first);
  if (end > table.words.length) {
    const grown = allocateLimbs(2 * end);
    grown.set(table.words);
    table.words = grown;
  }
  table.words.set([width, first], start);
  rows.forEach((row: Natural, r: number): void => {
    for (let i = 0; first + i < row.length; i++) {
      table.words[start + BAND * (1 + r + i - (i % BAND)) + (i % BAND)] = row[first + i];
    }
  });
  table.starts.push(end);
}

/** Returns x[start, end) in another radix. That part must have at most MAX_COLUMN_TERMS limbs. */
export function rebaseByTable(
  workspace: Workspace<SimdRoutines>,
  x: Natural,
  start: number,
  end: number,
  from: Radix,
  to: Radix,
): Natural {
  const bands = Math.ceil((end - start) / BAND);
  const table = tableFor(from, to, bands);
  // Only the bands in use are copied: the table may have grown far longer for an earlier number.
  const copied = workspace.scratchContents === table ? table.copied : 0;
  const tableWords = Math.max(copied, table.starts[bands]);
  // The value is below from.limb times the last row, so it is at most two limbs longer.
  const count = table.words[table.starts[bands - 1]] + 2;
  const limbBytes = withMargin(4 * BAND * bands);
  const tableAt = workspace.reserve(4 * tableWords + limbBytes + 8 * (count + BAND));
  const { words } = workspace;
  if (copied < tableWords) words.set(table.words.subarray(0, tableWords), tableAt >> 2);
  workspace.scratchContents = table;
  table.copied = tableWords;
  const limbsAt = (tableAt >> 2) + tableWords;
  for (let i = 0; i < BAND * bands; i++) words[limbsAt + i] = start + i < end ? x[start + i] : 0;
  const sumsAt = limbsAt + (limbBytes >> 2);
  return workspace.take(
    4 * sumsAt,
    workspace.routines.sumRows(4 * limbsAt, bands, tableAt, 4 * sumsAt, count, to.limb),
  );
}
