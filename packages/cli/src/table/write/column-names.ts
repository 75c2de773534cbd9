// Names the columns of the output.

import type { RowSource } from '../rows.ts';

/** Adds a number to each repeated name, so that no column hides another, as a repeated JSON key would. */
function distinctNames(names: readonly string[]): string[] {
  const nameCounts = new Map<string, number>();
  return names.map((name) => {
    let candidate = name;
    while (nameCounts.has(candidate)) {
      const count = (nameCounts.get(name) as number) + 1;
      nameCounts.set(name, count);
      candidate = `${name}_${count}`;
    }
    nameCounts.set(candidate, 1);
    return candidate;
  });
}

/** The input's headings, followed by a name for each pair of a converted column and a target system. */
export function allNames({ headings, columns, table }: RowSource, labels: readonly string[]): string[] {
  const prefixes = columns.map((column) => (table && headings[column] !== '' ? `${headings[column]}_` : ''));
  return distinctNames([...headings, ...prefixes.flatMap((prefix) => labels.map((label) => prefix + label))]);
}
