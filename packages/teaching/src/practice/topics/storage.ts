// The topic on the bits that values need, and on file sizes.

import { BXCNumber } from '@bxc/arithmetic';
import { BYTE } from '../../machine/bits.ts';
import { bitsForValues, fileSize, type StoredFile, valuesInBits } from '../../machine/storage.ts';
import type { Message, Wording } from '../../messages/message.ts';
import { message } from '../../messages/questions.generated.ts';
import type { Working } from '../../paper/explanation.ts';
import type { Mistake, Slip } from '../slips/mistakes.ts';
import type { TopicDefinition, WorkedQuestion } from './definition.ts';
import type { SeededRandom } from './seeded-random.ts';

type NumericSlip = readonly [Mistake, number | BXCNumber];

const KILOBYTES: readonly number[] = [1000, 1024];

function storageQuestion(
  expression: Message | string,
  question: readonly Message[],
  unit: string | undefined,
  working: Working,
  wrongAnswers: readonly NumericSlip[],
): WorkedQuestion {
  const slips = wrongAnswers.map(([mistake, answer]: NumericSlip): Slip => ({ mistake, answer: `${answer}` }));
  return { expression, question, unit, workings: [working], answer: working.result, slips };
}

function valuesQuestion(random: SeededRandom, wording: Wording): WorkedQuestion {
  const [bits, asksLargest] = [random.between(3, 16), random.pick([false, true])];
  const largestOffset = Number(asksLargest);
  return storageQuestion(
    asksLargest ? `2^${bits} - 1` : `2^${bits}`,
    [message(asksLargest ? 'question.largest-in-bits' : 'question.values-in-bits', { bits })],
    asksLargest ? undefined : 'values',
    valuesInBits(bits, asksLargest, wording),
    [
      ['COUNT_FOR_LARGEST', 2 ** bits - 1 + largestOffset],
      ['MULTIPLIED_FOR_POWER', 2 * bits - largestOffset],
    ],
  );
}

function bitsQuestion(random: SeededRandom, wording: Wording): WorkedQuestion {
  const power = 2 ** random.between(3, 10);
  const count = random.pick([
    power,
    power + 1,
    random.between(power / 2 + 1, power - 1),
    random.between(power / 2 + 1, power - 1),
  ]);
  const things = random.pick(['colours', 'characters', 'pupils', 'instructions'] as const);
  const working = bitsForValues([count, things], wording);
  const bits = Number(working.result);
  return storageQuestion(
    message('question.bits-for-values-summary', { count, things }),
    [message('question.bits-for-values', { count, things })],
    'bits',
    working,
    [['TOO_FEW_BITS', bits - 1], ...(count === power ? [['COUNT_FOR_LARGEST', bits + 1] as const] : [])],
  );
}

function sizeQuestion(summary: Message, story: Message, file: StoredFile, wording: Wording): WorkedQuestion {
  const { choices, kilobyte } = file;
  const working = fileSize(file, wording);
  const size = BXCNumber.from(working.result);
  const wrongAnswers: NumericSlip[] = [['BITS_FOR_BYTES', size.multiply(BYTE)]];
  if (kilobyte) {
    const bytes = size.multiply(kilobyte);
    for (const kilobytes of KILOBYTES.map((count: number): BXCNumber => bytes.divide(count)))
      wrongAnswers.push(
        ['WRONG_KILOBYTE', kilobytes],
        ['WRONG_KILOBYTE', kilobytes.round({ places: 2 })],
        ['WRONG_KILOBYTE', kilobytes.round({ places: 1 })],
      );
    wrongAnswers.push(['WRONG_UNIT', bytes], ['WRONG_UNIT', bytes.multiply(BYTE)]);
  }
  if (choices) wrongAnswers.push(['VALUES_FOR_BITS', size.multiply(choices[0]).divide(Math.log2(choices[0]))]);
  const unit = kilobyte ? 'kilobytes' : 'bytes';
  const task = kilobyte
    ? message('question.size-in-kilobytes', { kilobyte: `${kilobyte}` })
    : message('question.size-in-bytes');
  return storageQuestion(summary, [story, task], unit, working, wrongAnswers);
}

function textQuestion(random: SeededRandom, wording: Wording): WorkedQuestion {
  const [characters, bits] = [40 * random.between(2, 60), random.pick([7, 8, 16])];
  const values = { characters, bits };
  return sizeQuestion(
    message('question.text-size-summary', values),
    message('question.text-size', values),
    {
      kind: 'text',
      factors: [
        [characters, 'characters'],
        [bits, 'depth'],
      ],
    },
    wording,
  );
}

function imageQuestion(random: SeededRandom, wording: Wording): WorkedQuestion {
  const kilobyte = random.pick(KILOBYTES);
  // Sides that are multiples of this give a size in kilobytes with few digits.
  const sideUnit = kilobyte === 1000 ? 100 : 64;
  const [width, height, colours] = [
    sideUnit * random.between(2, 10),
    sideUnit * random.between(1, 6),
    2 ** random.pick([2, 3, 4, 6, 8]),
  ];
  const values = { width, height, colours };
  return sizeQuestion(
    message('question.image-size-summary', values),
    message('question.image-size', values),
    {
      kind: 'image',
      factors: [
        [width, 'width'],
        [height, 'height'],
      ],
      choices: [colours, 'colours'],
      kilobyte,
    },
    wording,
  );
}

function soundQuestion(random: SeededRandom, wording: Wording): WorkedQuestion {
  const kilobyte = random.pick(KILOBYTES);
  const rate = random.pick(kilobyte === 1000 ? [8000, 20_000, 44_100, 48_000] : [8192, 16_000, 32_000, 48_000]);
  const [seconds, bits, channels] = [4 * random.between(1, 15), random.pick([8, 16, 24]), random.between(1, 2)];
  const values = { seconds, rate, bits, channels };
  return sizeQuestion(
    message('question.sound-size-summary', values),
    message('question.sound-size', values),
    {
      kind: 'sound',
      factors: [
        [seconds, 'seconds'],
        [rate, 'rate'],
        [bits, 'depth'],
        ...(channels > 1 ? [[channels, 'channels'] as const] : []),
      ],
      kilobyte,
    },
    wording,
  );
}

export const STORAGE_TOPIC: TopicDefinition = {
  name: 'bits-needed',
  bases: [10],
  usualBase: 10,
  levelCount: 5,
  draw: (random, _, level, wording) =>
    [valuesQuestion, bitsQuestion, textQuestion, imageQuestion, soundQuestion][level - 1](random, wording),
};
