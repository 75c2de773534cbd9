// The topic on ASCII codes.

import { ascii, codeOf, formatCode, formatCodes } from '../../machine/ascii.ts';
import type { Wording } from '../../messages/message.ts';
import { message } from '../../messages/questions.generated.ts';
import type { Slip } from '../slips/mistakes.ts';
import type { TopicDefinition, WorkedQuestion } from './definition.ts';
import type { SeededRandom } from './seeded-random.ts';

const WORDS: readonly string[] = (
  'Ant Bed Bit Box Bus Cat Cup Day Dog Egg Elf Fig Fox Gem Hat Hex Ice Ink Jam Jet Key Kit Leg Log Map Mud Net Nut ' +
  'Oak Owl Pen Pig Red Run Sky Sun Top Toy Van Web Yak Zip Byte Chip Code Data Disk File Game Loop Quiz Wave'
).split(' ');

function slipsOf(text: string, base: number, isEncoding: boolean): Slip[] {
  const asAnswer = (characters: string): string => (isEncoding ? formatCodes(characters, base) : characters);
  // A pupil who counts "A" as 1 and not 0 writes codes that are 1 too high, and reads letters that are 1 too early.
  const miscounted = text.replace(/./g, (character: string): string =>
    String.fromCharCode(codeOf(character) + (isEncoding ? 1 : -1)),
  );
  const slips: Slip[] = [
    { mistake: 'WRONG_CASE', answer: asAnswer(text.toUpperCase()) },
    { mistake: 'WRONG_CASE', answer: asAnswer(text.toLowerCase()) },
    { mistake: 'OFF_BY_ONE', answer: asAnswer(miscounted) },
  ];
  if (!isEncoding) return slips;
  const digitsAsValues = [...text].map((character: string): string =>
    formatCode(/\d/.test(character) ? Number(character) : codeOf(character), base),
  );
  return [
    ...slips,
    { mistake: 'FIGURE_AS_VALUE', answer: digitsAsValues.join(' ') },
    { mistake: 'LEFT_IN_DECIMAL', answer: formatCodes(text, 10) },
  ];
}

function draw(random: SeededRandom, base: number, level: number, wording: Wording): WorkedQuestion {
  const word = random.pick(WORDS);
  const text = level > 2 ? `${word}${random.between(1, 9)}` : word.toUpperCase();
  const isEncoding = level % 2 === 1;
  const codes = formatCodes(text, base);
  const givenCodes = message(level > 2 ? 'question.ascii-three-codes' : 'question.ascii-one-code', { base: `${base}` });
  const task = isEncoding
    ? message('question.ascii-encode', { text, base: `${base}` })
    : message('question.ascii-decode', { codes, base: `${base}` });
  const working = ascii(text, base, isEncoding, wording);
  return {
    expression: isEncoding ? text : codes,
    question: [givenCodes, task],
    workings: [working],
    answer: working.result,
    ...(isEncoding ? { form: 'codes', to: base } : { form: 'text' }),
    slips: slipsOf(text, base, isEncoding),
  };
}

export const ASCII_TOPIC: TopicDefinition = {
  name: 'ascii',
  bases: [2, 10, 16],
  usualBase: 10,
  levelCount: 4,
  draw,
};
