// The job that lists the named numeral systems for the page's menus.
import { suitsExpressions } from '@bxc/calculator/syntax';
import { systemNames } from '@bxc/convert';
import { describeSystem, prepare, type SystemDescription } from '@bxc/convert/systems';

export interface NamedSystem {
  name: string;
  base: number;
  kind: SystemDescription['kind'];
  /** A few words on the system, where its name and base do not say enough. */
  description: string | undefined;
  /** Whether the name is `base` and a number, and yet the system's digits are not those of that base. */
  conflictsWithBase: boolean;
  /** The system's digits, or undefined if expressions cannot be written in them. */
  inputDigits: readonly string[] | undefined;
}

/** The other floats follow IEEE 754's pattern, but are not among its formats. */
const IEEE_754_NAME = /^(?:half|float|single|double|quad|(?:binary|float|fp?)(?:16|32|64|128))$/;

function descriptionOf(name: string, kind: NamedSystem['kind'], symbols: readonly string[] = []): string | undefined {
  if (kind === 'float') return IEEE_754_NAME.test(name) ? 'IEEE 754' : 'floating point';
  if (kind === 'fixedPoint') return 'fixed point';
  if (!name.startsWith('base')) return undefined;
  const standard = kind === 'byteEncoding' && !name.includes('crockford') ? 'RFC 4648, ' : '';
  return `${standard}digits ${symbols.slice(0, 3).join('')}…${symbols.at(-1)}`;
}

let named: NamedSystem[] | undefined;

export function* systems(_: null): Generator<{ named?: NamedSystem[] }> {
  named ??= systemNames().map((name) => {
    const system = prepare(name);
    const { kind, standardBase } = describeSystem(name);
    return {
      name,
      base: system.base,
      kind,
      description: descriptionOf(name, kind, system.digits.symbols),
      conflictsWithBase: name === `base${system.base}` && standardBase === undefined,
      inputDigits: suitsExpressions(system) ? system.digits.symbols : undefined,
    };
  });
  yield { named };
}
