import { impliedPoint } from '@bxc/convert/reading';
import { Failure, StrictFailure } from '../errors/failure.ts';
import { HEX_DUMP_MESSAGE, isHexDumpLine, JSON_MESSAGE, startsAsJson } from '../input/other-formats.ts';
import { fromPointAdvice } from '../table/detect/decimal-mark.ts';
import { TABLE_FILE } from '../table/read/list-rows.ts';
import type { Row } from '../table/rows.ts';
import type { Converter } from './converter.ts';
import type { ConvertFlags } from './flags.ts';
import { adviceForSeveral } from './list-advice.ts';

/** Enough of a line to see that it is a list. */
const MAX_WORDS_EXAMINED = 100;

function adviceForLine(text: string, line: number, converter: Converter, flags: ConvertFlags): string | undefined {
  if (startsAsJson(text)) return JSON_MESSAGE;
  if (text.endsWith(':')) return 'If one number is wrapped over several lines, give --join.';
  const words = text.split(/[\s,;]+/, MAX_WORDS_EXAMINED);
  if (words.length > 1 && words.every((word) => converter.reads(word))) {
    return adviceForSeveral(words.length);
  }
  if (/^\s*(?:0x)?0/.test(text) && isHexDumpLine(text)) return HEX_DUMP_MESSAGE;
  if (flags.file?.some((path) => TABLE_FILE.test(path)) || /[;\t"]|[a-z],|,.*,/i.test(text)) {
    return 'If this is a table, name the column with --column.';
  }
  return line === 1 && /^\p{L}{2}/u.test(text) ? 'If this is a heading, give --column 1.' : undefined;
}

function adviceFor(
  { line, numeral, cells }: Row,
  position: number,
  converter: Converter,
  flags: ConvertFlags,
): string | undefined {
  const text = numeral.trim();
  if (converter.takesEitherPoint && impliedPoint(text) === 'either') return fromPointAdvice(',');
  if (line === undefined && /\.(?:[ct]sv|txt)$/i.test(text)) return 'To read a file, use --file.';
  const advice = line === undefined || cells || flags.split ? undefined : adviceForLine(text, line, converter, flags);
  return advice ?? (numeral[position] === ',' ? "For a decimal comma, give --from-point ','." : undefined);
}

/** Names the flag that the user probably left out, which the library cannot know. */
export function withAdvice(failure: Failure, row: Row, converter: Converter, flags: ConvertFlags): Failure {
  if (!failure.place || failure instanceof StrictFailure) return failure;
  const advice = adviceFor(row, failure.place.position, converter, flags);
  return advice === undefined ? failure : new Failure(`${failure.message} ${advice}`, failure.place);
}
