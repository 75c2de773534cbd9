import { formatTimes } from '@bxc/benchmark';
import { FLOORS, type Floor, floorsMissedIn } from '../suite/floors.ts';
import type { Run } from '../suite/results.ts';
import { formatTable, paragraphs } from './format.ts';

/** The floors that the run has a figure for. A run's report shows them, and the manual does not. */
export function floorTable(run: Run): string {
  const measured = FLOORS.filter(({ figure }: Floor) => !Number.isNaN(figure(run)));
  if (measured.length === 0) return '';
  const missed = floorsMissedIn(run);
  const rows = measured.map((floor: Floor) => [
    floor.title,
    formatTimes(floor.minimum),
    formatTimes(floor.figure(run)),
    missed.includes(floor) ? 'missed' : 'met',
  ]);
  return paragraphs([
    formatTable(['floor', 'at least', 'measured', 'result'], rows),
    `Floors measured: ${measured.length} of ${FLOORS.length}. Missed: ${missed.length}.`,
  ]);
}
