// The job that lists the named numeral systems for the page's menus.
import { suitsExpressions } from '@bxc/calculator/syntax';
import { type NumeralSystem, systemNames } from '@bxc/convert';
import { prepare } from '@bxc/convert/systems';

export interface NamedSystem {
  name: string;
  base: number;
  kind: NumeralSystem['kind'];
  /** The system's digits, or undefined if expressions cannot be written in them. */
  inputDigits: readonly string[] | undefined;
}

let named: NamedSystem[] | undefined;

export function* systems(_: null): Generator<{ named?: NamedSystem[] }> {
  named ??= systemNames().map((name) => {
    const system = prepare(name);
    return {
      name,
      base: system.base,
      kind: system.rule.kind,
      inputDigits: suitsExpressions(system) ? system.digits.symbols : undefined,
    };
  });
  yield { named };
}
