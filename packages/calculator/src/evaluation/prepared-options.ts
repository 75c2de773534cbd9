import { BXCError } from '@bxc/arithmetic';
import { checkWordSize } from '@bxc/arithmetic/limits';
import type { Note } from '@bxc/convert';
import { Numerals } from '../syntax/numerals.ts';
import { type EvaluateOptions, unknownOptionNotes, type Variables } from './options.ts';
import { Output } from './output.ts';
import { WordArithmetic } from './word-arithmetic.ts';

/** Checked options, with everything that depends on them alone, so that many expressions can share that work. */
export interface PreparedOptions {
  /** The options as the caller gave them. */
  readonly options: EvaluateOptions;
  readonly numerals: Numerals;
  readonly word: WordArithmetic | undefined;
  /** How a result is written, unless its expression names another system. */
  readonly output: Output;
  /** The caller's own object, so that later expressions see changes to it. */
  readonly variables: Variables;
  /** The notes about options that have no effect. */
  readonly notes: readonly Note[];
}

export function checkArgument(condition: boolean, message: string): void {
  if (!condition) throw new BXCError('INVALID_ARGUMENT', message);
}

export function prepareOptions(options: EvaluateOptions, isPlain: boolean): PreparedOptions {
  checkArgument(
    typeof options === 'object' && options !== null,
    'The options must be an object, such as { base: 16 }.',
  );
  const { base = 10, to = base, variables = {}, bits, signed = false } = options;
  const numerals = Numerals.of(base);
  if (bits !== undefined) checkArgument(typeof signed === 'boolean', 'signed must be true or false.');
  const word = bits === undefined ? undefined : new WordArithmetic(checkWordSize(bits, 1), signed);
  const output = new Output(to, options, isPlain);
  const isRecord = typeof variables === 'object' && variables !== null && !(Symbol.iterator in variables);
  checkArgument(isRecord, 'variables must be a plain object, such as { x: 5 }.');
  return { options, numerals, word, output, variables, notes: unknownOptionNotes(options) };
}
