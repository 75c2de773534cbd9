import { BXCNumber } from '@bxc/arithmetic';
import { BYTE } from '../machine/bits.ts';
import { bitsForValues, fileSize, type StoredFile, valuesInBits } from '../machine/storage.ts';
import type { Working } from '../paper/explanation.ts';
import type { Dice } from './dice.ts';
import type { Mistake, Slip } from './mistakes.ts';
import type { TopicDefinition, WorkedDraft } from './topic.ts';

type Outcome = readonly [Mistake, number | BXCNumber];

const KILOBYTES: readonly number[] = [1000, 1024];

function posed(expression: string, question: string, working: Working, outcomes: readonly Outcome[]): WorkedDraft {
  const slips = outcomes.map(([mistake, answer]: Outcome): Slip => ({ mistake, answer: `${answer}` }));
  return { expression, question, workings: [working], answer: working.result, slips };
}

function valuesQuestion(dice: Dice): WorkedDraft {
  const [bits, asksLargest] = [dice.between(3, 16), dice.pick([false, true])];
  const less = Number(asksLargest);
  return posed(
    asksLargest ? `2^${bits} - 1` : `2^${bits}`,
    asksLargest
      ? `What is the largest unsigned number that ${bits} bits can hold?`
      : `How many values can ${bits} bits hold?`,
    valuesInBits(bits, asksLargest),
    [
      ['COUNT_FOR_LARGEST', 2 ** bits - 1 + less],
      ['MULTIPLIED_FOR_POWER', 2 * bits - less],
    ],
  );
}

function bitsQuestion(dice: Dice): WorkedDraft {
  const power = 2 ** dice.between(3, 10);
  const count = dice.pick([
    power,
    power + 1,
    dice.between(power / 2 + 1, power - 1),
    dice.between(power / 2 + 1, power - 1),
  ]);
  const things = dice.pick(['colours', 'characters', 'pupils', 'instructions']);
  const working = bitsForValues([count, things]);
  const bits = Number(working.result);
  return posed(
    `${count} ${things}`,
    `How many bits are needed to give each of ${count} ${things} a code of its own?`,
    working,
    [['TOO_FEW_BITS', bits - 1], ...(count === power ? [['COUNT_FOR_LARGEST', bits + 1] as const] : [])],
  );
}

function sizeQuestion(story: string, file: StoredFile): WorkedDraft {
  const { factors, choices, kilobyte } = file;
  const working = fileSize(file);
  const size = BXCNumber.from(working.result);
  const outcomes: Outcome[] = [['BITS_FOR_BYTES', size.multiply(BYTE)]];
  if (kilobyte) {
    const bytes = size.multiply(kilobyte);
    for (const other of KILOBYTES.map((count: number): BXCNumber => bytes.divide(count)))
      outcomes.push(
        ['WRONG_KILOBYTE', other],
        ['WRONG_KILOBYTE', other.round({ places: 2 })],
        ['WRONG_KILOBYTE', other.round({ places: 1 })],
      );
    outcomes.push(['WRONG_UNIT', bytes], ['WRONG_UNIT', bytes.multiply(BYTE)]);
  }
  if (choices) outcomes.push(['VALUES_FOR_BITS', size.multiply(choices[0]).divide(Math.log2(choices[0]))]);
  const unit = kilobyte ? ` A kilobyte is ${kilobyte.toLocaleString('en-US')} bytes here.` : '';
  return posed(
    [...factors, ...(choices ? [choices] : [])].map((factor): string => factor.join(' ')).join(', '),
    `${story}${unit} How many ${kilobyte ? 'kilobytes' : 'bytes'} does it take?`,
    working,
    outcomes,
  );
}

function textQuestion(dice: Dice): WorkedDraft {
  const [characters, bits] = [40 * dice.between(2, 60), dice.pick([7, 8, 16])];
  return sizeQuestion(`A text has ${characters} characters of ${bits} bits each.`, {
    kind: 'text',
    factors: [
      [characters, 'characters'],
      [bits, 'bits for each'],
    ],
  });
}

function imageQuestion(dice: Dice): WorkedDraft {
  const kilobyte = dice.pick(KILOBYTES);
  // Sides like these keep the answer short.
  const side = kilobyte === 1000 ? 100 : 64;
  const [width, height, colours] = [
    side * dice.between(2, 10),
    side * dice.between(1, 6),
    2 ** dice.pick([2, 3, 4, 6, 8]),
  ];
  return sizeQuestion(
    `An image is ${width} by ${height} pixels, with ${colours} colours and as few bits as they need.`,
    {
      kind: 'image',
      factors: [
        [width, 'pixels across'],
        [height, 'pixels down'],
      ],
      choices: [colours, 'colours'],
      kilobyte,
    },
  );
}

function soundQuestion(dice: Dice): WorkedDraft {
  const kilobyte = dice.pick(KILOBYTES);
  const rate = dice.pick(kilobyte === 1000 ? [8000, 20_000, 44_100, 48_000] : [8192, 16_000, 32_000, 48_000]);
  const [seconds, bits, channels] = [4 * dice.between(1, 15), dice.pick([8, 16, 24]), dice.between(1, 2)];
  const story = `A sound of ${seconds} seconds has ${rate} samples a second, each of ${bits} bits`;
  return sizeQuestion(`${story}${channels > 1 ? `, on each of ${channels} channels` : ''}.`, {
    kind: 'sound',
    factors: [
      [seconds, 'seconds'],
      [rate, 'samples a second'],
      [bits, 'bits for each'],
      ...(channels > 1 ? [[channels, 'channels'] as const] : []),
    ],
    kilobyte,
  });
}

export const STORAGE_TOPIC: TopicDefinition = {
  name: 'bits-needed',
  title: 'Bits needed, and file sizes',
  bases: [10],
  usualBase: 10,
  levels: [
    'Values in n bits',
    'Bits for n values',
    'The size of a text',
    'The size of an image',
    'The size of a sound',
  ],
  draw: (dice: Dice, _: number, level: number): WorkedDraft =>
    [valuesQuestion, bitsQuestion, textQuestion, imageQuestion, soundQuestion][level - 1](dice),
};
