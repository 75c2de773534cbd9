import { formatCount, formatSize, type Size } from '@bxc/benchmark';
import { operationNamed, takesBytes } from '../suite/operations.ts';
import { type Cell, sizeOf } from '../suite/results.ts';

export function formatBytes(bytes: number): string {
  return `${formatCount(Math.round(bytes / 1e6))} MB`;
}

export function sizeUnit(name: string): string {
  const operation = operationNamed(name);
  if (operation.kind === 'program') return operation.unit;
  return takesBytes(operation) ? 'bytes' : 'digits';
}

/** Heads a column for each size. Only the first heading names the unit. */
export function sizeHeadings(sizes: readonly Size[], unit: string): string[] {
  return sizes.map((size: Size, column: number) => formatSize(size) + (column === 0 ? ` ${unit}` : ''));
}

export function describeWork(name: string, base: number): string {
  const operation = operationNamed(name);
  return operation.kind !== 'notation' ? `${operation.title}, base ${base}` : operation.title;
}

export function describeCell(cell: Cell): string {
  const { measure, operation, base, contender } = cell;
  const work = `${describeWork(operation, base)}, ${formatSize(sizeOf(cell))} ${sizeUnit(operation)}`;
  return `${work}: ${contender}${measure === 'time' ? '' : `, ${measure}`}`;
}

/** A Markdown table that also lines up in a terminal. With no rows it is nothing. */
export function formatTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  const widths = header.map((title: string, column: number) =>
    Math.max(3, title.length, ...rows.map((row: readonly string[]) => row[column].length)),
  );
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell: string, column: number) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join(' | ')} |`;
  const rule = widths.map((width: number, column: number) => '-'.repeat(width - 1) + (column === 0 ? '-' : ':'));
  return [header, rule, ...rows].map(line).join('\n');
}

export function paragraphs(parts: readonly string[]): string {
  return parts.filter(Boolean).join('\n\n');
}
