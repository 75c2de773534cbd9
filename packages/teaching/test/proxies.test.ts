import { BXCNumber } from '@bxc/arithmetic';
import { alphabet, balanced, floatFormat, format, mixedRadix, parse, systemOf } from '@bxc/convert';
import { describe, expect, test } from 'vitest';
import { evaluate, explain } from '../src/calculator-entry.ts';
import { exercise, mark, renderLatex, renderText, worksheet } from '../src/index.ts';

/** Wraps what it reads, as Vue does, but afresh each time, and with no writes. */
function deep(value) {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  return new Proxy(value, {
    get(target, key, receiver) {
      const found = Reflect.get(target, key, receiver);
      return Object.getOwnPropertyDescriptor(target, key)?.writable === false ? found : deep(found);
    },
    set: () => false,
  });
}

describe.each([
  ['a Proxy', (value) => new Proxy(value, {})],
  ['a deep Proxy', deep],
  ['two deep Proxies', (value) => deep(deep(value))],
])('inside %s', (_, wrap) => {
  test.each([
    ['sqrt(2)', '$x * 2'],
    ['30°', 'sin($x)'],
    ['pi + 1', '$x - $x'],
    ['sqrt(2)^2 == 2', '$x + 1'],
    ['1.0001^100000', '$x * 2'],
    ['7^100/3', '$x * $x'],
  ])('the variable %s gives the same %s', (first, second) => {
    const result = evaluate(first, { places: 3 });
    const outcome = (x) => {
      const { text, exact, notes } = evaluate(second, { places: 200, variables: { x } });
      return { text, exact, notes };
    };
    expect(outcome(wrap(result.bindings.ans))).toEqual(outcome(result.bindings.ans));
    expect(outcome(wrap(result).bindings.ans)).toEqual(outcome(result.bindings.ans));
  });

  test('a system writes and reads the same numerals', () => {
    const float = floatFormat({ exponentBits: 5, fractionBits: 10 });
    for (const system of [alphabet('xyz'), balanced(3), mixedRadix([24, 60]), systemOf('roman'), float]) {
      const text = format(77, system);
      expect(format(wrap(BXCNumber.from(77)), wrap(system))).toBe(text);
      expect(parse(text, wrap(system)).toString(10)).toBe('77');
      expect(evaluate('7 * 11', { to: wrap(system) }).text).toBe(text);
    }
  });

  test('an explanation is rendered alike', () => {
    const explanation = explain('347 * 29 + 1/4 to 2');
    expect(renderText(wrap(explanation))).toBe(renderText(explanation));
    expect(renderLatex(wrap(explanation))).toBe(renderLatex(explanation));
  });

  test('an exercise is marked and printed alike', () => {
    const question = exercise('addition', { seed: 1 });
    expect(mark(wrap(question), '5')).toEqual(mark(question, '5'));
    expect(worksheet(wrap([question]))).toBe(worksheet([question]));
  });
});
