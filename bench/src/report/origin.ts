// Says on what and when a run was measured.
import { formatSeconds } from '@bxc/benchmark';
import { PARTS, type Part } from '../suite/parts.ts';
import type { Run } from '../suite/results.ts';

const RUNTIME = ['BXC', 'Node', 'V8'];

function factsOf({ machine, started }: Run): Record<string, string> {
  const { processor, cores, memory, system, versions, load } = machine;
  const software = (isRuntime: boolean): string =>
    Object.entries(versions)
      .filter(([name]: [string, string]) => RUNTIME.includes(name) === isRuntime)
      .map((entry: [string, string]) => entry.join(' '))
      .join(', ');
  return {
    Machine: `${processor}, ${cores} cores, ${Math.round(memory / 2 ** 30)} GiB, ${system}`,
    Runtime: software(true),
    Rivals: software(false),
    // A whole bound lets parts that were measured under a similar load share a line.
    Measured: `${started.slice(0, 10)}, at a load average below ${Math.floor(load) + 1}`,
  };
}

export function machineList(run: Run): string {
  const facts = Object.entries(factsOf(run)).map(([label, value]: [string, string]) => `- ${label}: ${value}.`);
  return [...facts, `- Run: the ${run.plan} rows, in ${formatSeconds(run.seconds)}.`].join('\n');
}

/** Reads back what `publishedOrigins` wrote about one part. */
function shownFact(shown: string, label: string, part: Part): string | undefined {
  for (const [, name, parts, value] of shown.matchAll(/^- \*\*(\w+)(?: \((.*?)\))?:\*\* (.*)\.$/gm))
    if (name === label && (parts?.split(', ').includes(part) ?? true)) return value;
  return undefined;
}

/**
 * Updates the published list for the parts that were measured. A fact that all parts share appears once, and any other
 * appears once for each value, with the parts that it applies to.
 */
export function publishedOrigins(shown: string, run: Run, measured: readonly Part[]): string {
  return Object.entries(factsOf(run))
    .flatMap(([label, latest]: [string, string]) => {
      const partsByValue: Map<string, Part[]> = new Map();
      for (const part of PARTS) {
        const value = measured.includes(part) ? latest : shownFact(shown, label, part);
        if (value !== undefined) partsByValue.set(value, [...(partsByValue.get(value) ?? []), part]);
      }
      return [...partsByValue].map(([value, parts]: [string, Part[]]) => {
        const scope = parts.length < PARTS.length ? ` (${parts.join(', ')})` : '';
        return `- **${label}${scope}:** ${value}.`;
      });
    })
    .join('\n');
}
