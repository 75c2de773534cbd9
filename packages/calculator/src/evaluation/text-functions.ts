// factor(x) and repetend(x) evaluate to x itself, but replace the result's text. This file writes that text.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { rationalOf } from '@bxc/arithmetic/rational';
import { numeralWriter } from '@bxc/convert/writing';
import { factor, repetend } from '@bxc/math';
import type { Output } from './output.ts';

type TextWriter = (operands: BXCNumber[], output: Output) => string;

const WRITERS: Readonly<Record<string, TextWriter>> = {
  factor([n, effort], { to, format }): string {
    const writer = numeralWriter(to, format);
    const write = (x: BXCNumber | number): string => writer({ value: rationalOf(BXCNumber.from(x)), places: 0 });
    const powers = factor(n, { effort: effort?.toNumber() }).map(
      ([prime, exponent]) => write(prime) + (exponent > 1 ? `^${write(exponent)}` : ''),
    );
    return powers.join(' * ') || write(1);
  },
  repetend([x], { system }): string {
    if (system.standard) return repetend(x, { base: system.base }) || '0';
    throw new BXCError(
      'INVALID_ARGUMENT',
      `repetend() needs a base with the standard digits, so it cannot write its result in ${system.name}.`,
    );
  },
};

export const TEXT_WRITERS: ReadonlyMap<string, TextWriter> = /* @__PURE__ */ new Map(Object.entries(WRITERS));
