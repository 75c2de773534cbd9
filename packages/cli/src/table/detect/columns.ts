// Resolves `--column`, a comma-separated list of names and numbers in which a name may itself contain commas.

import { Failure, UsageFailure } from '../../errors/failure.ts';
import { startsAsNumber } from '../syntax/cells.ts';
import {
  columnIndex,
  columnNamed,
  findColumn,
  headerRowOf,
  isColumnNumber,
  missingColumn,
  spansTable,
  type TableLayout,
  type TableQuery,
} from './header.ts';
import { bestSample, type Sample } from './sample.ts';

function partsOf({ columns }: TableQuery): string[] {
  return columns.flatMap((request) => request.split(',').map((part) => part.trim()));
}

export function hasOnlyNumbers(query: TableQuery): boolean {
  return partsOf(query).every(isColumnNumber);
}

/** Returns the fewest cells that a row needs to have the requested columns. It is 1 if any column is given by name. */
export function minWidthOf(query: TableQuery): number {
  return hasOnlyNumbers(query) ? Math.max(...partsOf(query).map(Number)) : 1;
}

/**
 * Returns the texts to search for in the header. A name may contain commas, so `a,b,c` gives `a,b,c`, `a,b` and `a`. If
 * only numbers are requested, it returns each list, in case that is a name, and the highest number.
 */
export function searchKeysOf(query: TableQuery): string[] {
  const lists = query.header === false ? [] : query.columns.filter((request) => request.includes(','));
  if (hasOnlyNumbers(query)) return [...lists, String(minWidthOf(query))];
  const isName = (part: string): boolean => !isColumnNumber(part.trim());
  const request = query.columns.find((each) => each.split(',').some(isName)) as string;
  const parts = request.split(',');
  const start = parts.findIndex(isName);
  return [
    ...new Set([
      request,
      ...parts.slice(start).map((_, droppedParts) => parts.slice(start, parts.length - droppedParts).join(',')),
    ]),
  ];
}

/** The indexes of the columns in one request. The longest name wins, so a heading with a comma is not taken for two. */
function columnsIn(layout: TableLayout, request: string): number[] {
  const { sample, hasHeader, width } = layout;
  const header = hasHeader ? sample.records[headerRowOf(layout)] : [];
  const columnOf = (text: string): number | undefined => {
    if (!isColumnNumber(text.trim()) || Number(text) > Math.max(width, sample.width)) return columnNamed(header, text);
    return columnIndex(text);
  };
  const parts = request.split(',');
  for (let count = parts.length; count > 0; count--) {
    const name = parts.slice(0, count).join(',');
    const column = name === '' && parts.length > 1 ? undefined : columnOf(name);
    if (column === undefined) continue;
    return count === parts.length ? [column] : [column, ...columnsIn(layout, parts.slice(count).join(','))];
  }
  throw missingColumn(hasHeader ? header : layout.headings, parts[0]);
}

function withAllColumns(layout: TableLayout, query: TableQuery): TableLayout {
  const columns = [...new Set(query.columns.flatMap((request) => columnsIn(layout, request)))];
  const length = Math.max(layout.headings.length - 1, ...columns) + 1;
  const header = layout.sample.records[headerRowOf(layout)];
  return { ...layout, columns, headings: Array.from({ length }, (_, at) => layout.headings[at] ?? header[at] ?? '') };
}

/**
 * Decides whether a heading with a comma names one column. `low,high` above `3,20` is two columns, so the result is
 * undefined. `Price, EUR` above `3,20` or `3` is one, because the rows have no space after their commas.
 */
function resolveCommaInHeading(layout: TableLayout, samples: readonly Sample[]): TableLayout | undefined {
  const { headings, sample, skipped } = layout;
  const commaSample = samples.find(({ delimiter }) => delimiter === ',');
  if (layout.width > 1 || !commaSample || (commaSample.records[skipped - 1]?.length ?? 1) === 1) return layout;
  const rows = sample.records.slice(skipped).map(([cell]) => cell);
  if (rows.some(Boolean) && !rows.some((cell) => cell.includes(','))) return layout;
  if (!headings[0].includes(', ') || rows.some((cell) => cell.includes(', '))) return undefined;
  const message =
    'The input is read as one column, with commas inside its heading and its numbers. If the commas separate cells, give --delimiter ",".';
  return { ...layout, note: { code: 'COMMA_IN_HEADING', message } };
}

function layoutFrom(key: string, samples: readonly Sample[], query: TableQuery): TableLayout | undefined {
  const candidate = findColumn(samples, key, query, minWidthOf(query));
  if (!candidate || !key.includes(',')) return candidate && withAllColumns(candidate, query);
  // A row of numbers that contains "1,2" is data, not a header with that name.
  if (hasOnlyNumbers(query) && candidate.headings.every(startsAsNumber)) return undefined;
  const resolved = resolveCommaInHeading(candidate, samples);
  return resolved && withAllColumns(resolved, query);
}

/** Returns the layout with the earliest header that has all the requested columns, or throws. */
export function findColumns(samples: readonly Sample[], query: TableQuery): TableLayout {
  const layouts: TableLayout[] = [];
  let failure: Failure | undefined;
  for (const key of searchKeysOf(query)) {
    try {
      const layout = layoutFrom(key, samples, query);
      if (layout) layouts.push(layout);
    } catch (error) {
      if (!(error instanceof Failure) || error instanceof UsageFailure) throw error;
      failure ??= error;
    }
  }
  const [earliest] = layouts.sort((a, b) => headerRowOf(a) - headerRowOf(b));
  if (earliest) return earliest;
  const sample = bestSample(samples, minWidthOf(query));
  const names = sample.records.find((record) => spansTable(record, sample)) ?? sample.records[0];
  throw failure ?? missingColumn(names, hasOnlyNumbers(query) ? String(minWidthOf(query)) : searchKeysOf(query)[0]);
}
