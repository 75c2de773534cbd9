// Rewords the library's errors, which name its options, so that they name the controls of the Convert view.
import { BXCError } from '@bxc/arithmetic';

const CONTROL_NAMES: Record<string, string> = {
  significantDigits: 'Significant digits',
  minimumPlaces: 'Places, at least',
  extraPlaces: 'Extra places',
  fractionBits: 'Bits after the point',
  byteOrder: 'Byte order',
  'group.size': 'Digits in a group',
  'group.separator': 'Between groups',
  bits: 'Word size',
  places: 'Places, at most',
  fraction: 'Write as a fraction',
  group: 'Digits in a group',
  separator: 'Between all digits',
  point: 'Point',
  width: 'Width',
  prefix: 'Prefix',
  suffix: 'Suffix',
};

/**
 * Matches quoted input, which must stay as it is, or a possible option name. A name that is also an ordinary word counts
 * only as the subject of the message, or before a value as in "places: 0".
 */
const QUOTE_OR_OPTION = /"(?:[^"\\]|\\.)*"|\b[a-z]+[A-Z]\w+|^[a-z.]+(?= (?:must|needs|has|is) )|\bplaces(?=: \d)/g;

export function withControlNames(error: unknown): unknown {
  if (!(error instanceof BXCError)) return error;
  error.message = error.message.replace(QUOTE_OR_OPTION, (found) =>
    Object.hasOwn(CONTROL_NAMES, found) ? `“${CONTROL_NAMES[found]}”` : found,
  );
  return error;
}
