// Rewords the library's errors, which name its options, so that they name the controls of the Convert view.
import { BXCError } from '@bxc/arithmetic';
import { OPTION_LABELS } from '../controls/option-labels.ts';

const CONTROL_NAMES: Readonly<Record<string, string>> = { ...OPTION_LABELS, places: 'Places, at most' };

/**
 * Matches quoted input, which must stay as it is, or a possible option name. A name that is also an ordinary word counts
 * only as the subject of the message.
 */
const QUOTE_OR_OPTION = /"(?:[^"\\]|\\.)*"|\b[a-z]+[A-Z]\w+|^[a-z.]+(?= (?:must|needs|has|is) )/g;

export function withControlNames(error: unknown): unknown {
  if (!(error instanceof BXCError)) return error;
  error.message = error.message.replace(QUOTE_OR_OPTION, (found) =>
    Object.hasOwn(CONTROL_NAMES, found) ? `“${CONTROL_NAMES[found]}”` : found,
  );
  return error;
}
