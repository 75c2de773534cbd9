// Rewrites for flags such as --bits and --from-bits. They depend on whether the input or the result is a bit pattern.

import { systemOf } from '@bxc/convert';
import { readTargets } from '../convert/systems.ts';
import { UsageFailure } from '../errors/failure.ts';
import { type CommandLine, type Flag, flagValue, hasFlag, withFlags, withoutFlags } from './command-line.ts';

const RESULT_FLAGS = ['--bits', '--sign', '--fraction-bits', '--byte-order'];
const INPUT_FLAGS = RESULT_FLAGS.map((name) => name.replace('--', '--from-'));
const PATTERN_BASES = [2, 4, 8, 16];
const PREFIX_BASES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };
const COMMON_WORD_SIZES = [8, 16, 32, 64, 128];

/** Returns the base of each system, or its kind if it is not positional. An unknown name gives an empty list. */
function basesOf(systems: string): (number | string)[] {
  try {
    return readTargets([systems], {}).map(({ system }) => {
      if (system === 'auto') return 10;
      const { kind, base } = systemOf(system);
      return kind === 'positional' ? base : kind;
    });
  } catch (error) {
    if (error instanceof UsageFailure) return [];
    throw error;
  }
}

function inputBase(line: CommandLine, value: string): number | string {
  const from = flagValue(line, '--from') ?? 'auto';
  if (from !== 'auto') return basesOf(from)[0];
  const prefix = /^[-+]?0([box])/i.exec(value)?.[1].toLowerCase();
  if (prefix) return PREFIX_BASES[prefix];
  return /^[$#&]|h$|'h/i.test(value) ? 16 : 10;
}

function resultBases({ flags }: CommandLine): (number | string)[] {
  const targetFlags = flags.filter(([name]) => name === '--to');
  return targetFlags.length === 0 ? [10] : targetFlags.flatMap(([, systems = '']) => basesOf(systems));
}

const isPatternBase = (base: number | string): boolean => PATTERN_BASES.includes(base as number);
const readsDecimal = (line: CommandLine): boolean =>
  ['', ...line.values].every((value) => inputBase(line, value) === 10);
const writesDecimal = (line: CommandLine): boolean => resultBases(line).every((base) => base === 10);

/** Whether the line converts decimal to a bit pattern, in which case the word flags must be meant for the result. */
export function writesPattern(line: CommandLine): boolean {
  return readsDecimal(line) && resultBases(line).some(isPatternBase);
}

/**
 * Whether the line converts to decimal and its word flags are probably meant for the input. They are not if a value is
 * negative, or is a decimal that the flags would encode.
 */
export function readsPattern(line: CommandLine): boolean {
  if (!writesDecimal(line) || line.values.some((value) => value.startsWith('-'))) return false;
  if (readsDecimal(line)) return !hasFlag(line, '--sign', '--fraction-bits');
  return line.values.some((value) => isPatternBase(inputBase(line, value)));
}

function renameFlags(line: CommandLine, from: readonly string[], to: readonly string[]): CommandLine[] {
  const flags = line.flags.map((flag): Flag => {
    const newName = to[from.indexOf(flag[0])];
    return newName === undefined || hasFlag(line, newName) ? flag : [newName, flag[1] ?? ''];
  });
  return flags.some((flag, index) => flag !== line.flags[index]) ? [{ ...line, flags }] : [];
}

export const moveWordFlagsToInput = (line: CommandLine): CommandLine[] => renameFlags(line, RESULT_FLAGS, INPUT_FLAGS);
export const moveWordFlagsToResult = (line: CommandLine): CommandLine[] => renameFlags(line, INPUT_FLAGS, RESULT_FLAGS);

/** Returns the width in bits of the longest value, if every value is a pattern in the base that `baseOf` gives. */
function patternWidth(values: readonly string[], baseOf: (value: string) => number | string): number | undefined {
  const bitWidths = values.map((value) => {
    const [digits, base] = [value.replace(/^0[box](?=.)|[\s_:]/gi, ''), baseOf(value)];
    return isPatternBase(base) && /^[\da-f]+$/i.test(digits) ? digits.length * Math.log2(base as number) : Number.NaN;
  });
  const widest = Math.max(...bitWidths);
  return widest > 0 ? widest : undefined;
}

/** Adds --bits or --from-bits, with the size that the values suggest. */
export function withWordSize(line: CommandLine): CommandLine[] {
  if (hasFlag(line, '--bits', '--from-bits')) return [line];
  const width = patternWidth(line.values, (value) => inputBase(line, value));
  if (width) return [withFlags(line, ['--from-bits', String(width)])];
  const fits = (bits: number): boolean =>
    line.values.every((value) => /^-?\d+$/.test(value) && BigInt.asIntN(bits, BigInt(value)) === BigInt(value));
  const wordSize = line.values.length > 0 && writesPattern(line) ? COMMON_WORD_SIZES.find(fits) : undefined;
  return wordSize ? [withFlags(line, ['--bits', String(wordSize)])] : [];
}

/** Removes `--signed`, which is a flag of `calc`. In `convert` a word is signed unless `--sign` says otherwise. */
export function withSignedWord(line: CommandLine): CommandLine[] {
  if (!hasFlag(line, '--signed')) return [];
  return withWordSize(withoutFlags(line, '--signed')).map(
    (sizedLine) => (readsPattern(sizedLine) ? moveWordFlagsToInput(sizedLine)[0] : undefined) ?? sizedLine,
  );
}

/** Reads the values as a float's bit patterns, if they have as many bits as a float. */
export function asFloatPattern(line: CommandLine): CommandLine[] {
  const to = flagValue(line, '--to');
  const isToFloat = to === undefined ? line.command === 'float' : basesOf(to).every((base) => base === 'float');
  if (!isToFloat) return [];
  const bits = patternWidth(line.values, (value) => {
    const base = inputBase(line, value);
    if (base !== 10 || hasFlag(line, '--from')) return base;
    // 1e10 and 10000000 are meant as decimal numbers, although they are also valid hexadecimal and binary.
    if (/^[01](?:[\s_]?[01]){15,}$/.test(value) && !/^10+$/.test(value)) return 2;
    return /^\d+(?:e\d+)?$/i.test(value) ? 10 : 16;
  });
  if (bits === undefined || bits === 8 || !COMMON_WORD_SIZES.includes(bits)) return [];
  const withoutSystems = withoutFlags(line, '--from', '--to');
  const format = to?.includes(',') === false ? to : `float${bits}`;
  return [{ ...withoutSystems, flags: [['--from', format], ...withoutSystems.flags] }];
}

/** Rewrites `float --bits 32` as `float --to float32`. */
export function withFloatOfSize(line: CommandLine): CommandLine[] {
  const bits = flagValue(line, '--bits');
  return bits && line.command === 'float' ? [withFlags(withoutFlags(line, '--bits'), ['--to', `float${bits}`])] : [];
}
