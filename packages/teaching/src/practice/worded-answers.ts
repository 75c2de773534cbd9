// Answers that are not one number. Each is brought to one spelling, so that two can be compared.
import type { BXCNumber } from '@bxc/arithmetic';
import { termValues } from '../bases/expanded-notation.ts';
import type { Explanation } from '../paper/explanation.ts';

interface Context {
  readonly explanation: Explanation;
  /** The value of one number in the system of the answer. */
  read(text: string): BXCNumber | undefined;
}

export interface WordedForm {
  /** What to write, for a pupil whose entry cannot be read. */
  readonly shape: string;
  spelling(text: string, context: Context): string | undefined;
}

const LONGEST_SUM = 500;
const DENIAL = /\b(?:no|n|nope|not|false|none|\w+n['’]t)\b/;
const AGREEMENT = /\b(?:yes|y|yeah|true)\b/;
const VERDICT_WORDS =
  /\b(?:yes|y|yeah|true|no|n|nope|not|false|none|(?:does|did|is|was|has|will)(?:n['’]t)?|overflow\w*|occur\w*|happen\w*|there(?:['’]s)?|it|an?|the|sum|error|so|with|and)\b/g;

/** A sum may stand beside the verdict, and must then be the right one. */
function verdictOnOverflow(entry: string, { explanation }: Context): string | undefined {
  const [text] = entry.toLowerCase().split(/\b(?:because|since|as)\b/);
  const [denies, agrees] = [DENIAL.test(text), AGREEMENT.test(text)];
  const sum = text.replace(VERDICT_WORDS, '').replace(/[\s,.;:!()=-]/g, '');
  if ((denies && agrees) || !(denies || agrees || text.includes('overflow')) || /[^01]/.test(sum)) return undefined;
  const verdict = denies ? 'no' : 'yes';
  const { result, grids } = explanation.workings[0];
  const carry = grids[0].cells.some(({ struckAt }): boolean => struckAt !== undefined) ? '1' : '';
  return ['', result, carry + result].includes(sum) ? verdict : `${verdict} ${sum}`;
}

function listOfCodes(text: string, { explanation: { to }, read }: Context): string | undefined {
  const isRun = to !== 10 && /^[\da-f]+$/i.test(text);
  const bits = text.length % 7 === 0 ? 7 : 8;
  const parts = isRun
    ? (text.match(new RegExp(`.{1,${to === 2 ? bits : 2}}`, 'g')) as string[])
    : text.replace(/^[[(](.*)[\])]$/, '$1').split(/(?:[\s,;]|\band\b)+/);
  const codes = parts.filter(Boolean).map(read);
  return codes.length === 0 || codes.includes(undefined) ? undefined : codes.join(' ');
}

function sumOfPlaces(text: string): string | undefined {
  const sum = text.replace(/^[^=]*=/, '').replace(/x/gi, '×');
  const terms = sum.length > LONGEST_SUM ? undefined : termValues(sum);
  return terms?.map(String).sort().join(' + ');
}

export const WORDED_FORMS: Readonly<Partial<Record<string, WordedForm>>> = {
  overflow: { shape: 'yes or no', spelling: verdictOnOverflow },
  codes: { shape: 'the codes in order, with spaces between them', spelling: listOfCodes },
  text: { shape: 'the characters in order', spelling: (text: string): string => text.replace(/[\s,"'“”‘’]/g, '') },
  expansion: { shape: 'a sum with a term for each place, such as digit × base^power', spelling: sumOfPlaces },
};
