// Reads the numeral systems that are named on the command line.

import { type System, systemOf } from '@bxc/convert';
import { splitSystems, systemFromText } from '@bxc/convert/systems';
import { asUsage, UsageFailure } from '../errors/failure.ts';

export interface AlphabetFlags {
  readonly symbolSeparator?: string;
  readonly ignoreCase?: boolean;
  readonly alias?: readonly string[];
  readonly start?: '0' | '1';
  readonly signed?: boolean;
}

export interface Target {
  /** The heading of this target's column of results. */
  readonly label: string;
  readonly system: System;
}

export function readSystem(text: string, { symbolSeparator, ignoreCase, alias, start, signed }: AlphabetFlags): System {
  const settings = { symbolSeparator, ignoreCase, aliases: alias, start: start === '0' ? 0 : 1, signed } as const;
  return asUsage(() => systemFromText(text, settings));
}

export function readTargets(lists: readonly string[], flags: AlphabetFlags): Target[] {
  return lists
    .flatMap((list) => splitSystems(list))
    .map(({ text, label }) => ({ label, system: readSystem(text, flags) }));
}

/** Whether a character that is usually syntax, such as a space or a backslash, is part of a digit of this system. */
export function hasDigit(system: System | undefined, character: string): boolean {
  if (system === undefined || system === 'auto' || system === 0) return false;
  return systemOf(system).symbols?.some((symbol) => symbol.includes(character)) ?? false;
}

/** Rejects the options for custom alphabets if no system has one, since they would be ignored silently. */
export function checkAlphabetFlags(systems: readonly string[], flags: AlphabetFlags): void {
  const uses = (kind: RegExp): boolean => systems.some((text) => kind.test(text));
  if (flags.signed && !uses(/bijective:/)) {
    throw new UsageFailure(
      'In this command, --signed is only for bijective:SYMBOLS. Use --from-bits N to read a signed integer, or --bits N to write one.',
    );
  }
  if (flags.start !== undefined && !uses(/bijective:/)) {
    throw new UsageFailure('--start needs a system written as bijective:SYMBOLS.');
  }
  if ((flags.symbolSeparator ?? flags.ignoreCase ?? flags.alias) !== undefined && !uses(/:/)) {
    throw new UsageFailure('--symbol-separator, --ignore-case and --alias need a system such as alphabet:SYMBOLS.');
  }
}
