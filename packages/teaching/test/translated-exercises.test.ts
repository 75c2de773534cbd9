import { expect, test } from 'vitest';
import { repeatNotice, scoreOf } from '../src/entries/practice.ts';
import { exercise, exerciseFrom, exercises, mark, topics, worksheet } from '../src/index.ts';

const translate = (code, values) => `«${code.toUpperCase()} ${Object.values(values).join(' ').toUpperCase()}»`;
const untranslated = (text) => text.replace(/«[^»]*»/g, '').trim();
const everyLevel = topics().flatMap(({ name, levels }) => levels.map((level) => [name, level]));

test('every topic and level has a title, which can be translated', () => {
  const titlesOf = (options) => topics(options).flatMap(({ title, levelTitles }) => [title, ...levelTitles]);
  expect(titlesOf()).not.toContain('');
  expect(titlesOf({ translate }).map(untranslated).join('')).toBe('');
  expect(scoreOf(1, 2, { translate })).toBe('«SCORE.RIGHT-FIRST-TIME 1 2»');
});

test('a seed gives the same exercises in any language, with nothing left in English', () => {
  const markedParts = ({ answer, slips, form, unit, system }) => ({ answer, slips, form, unit, system });
  for (const [name, level] of everyLevel) {
    const translated = exercises(name, { level, count: 2, translate });
    expect(translated.map(markedParts)).toEqual(exercises(name, { level, count: 2 }).map(markedParts));
    for (const { question, hint } of translated) expect(untranslated(question + hint)).toBe('');
  }
});

test('format.point applies to the question and the answer, which is still marked right', () => {
  const format = { point: ',' };
  for (const [name, level] of everyLevel) {
    const [plain, withComma] = [exercise(name, { level }), exercise(name, { level, format })];
    expect(withComma.question).toBe(plain.question.replace(/(?<=\w)\.(?=[\w(])/g, ','));
    expect(withComma.answer).toBe(plain.answer.replace('.', ','));
    if (plain.form !== 'expansion')
      expect(withComma.slips).toEqual(plain.slips.map((slip) => ({ ...slip, answer: slip.answer.replace('.', ',') })));
    expect(mark(withComma, withComma.answer).correct, `${name} ${level}`).toBe(true);
  }
});

test.each([
  ['17 // 5; 17 % 5', 'REMAINDER 3 2'],
  ['24_x = 14', 'SOLUTIONS NAMEDBASE X 5'],
  ['24_x = 10', 'NO-SOLUTION BASE'],
  ['1 + 1 = 2', 'ENDLESS-SOLUTIONS BASE  3'],
])('the key translates the words in the answer to %s', (expression, key) => {
  const given = exerciseFrom(expression);
  expect(worksheet([given], { format: 'text', translate })).toContain(`1. «WORKSHEET.KEY-${key}»`);
  expect(worksheet([given], { format: 'text' })).toContain(`1. ${given.answer}\n`);
});

test('a translated worksheet has no English heading, question or answer', () => {
  const set = exercises('bytes', { level: 6, count: 3, translate });
  const sheet = worksheet(set, { format: 'text', grids: false, translate: (code) => `«${code}»` });
  expect(untranslated(sheet)).not.toMatch(/[a-z]/i);
});

test.each([
  ['html', '<script>"\\input'],
  ['latex', '\\input'],
  ['text', '\u001b'],
])('translated text stays text in %s', (format, markup) => {
  const options = { translate: () => '<script>"\\input{x}\u001b' };
  const set = exercises('remainders', { count: 1, ...options });
  expect(worksheet(set, { format, ...options })).not.toContain(markup);
});

test('a question in full-width characters gets a wider column', () => {
  const sheetOf = (letter) => worksheet([{ ...exerciseFrom('1 + 1'), question: letter.repeat(60) }]);
  expect(sheetOf('a')).toContain('class="across3"');
  expect(sheetOf('算')).toContain('class="across2"');
});

test('the notice about repeats counts the different questions, and its advice gives a set with none', () => {
  const differentIn = (name, options) => new Set(exercises(name, options).map(({ question }) => question)).size;
  expect(repeatNotice('multiplication', { base: 2, count: 20 })).toMatch(/^Only 8 of the 20 questions are different/);
  expect(repeatNotice('multiplication', { base: 10, count: 20 })).toBeUndefined();
  for (const [name, options] of [
    ['multiplication', { base: 2, count: 20 }],
    ['multiplication', { base: 2, count: 100 }],
    ['fractions', { base: 3, count: 20, seed: 'a' }],
    ['bits-needed', { count: 40 }],
  ]) {
    const notice = repeatNotice(name, options);
    expect(notice).toContain(`Only ${differentIn(name, options)} of`);
    const [, level = 1, count = options.count] = /Level (\d) gives|ask for (\d+)/.exec(notice);
    expect(differentIn(name, { ...options, level: Number(level), count: Number(count) })).toBe(Number(count));
  }
});
