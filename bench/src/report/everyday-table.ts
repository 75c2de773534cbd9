import { formatCount, formatSeconds } from '@bxc/benchmark';
import { EVERYDAY_BASES, EVERYDAY_CALLS, type EverydayCall, shortNumber } from '../programs/everyday.ts';
import type { Call } from '../programs/program.ts';
import { type Run, retentionIn, secondsIn, timeCell, timesFasterThanBigInt } from '../suite/results.ts';
import { formatTable } from './format.ts';

/** Formats BigInt's time over BXC's, with BXC's time for one step. */
function timeEntry(run: Run, { name, steps = 1 }: EverydayCall, base: number, size: number): string {
  const cell = timeCell(name, base, size, 'bxc');
  const [seconds, ratio] = [secondsIn(run, cell), timesFasterThanBigInt(run, cell)];
  if (Number.isNaN(seconds)) return '';
  const time = formatSeconds(seconds / steps);
  return Number.isNaN(ratio) ? time : `${formatCount(ratio, 2)}× (${time})`;
}

function memoryEntry(run: Run, base: number, size: number): string {
  const [ours, theirs] = ['bxc', 'bigint'].map((contender: string) =>
    retentionIn(run, timeCell(shortNumber.name, base, size, contender)),
  );
  return ours && theirs ? `${Math.round(ours.together)} bytes (BigInt: ${Math.round(theirs.together)})` : '';
}

function rowsOf({ title, sizes, unit }: Call, entry: (base: number, size: number) => string): string[][] {
  return sizes.map((size: number) => [
    `${title}, ${formatCount(size)} ${unit}`,
    ...EVERYDAY_BASES.map((base: number) => entry(base, size)),
  ]);
}

export function everydayTable(run: Run): string {
  const rows = [
    ...EVERYDAY_CALLS.flatMap((call: EverydayCall) =>
      rowsOf(call, (base: number, size: number) => timeEntry(run, call, base, size)),
    ),
    ...rowsOf(shortNumber, (base: number, size: number) => memoryEntry(run, base, size)),
  ];
  return formatTable(
    ["speed against BigInt (BXC's time)", ...EVERYDAY_BASES.map((base: number) => `base ${base}`)],
    rows.filter((row: string[]) => row.slice(1).some(Boolean)),
  );
}
