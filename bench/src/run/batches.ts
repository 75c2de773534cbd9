// Long jobs for the command, beside the tools that people would otherwise use for them.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Batch {
  /** The number of lines, or of terms. */
  readonly lines: number;
  readonly input?: Buffer;
  /** Worked out with BigInt. Both sides must print it. */
  readonly expected: string;
  readonly args: readonly string[];
  /** Undefined where it is not installed. */
  readonly rival: Rival | undefined;
}

interface Rival {
  readonly command: string;
  readonly args: readonly string[];
  /** Replaces the batch's own input. */
  readonly input: string | undefined;
}

const EXPRESSIONS = 200_000;
const ROWS = 1_000_000;
const WHOLE_TERMS = 1_000_000;
const FRACTION_TERMS = 100_000;
const CSV_SCRIPT = `import csv, sys
rows, out = csv.reader(open(sys.argv[1], newline='')), csv.writer(sys.stdout, lineterminator='\\n')
out.writerow(next(rows) + ['value_base16'])
for row in rows:
    out.writerow(row + [format(int(row[2]), 'X')])`;

export const hexOf = (value: bigint): string => value.toString(16).toUpperCase();

/** Pseudo-random 64-bit values, the same on every run. */
export function randomValues(count: number): bigint[] {
  const bytes = createHash('shake256', { outputLength: 8 * count }).digest();
  return Array.from({ length: count }, (_: unknown, index: number) => bytes.readBigUInt64LE(8 * index));
}

function ifInstalled(command: string, args: readonly string[], input?: string): Rival | undefined {
  return spawnSync(command, ['--version']).status === 0 ? { command, args, input } : undefined;
}

export function expressionBatch(): Batch {
  const values = randomValues(EXPRESSIONS).map((value: bigint) => value % 10n ** 9n);
  return {
    lines: EXPRESSIONS,
    input: Buffer.from(values.map((value: bigint) => `${value} * 3 + 1\n`).join('')),
    expected: values.map((value: bigint) => `${value * 3n + 1n}\n`).join(''),
    args: [],
    rival: ifInstalled('bc', []),
  };
}

export function columnBatch(scratch: string): Batch {
  const values = randomValues(ROWS).map((value: bigint) => value % 10n ** 12n);
  const rows = values.map((value: bigint, index: number) => `${index},item ${index % 1000},${value}`);
  const path = join(scratch, 'table.csv');
  writeFileSync(path, `id,name,value\n${rows.join('\n')}\n`);
  const converted = rows.map((row: string, index: number) => `${row},${hexOf(values[index])}\n`);
  return {
    lines: ROWS,
    expected: `id,name,value,value_base16\n${converted.join('')}`,
    args: ['convert', '--file', path, '--column', 'value', '--to', '16'],
    // -E, because a setting such as PYTHONUNBUFFERED would slow it.
    rival: ifInstalled('python3', ['-E', '-c', CSV_SCRIPT, path]),
  };
}

/** Sums the whole numbers up to a million, or their squares. */
export function wholeSumBatch(isSquared: boolean): Batch {
  const n = BigInt(WHOLE_TERMS);
  const power = isSquared ? '^2' : '';
  return {
    lines: WHOLE_TERMS,
    expected: `${isSquared ? (n * (n + 1n) * (2n * n + 1n)) / 6n : (n * (n + 1n)) / 2n}\n`,
    args: [`sum($k = 1..${n}, $k${power})`],
    rival: ifInstalled('bc', [], `for (k = 1; k <= ${n}; k++) s += k${power}; s\n`),
  };
}

function gcd(x: bigint, y: bigint): bigint {
  let [a, b] = [x, y];
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

export function fractionSumBatch(): Batch {
  const indexes = Array.from({ length: FRACTION_TERMS }, (_: unknown, index: number) => BigInt(index + 1));
  const denominator = indexes.reduce((lcm: bigint, k: bigint) => lcm * (k / gcd(lcm, k)), 1n) ** 2n;
  const numerator = indexes.reduce((sum: bigint, k: bigint) => sum + denominator / (k * k), 0n);
  const common = gcd(numerator, denominator);
  return {
    lines: FRACTION_TERMS,
    expected: `${numerator / common}/${denominator / common}\n`,
    args: [`sum($k = 1..${FRACTION_TERMS}, 1/$k^2)`],
    rival: ifInstalled('gp', ['-q', '-f', '-s', '100M'], `print(sum(k = 1, ${FRACTION_TERMS}, 1/k^2))\n`),
  };
}
