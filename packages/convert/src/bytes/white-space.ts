// The white space that encoded bytes pick up when they are printed, wrapped or pasted.

import type { System } from '../system/system.ts';
import { MappedText } from '../text/mapped-text.ts';
import { rfcCoder } from './rfc4648.ts';
import { unsignedSystem } from './unsigned.ts';

/** Whether the text is two or more groups of whole bytes in hexadecimal, as in `48 69` or `4865 6c6c 6f`. */
export function isHexByteGroups(text: string, system: System): boolean {
  if (unsignedSystem(system).digits.symbols?.join('').toUpperCase() !== '0123456789ABCDEF') return false;
  const groups = text.trim().split(/\s+/);
  return groups.length > 1 && groups.every((group: string): boolean => group.length % 2 === 0);
}

/**
 * Removes line breaks and the white space around each line. Spaces within a line may separate numbers, so they go only
 * in hexadecimal bytes and RFC 4648's other encodings. Nothing goes if white space is among the system's digits.
 */
export function withoutWhiteSpace(text: string, system: System): MappedText {
  const prepared = unsignedSystem(system);
  const mapped = new MappedText(text);
  if (prepared.digits.symbols?.some((symbol: string): boolean => /\s/.test(symbol))) return mapped;
  if (isHexByteGroups(text, system) || (rfcCoder(prepared) && prepared.base !== 16)) return mapped.remove(/\s+/g);
  return mapped.trim().replace(/\s+/g, (space: string): string => (/[\r\n]/.test(space) ? '' : space));
}
