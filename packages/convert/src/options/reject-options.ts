import { BXCError } from '@bxc/arithmetic';
import type { CheckedOptions } from './checked-options.ts';

type OptionName = 'bits' | 'byteOrder' | 'fraction' | 'group' | 'places' | 'prefix' | 'separator' | 'suffix' | 'width';

/**
 * Throws if any of the named options is set. Ignoring an option that a system does not support would mislead the
 * caller.
 */
export function rejectOptions(system: string, options: CheckedOptions, names: readonly OptionName[]): void {
  const { separator, groupSize } = options.punctuation;
  const given = { ...options, separator, group: groupSize > 0, byteOrder: options.isLittleEndian };
  const found = names.find((name: OptionName) => given[name] !== undefined && given[name] !== false);
  if (found) throw new BXCError('INVALID_ARGUMENT', `${found} has no meaning in ${system}. Leave it out.`);
}
