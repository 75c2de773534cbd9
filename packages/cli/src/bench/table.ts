// A race's rows as tables for a terminal.
import {
  crossover,
  figureOf,
  findContender,
  fitExponent,
  formatCount,
  formatSeconds,
  formatSize,
  formatTimes,
  pointsOf,
  type Race,
  type Row,
  ratiosOf,
  type Size,
} from '@bxc/benchmark';
import stringWidth from 'string-width';

type Cells = readonly string[];

const GAP = '  ';

export function describeRace({ operation, base, to, text, counts }: Race): string {
  const work = operation === 'convert' ? `convert from base ${base} to base ${to}` : `${operation} in base ${base}`;
  return !counts && (text || operation === 'convert') ? `${work}, from text to text` : work;
}

/** Lines up the columns. Those that do not fit the width continue below, where the first column is repeated. */
function layOut(lines: readonly Cells[], width: number): string {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => stringWidth(cells[column]))));
  const blocks: number[][] = [];
  let used = Infinity;
  for (let column = 1; column < widths.length; column++) {
    if (used + GAP.length + widths[column] > width) {
      blocks.push([0]);
      used = widths[0];
    }
    blocks[blocks.length - 1].push(column);
    used += GAP.length + widths[column];
  }
  const pad = (cell: string, column: number): string => {
    const padding = ' '.repeat(widths[column] - stringWidth(cell));
    return column === 0 ? cell + padding : padding + cell;
  };
  return blocks
    .map((columns) =>
      lines
        .map((cells) =>
          columns
            .map((column) => pad(cells[column], column))
            .join(GAP)
            .trimEnd(),
        )
        .join('\n'),
    )
    .join('\n\n');
}

function describeCrossover(rows: readonly Row[], contender: string): string {
  const ratios = ratiosOf(pointsOf(rows, contender), pointsOf(rows, 'bigint'));
  if (contender === 'bigint' || ratios.length === 0) return '';
  const size = crossover(ratios);
  if (size === Infinity) return `not at ${formatCount(ratios[ratios.length - 1].size)} digits`;
  return size === 0 ? `already at ${formatCount(ratios[0].size)} digits` : `from about ${formatCount(size, 2)} digits`;
}

function growthLines(race: Race, rows: readonly Row[]): Cells[] {
  const lines = race.contenders.map((name) => [
    name,
    fitExponent(pointsOf(rows, name))?.toFixed(2) ?? '',
    findContender(name)?.exponent?.toFixed(2) ?? '',
    describeCrossover(rows, name),
  ]);
  if (lines.every(([, fitted]) => !fitted)) return [];
  const isFilled = (_: string, column: number): boolean => lines.some((cells) => cells[column]);
  const shown = lines.filter(([, ...figures]) => figures.some(Boolean));
  return [['', 'fitted exponent', 'in theory', 'beats BigInt'], ...shown].map((cells) => cells.filter(isFilled));
}

function countLines(rows: readonly Row[], { contenders }: Race): Cells[] {
  const lines = contenders.flatMap((name) =>
    rows
      .filter(({ contender }) => contender === name)
      .map((row) => {
        if (row.status !== 'counted') return [name, formatSize(row.size), row.status, '', ''];
        const { additions, multiplications, divisions } = row.counts;
        return [
          name,
          formatSize(row.size),
          ...[additions, multiplications, divisions].map((count) => formatCount(count)),
        ];
      }),
  );
  return [['', 'digits', 'additions', 'multiplications', 'divisions'], ...lines];
}

export function formatRace(race: Race, rows: readonly Row[], width: number): string {
  const sizes = race.sizes.filter((size) => rows.some((row) => row.size === size));
  const rowAt = (name: string, size: Size): Row | undefined =>
    rows.find((row) => row.contender === name && row.size === size);
  const grid = (names: readonly string[], entry: (row: Row) => string): Cells[] => [
    ['digits', ...sizes.map(formatSize)],
    ...names.map((name) => [name, ...sizes.map((size) => rowAt(name, size)).map((row) => (row ? entry(row) : ''))]),
  ];
  const time = (row: Row): string => (row.status === 'timed' ? formatSeconds(row.seconds) : row.status);
  const ratio = (row: Row): string => {
    const [own, bigint] = [figureOf(row), figureOf(rowAt('bigint', row.size))];
    // A ratio such as 0.00012× is hard to read, so a slow contender's is a fraction.
    if (!own || !bigint) return '';
    return bigint / own < 0.1 ? `1/${formatCount(own / bigint, 2)}` : formatTimes(bigint / own);
  };
  const others = race.contenders.filter((name) => name !== 'bigint');
  const hasRatios = rows.some((row) => row.contender !== 'bigint' && ratio(row));
  const sections: [title: string, lines: Cells[]][] = [
    race.counts
      ? [`Operations on single digits: ${describeRace(race)}`, countLines(rows, race)]
      : [`Time of one call: ${describeRace(race)}`, grid(race.contenders, time)],
    ['Speed relative to BigInt (above 1× is faster)', hasRatios ? grid(others, ratio) : []],
    [`Growth of the ${race.counts ? 'total count' : 'time'} with the number of digits`, growthLines(race, rows)],
  ];
  return sections
    .filter(([, lines]) => lines.length > 0 && rows.length > 0)
    .map(([title, lines]) => `${title}\n${layOut(lines, width)}\n`)
    .join('\n');
}
