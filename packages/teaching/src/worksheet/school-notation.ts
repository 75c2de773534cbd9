// Rewrites schoolbook notation, such as "41 x 12 = ___", as an expression. Every character keeps its position, so that
// an error can point into the original line.
import { BXCError } from '@bxc/arithmetic';
import { NumeralReader } from '@bxc/convert/reading';
import { resolveSystem } from '../lesson/explain.ts';

const INSTRUCTION = /^(?:work out|calculate|compute|evaluate|find|what is):?\s+/i;
/** Matches the blank that is left for the answer: `=`, `= ?`, `= ___` or `= [ ]`. */
const BLANK = /(?:=[\s?_.…□☐▢[\]()-]*|\?|(?<=\s)_+)\s*$/;
const SPACED_TIMES = /(?<=[\w.)!₀-₉]\s+)x(?=\s+[-−]?[\w.($])/gi;
/** Matches an x that means "times" without spaces, but not the x of `0xFF`, `max(` or a variable. */
const UNSPACED_TIMES =
  /(?<=(?:^|[^\w$.])(?!0x)[\d.a-f]+(?:x[\d.a-f]+)*(?<!\bma)|\))\s?x(?=\s?[\d.(]|[a-f][\da-f]*\b)/gi;
const TIME_OF_DAY = /(?<![\w.])\d\d?:[0-5]\d(?!\w)/;

const toSpaces = (text: string): string => ' '.repeat(text.length);

/** Returns the calculator's expression for a question in school notation. */
export function fromSchoolNotation(question: string, base: number | string): string {
  const reader = new NumeralReader(resolveSystem(base));
  const [calculation, ...target] = question
    .replace(BLANK, '')
    .trimEnd()
    .replace(INSTRUCTION, toSpaces)
    .split(/(?=\sto\s)/);
  let text = calculation.replace(SPACED_TIMES, '*').replace(/(?<=\s):|∶/g, '/');
  if (!reader.reads('1x1')) text = text.replace(UNSPACED_TIMES, (sign) => sign.replace(/x/i, '*'));
  if (!reader.reads('10:10')) {
    const time = TIME_OF_DAY.exec(text);
    if (time) {
      const message = `${time[0]} could be a time or a quotient. For a quotient write ${time[0].replace(':', ' : ')}.`;
      throw new BXCError('SYNTAX', message, time.index);
    }
    text = text.replaceAll(':', '/');
  }
  return text + target.join('');
}
