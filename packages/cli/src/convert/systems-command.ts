// `bxc systems`, which lists the named numeral systems.
import { systemNames, systemOf } from '@bxc/convert';
import { print } from '../output/output.ts';

export function runSystems(): void {
  const names = systemNames();
  const width = Math.max(...names.map((name) => name.length));
  const lines = names.map((name) => {
    const { base, symbols = [] } = systemOf(name);
    return `${name.padEnd(width)} ${String(Number(base.toFixed(1))).padStart(3)}  ${symbols.join('')}`.trimEnd();
  });
  print(`${lines.join('\n')}\n`);
}
