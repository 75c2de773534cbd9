// Translates everything into a pseudo-language that has no letters, so that any word left over was not translated.
import { afterEach, describe, expect, test } from 'vitest';
import { METHODS } from '../src/entries/render.ts';
import {
  exerciseFrom,
  exercises,
  explain,
  mark,
  markSquare,
  messages,
  renderHtml,
  renderLatex,
  renderText,
  squares,
  topics,
  worksheet,
} from '../src/index.ts';

const PSEUDO_TEXT = '@@';
/** Operators, functions and the identifiers of systems, which are the same in every language. */
const NOTATION =
  /\b(sqrt|shift|factoradic|gcd|lcm|sum|trailingzeros|pi|mod|xor|shl|shr|rol|ror|dozenal|float\d+|exam|roman|bcd|excess3|gray|time|balancedTernary)\b/gi;

const WORD = /[A-Z]?[a-z]{2,}/g;
/** Letters that are part of a question: two unknown digits, and the words that the ASCII topic encodes. */
const givenWords = new Set(['pp']);
const faults = new Set();
afterEach(() => {
  const found = [...faults];
  faults.clear();
  expect(found).toEqual([]);
});

function refuseWords(place, text = '') {
  const words = text
    .replace(NOTATION, '')
    .match(WORD)
    ?.filter((word) => !givenWords.has(word));
  if (words?.length) faults.add(`${place}: ${[...new Set(words)].join(' ')}`);
}

function translate(code, values) {
  if (!Object.hasOwn(messages, code)) faults.add(`${code} is not in messages`);
  if (code.includes('ascii')) for (const word of values.text?.match(WORD) ?? []) givenWords.add(word);
  for (const [name, value] of Object.entries(values)) {
    const isSelectorKey = messages[code]?.includes(`{${name}, select,`) && /^[\w:-]+$/.test(value);
    // Only a heading may quote a whole title, which it takes as `text`.
    if (name !== 'text' && String(value).includes(PSEUDO_TEXT)) faults.add(`${code} has a fragment as ${name}`);
    else if (typeof value !== 'string' && !Number.isFinite(value)) faults.add(`${code} has ${value} as ${name}`);
    else if (!isSelectorKey) refuseWords(`${name} of ${code}`, String(value));
  }
  return PSEUDO_TEXT;
}

/** Each returns the text that a reader of the format sees or hears. */
const VISIBLE_TEXT = {
  text: (text) => text,
  html: (html) =>
    html
      .replace(/<style>.*?<\/style>/gs, '')
      .replace(/<[^>]*>/g, (tag) => ` ${/ (?:aria-label|title|alt)="([^"]*)"/.exec(tag)?.[1] ?? ''} `)
      .replace(/&\w+;/g, ' '),
  latex: (latex) =>
    latex
      .replace(/^.*\\begin\{document\}/s, '')
      .replace(
        /\\begin\{(array|tabular)\}(\[\w\])?\{.*|\\(begin|end)\{\w+\*?\}|\\[a-zA-Z]+|\d(pt|em|ex|mm|cm|fil+)\b( ?(plus|minus))?/g,
        ' ',
      ),
};

function checkExplanation(explanation) {
  for (const { method, title, steps, grids } of explanation.workings) {
    refuseWords(`title of ${method}`, title);
    for (const { text, code } of steps) if (text !== PSEUDO_TEXT || !code) faults.add(`step of ${method}: ${text}`);
    for (const { caption, cells } of grids) {
      refuseWords(`caption of ${method}`, caption);
      for (const { text, name } of cells) refuseWords(`cell of ${method}`, `${text} ${name ?? ''}`);
    }
  }
  for (const [format, render] of Object.entries({ text: renderText, html: renderHtml, latex: renderLatex }))
    refuseWords(`working as ${format}`, VISIBLE_TEXT[format](render(explanation, { translate })));
}

/** Checks the words of a translated exercise, and that it is marked exactly like the English one. */
function checkExercise(translated, english) {
  refuseWords('question', translated.question);
  refuseWords('hint', translated.hint);
  checkExplanation(translated.explanation);
  const checkMarking = (marking, inEnglish) => {
    expect({ ...marking, message: '' }).toEqual({ ...inEnglish, message: '' });
    expect(inEnglish.message).not.toMatch(/undefined/);
    refuseWords(`verdict ${marking.code}`, marking.message);
  };
  const lastDigitChanged = english.answer.replace(/.$/, (digit) => (digit === '0' ? '1' : '0'));
  const slips = english.slips.map(({ answer }) => answer);
  for (const answer of [english.answer, ...slips, lastDigitChanged, '', '?', '1 + 1', '0', 'Z', '1/2'])
    checkMarking(mark(translated, answer, { translate }), mark(english, answer));
  const asked = squares(translated, { translate });
  const englishSquares = squares(english);
  expect(asked.length).toBe(englishSquares.length);
  for (const { prompt } of asked) refuseWords('prompt', prompt);
  for (const [index, { cell }] of asked.slice(0, 3).entries())
    for (const entry of ['0', '1', '?'])
      checkMarking(
        markSquare(translated, cell, entry, { translate }),
        markSquare(english, englishSquares[index].cell, entry),
      );
}

describe('no English is left', () => {
  test('in the titles of topics and levels', () => {
    for (const { title, levelTitles } of topics({ translate })) refuseWords('topic', [title, ...levelTitles].join(' '));
  });

  test.each(topics())('in the exercises and worksheets of $name', ({ name, levels }) => {
    const all = levels.flatMap((level) => {
      const english = exercises(name, { level, count: 3 });
      const translated = exercises(name, { level, count: 3, translate });
      for (const [index, exercise] of translated.entries()) checkExercise(exercise, english[index]);
      return translated[0];
    });
    for (const [format, visibleText] of Object.entries(VISIBLE_TEXT))
      refuseWords(`worksheet as ${format}`, visibleText(worksheet(all, { format, answers: 'working', translate })));
  });

  const PROBLEMS = [
    ['47.5 - 85'],
    ['-4.7 * 85'],
    ['1234/5678'],
    ['17 // 5; 17 % 5'],
    ['12 + 34 + 56', { method: 'rows' }],
    ['101 << 10', { base: 2 }],
    ['47 * 85', { method: 'lattice' }],
    ['1234 * 5678', { method: 'karatsuba' }],
    ['1/2 + 1/3'],
    ['gcd(48, 18)'],
    ['lcm(4, 6)'],
    ['3^4'],
    ['47 / 5', { method: 'division-with-remainder' }],
    ['sqrt(2)', { places: 2 }],
    ['2 / 3', { significantDigits: 2 }],
    ['85 - 47', { method: 'complement' }],
    ['47 - 85', { method: 'reduced-complement' }],
    ['58 + 67', { method: 'bcd-addition' }],
    ['13.625', { to: 2 }],
    ['13', { to: 2, method: 'subtracting-powers' }],
    ['1101', { base: 2, to: 10, method: 'doubling' }],
    ['FF', { base: 16, to: 8 }],
    ['FF', { base: 16, to: 10 }],
    ['13', { to: 2, method: 'headings' }],
    ['2^5 + 1', { to: 2 }],
    ['0.1(6)'],
    ['7'],
    ['1X + 1', { base: 'dozenal', to: 10 }],
    ['trailingZeros(100!, 12)'],
    ['C & A', { base: 16 }],
    ...[-2, 'balancedTernary', 'time', 'bcd', 'excess3', 'gray', 'roman', 'float16'].map((to) => ['75', { to }]),
    ['100 + 100', { bits: 8, signed: true }],
    ['100 * 3', { bits: 8 }],
    ['5 << 1', { bits: 8 }],
    ['-5', { to: 2, format: { bits: 8 } }],
    ['-5', { to: 2, format: { bits: 8, sign: 'excess' } }],
    ['1.3', { to: 2, format: { bits: 8, fractionBits: 3, rounding: 'floor' } }],
    ['11100010', { source: { system: 2, bits: 8 } }],
    ['C0C80000', { base: 'float32' }],
    ['7F800000', { base: 'float32', to: 'float16' }],
    ['XIV', { source: { system: 'roman' } }],
    ['6.5 + 1.25', { to: 'exam:8:4' }],
    ['000110000011', { base: 'exam:8:4', to: 'exam:8:4' }],
    [`${'1'.repeat(201)} + 1`],
    [`1${' + 1'.repeat(101)}`],
  ];

  test.each(PROBLEMS.map(([expression, options]) => ({ expression, options })))(
    'in $expression with $options',
    ({ expression, options }) => {
      checkExercise(exerciseFrom(expression, { ...options, translate }), exerciseFrom(expression, options));
    },
  );

  test('in any method, since the cases above use them all', () => {
    const fromTopics = topics().flatMap(({ name, levels }) =>
      levels.flatMap((level) => exercises(name, { level, count: 3 })),
    );
    const explanations = [
      ...PROBLEMS.map((problem) => explain(...problem)),
      ...fromTopics.map(({ explanation }) => explanation),
    ];
    const used = new Set(explanations.flatMap(({ workings }) => workings.map(({ method }) => method)));
    expect(METHODS.filter((method) => !used.has(method))).toEqual([]);
  });
});

test('every method has a title among the messages', () => {
  expect(Object.keys(messages).filter((code) => code.startsWith('method.'))).toEqual(
    METHODS.map((method) => `method.${method}`),
  );
});

describe('format.point', () => {
  const format = { point: ',' };

  test.each([['1.5 * 2.25'], ['1 / 8', { places: 2 }], ['13.625', { to: 2 }], ['0.1(6)'], ['1.3', { to: 'float16' }]])(
    'changes only the point in the steps of %s',
    (expression, options = {}) => {
      const withComma = renderText(explain(expression, { ...options, format }));
      expect(withComma).not.toMatch(/\d\.[\d(]/);
      expect(withComma.replaceAll(',', '.')).toBe(renderText(explain(expression, options)).replaceAll(',', '.'));
    },
  );

  test('leaves the full stops that group the digits of an answer', () => {
    const grouped = { ...format, group: { size: 3, separator: '.' } };
    const { workings } = explain('1234.56', { places: 1, format: grouped });
    expect(workings.at(-1).steps.at(-1).text).toMatch(/the result is 1\.234,6\.$/);
  });
});

test('translate is checked, for expressions and for equations', () => {
  for (const expression of ['1 + 1', '21_b = 15']) {
    expect(() => explain(expression, { translate: {} })).toThrow(/translate must be a function/);
    expect(() => explain(expression, { translate: () => null })).toThrow(/translate must return text.* returned null/);
  }
});
