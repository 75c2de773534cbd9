// Explains calculations in a fixed-width word, such as 8-bit two's complement.

import type { BXCNumber } from '@bxc/arithmetic';
import {
  type Calculation,
  SHIFTS,
  type WordArithmetic,
  type WordResult,
  wordInterpreter,
} from '@bxc/calculator/evaluation';
import type { Operation } from '@bxc/calculator/syntax';
import { bitsOf, MAX_PAPER_BITS } from '../machine/bits.ts';
import { addWords, BIT_RULES, combineBits, negateWord, shiftWord, subtractWords } from '../machine/word-operations.ts';
import { message } from '../messages/lesson.generated.ts';
import type { Wording } from '../messages/message.ts';
import { type Alphabet, alphabetOf, inAlphabet } from '../paper/alphabet.ts';
import { textOf } from '../paper/digits.ts';
import { directWorking, withDigits } from '../paper/direct.ts';
import type { Working } from '../paper/explanation.ts';
import type { Lesson } from '../paper/lesson.ts';
import { Sheet } from '../paper/sheet.ts';
import { bracket, formatNumber } from '../paper/wording.ts';
import { operationTitle } from './operation-title.ts';
import type { PerformedOperation } from './problem.ts';

function explainWordOperation(
  { bits, signed }: WordArithmetic,
  operation: Operation,
  operands: BXCNumber[],
  fits: boolean,
  alphabet: Alphabet,
  wording: Wording,
): Working | undefined {
  const isShift = SHIFTS.includes(operation);
  if (!isShift && !BIT_RULES[operation] && !['+', '-', 'negate'].includes(operation)) return undefined;
  const values = isShift ? operands.slice(0, 1) : operands;
  const rows = values.map((value) => bitsOf(value, bits));
  const [x, y] = rows;
  const texts = [...rows.map((row) => textOf(row)), ...(isShift ? [formatNumber(operands[1].toBase(10))] : [])];
  const sheet = new Sheet({ calculation: operationTitle(operation, texts, (text) => text) }, 2, { wording });
  if (values[0].base !== 2 || alphabet) {
    const numerals = values.map((value) =>
      bracket(inAlphabet(formatNumber(value.base === 10 ? value : value.asUintN(bits)), alphabet)),
    );
    const first = {
      bits,
      sign: values.some((value) => value.sign < 0) ? 'twos' : 'none',
      x: numerals[0],
      xPattern: texts[0],
    };
    sheet.addStep(
      y
        ? message('in-word.operands', { ...first, y: numerals[1], yPattern: texts[1] })
        : message('in-word.operand', first),
    );
  }
  if (operation === '+') return addWords(sheet, x, y, signed);
  if (operation === '-') return subtractWords(sheet, x, y, signed, fits);
  if (operation === 'negate') return negateWord(sheet, x, signed);
  if (!isShift) return combineBits(sheet, operation, rows, signed);
  const rotates = operation === 'rol' || operation === 'ror';
  return shiftWord(
    sheet,
    operation,
    x,
    rotates ? operands[1].modulo(bits).toNumber() : Math.min(bits, operands[1].toNumber()),
    signed,
  );
}

/** Evaluates a calculation in its word, adds a working for each operation, and returns the operations. */
export function traceInWord(calculation: Calculation, word: WordArithmetic, lesson: Lesson): PerformedOperation[] {
  const performed: PerformedOperation[] = [];
  const alphabet = alphabetOf(calculation.system);
  const formatValue = (value: BXCNumber): string => inAlphabet(formatNumber(value), alphabet);
  const onOperation = (operation: Operation, operands: BXCNumber[], { value, carry, overflow }: WordResult): void => {
    performed.push({ operation, operands });
    const fits = !(word.signed ? overflow : carry);
    const working =
      word.bits <= MAX_PAPER_BITS && lesson.hasRoom
        ? explainWordOperation(word, operation, operands, fits, alphabet, lesson.wording)
        : undefined;
    const values = { calculation: operationTitle(operation, operands, formatValue), bits: word.bits };
    const result = formatValue(value);
    const title = { calculation: message('in-word.title', values) };
    const sentence = message(fits ? 'in-word.result' : 'in-word.overflow', { ...values, result });
    lesson.add(
      working ?? withDigits(directWorking(title, calculation.base, result, true, sentence, lesson.wording), alphabet),
    );
  };
  calculation.run(wordInterpreter(calculation, word, onOperation));
  return performed;
}
