// Names the columns of the output.

import type { RowSource } from '../rows.ts';

/** Numbers each name that is already taken, so that no column hides another. */
function distinctNames(names: readonly string[]): string[] {
  const taken = new Map<string, number>();
  return names.map((name) => {
    let candidate = name;
    while (taken.has(candidate)) {
      const count = (taken.get(name) as number) + 1;
      taken.set(name, count);
      candidate = `${name}_${count}`;
    }
    taken.set(candidate, 1);
    return candidate;
  });
}

/** The headings, and then one for each column and target. */
export function allNames({ headings, columns, table }: RowSource, labels: readonly string[]): string[] {
  const prefixes = columns.map((column) => (table && headings[column] !== '' ? `${headings[column]}_` : ''));
  return distinctNames([...headings, ...prefixes.flatMap((prefix) => labels.map((label) => prefix + label))]);
}
