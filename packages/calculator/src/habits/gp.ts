// The lists, sums and function names of PARI/GP.
import { quote } from '@bxc/arithmetic/errors';
import { FUNCTIONS, functionNamed } from '../syntax/functions.ts';
import { CALLED_NAME, type Habit, readItems } from './habit.ts';

const NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    vecsum: 'sum',
    vecprod: 'product',
    vecmin: 'min',
    vecmax: 'max',
    sumdigits: 'digitSum',
    hammingweight: 'popcount',
    sqrtint: 'isqrt',
    sqrtnint: 'iroot',
    sqrtn: 'root',
    logint: 'ilog',
    contfrac: 'continuedFraction',
  }),
);
/** Matches the calls and operators that work both here and in gp, but with different results. */
const FALSE_FRIEND = /\b(?:nextprime|shift|Mod)\s*\(|<<|>>/;
const INDEXED_CALL = /\b(?:sum|prod|product)\s*(?=\(\s*(\$?)([a-z]\w*)\s*=(?!=))/gi;
const PRINT = /\bprint\((.*)\);?$/;
const SYNTAX: readonly (readonly [RegExp, string])[] = [
  [/^\\p|\bdefault\(realprecision/, 'Use the setting for significant digits instead of the precision of gp.'],
  [/(?<=[\w)] ?)\\(?= ?[\w$(])/, 'For a whole quotient write //, which rounds towards zero, or floor(x / y).'],
  [PRINT, 'The result is always printed, so leave out "print".'],
];
const LIST_START = /(?<![\w)\]]\s*)[[{]/g;

/** Returns the rewrites of a line that is known to be gp, where `log` is natural and `%` is never negative. */
function fromGp(line: string): string[] {
  if (FALSE_FRIEND.test(line)) return [];
  const renamed = line.replace(CALLED_NAME, (name: string) => (name === 'log' ? 'ln' : (NAMES.get(name) ?? name)));
  // The quotients of \ and // differ for a negative number.
  const divided = line.includes('-') ? renamed : renamed.replaceAll('\\', '//');
  return [divided.replace(/ ?% ?/g, ' mod ').replace(PRINT, '$1')];
}

export function gpFunctions(source: string): Habit | undefined {
  const call = [...source.matchAll(CALLED_NAME)].find(([name]) => NAMES.has(name));
  if (!call) return undefined;
  const { 0: name, index } = call;
  const { items, end } = readItems(source, source.indexOf('(', index));
  const [list = ''] = items;
  const isDigitSum = name === 'vecsum' && list.startsWith('digits(') && readItems(list, 6).end === list.length;
  const line = isDigitSum ? source.slice(0, index) + list.replace('digits', 'digitSum') + source.slice(end) : source;
  const usage = isDigitSum ? 'digitSum' : NAMES.get(name);
  const argumentAdvice = name.startsWith('vec') && !isDigitSum ? ', with each number as an argument' : '';
  const message = `${quote(name)} is a function of gp. Here, write ${usage}${argumentAdvice}.`;
  return { message, position: index, rewrites: fromGp(line) };
}

export function gpSyntax(source: string): Habit | undefined {
  const [pattern, message = ''] = SYNTAX.find(([each]) => each.test(source)) ?? [];
  return pattern && { message, position: source.search(pattern), rewrites: fromGp(source) };
}

/** Rewrites `sum(k=1,100,…)` and `sum(k=1..100, …)`. */
export function indexedCall(source: string): Habit | undefined {
  for (const { 0: call, 1: dollar, 2: name, index: position } of source.matchAll(INDEXED_CALL)) {
    const open = position + call.length;
    const { items, end } = readItems(source, open);
    const isGp = items.length > 2 && !items[0].includes('..');
    if (dollar && !isGp) continue;
    if (isGp) items.splice(0, 2, `${items[0]}..${items[1]}`);
    const inner = items
      .join(', ')
      .replace(/\s*=\s*/, ' = ')
      .replace(new RegExp(`(?<![\\w$])${name}\\b`, 'g'), '$$$&');
    const line = `${source.slice(0, open)}(${inner})${source.slice(end)}`;
    const message = `Write the index with "$" and its bounds as a range, as in ${call.trim()}($k = 1..10, $k^2).`;
    return { message, position, rewrites: isGp ? fromGp(line) : [line] };
  }
  return undefined;
}

/** Returns the arithmetic that gives the number with these digits, by Horner's rule. */
function fromDigits(digits: readonly string[], base: string): string {
  const operand = (text: string): string => (/^[\w$]+$/.test(text) ? text : `(${text})`);
  return digits.map(operand).reduce((high: string, digit: string) => `(${high}*${operand(base)} + ${digit})`);
}

/** Passes the items of a list as separate arguments, to a function that takes any number of them. */
export function bracketedList(source: string): Habit | undefined {
  const lists = [...source.matchAll(LIST_START)];
  if (lists.length === 0) return undefined;
  const message = 'A list is written without its own brackets, as the arguments of a function such as sum(1, 2, 3).';
  for (const { 0: word, index } of source.matchAll(CALLED_NAME)) {
    const name = functionNamed(word);
    if (!name || FUNCTIONS[name].maxArguments < Infinity) continue;
    const open = source.indexOf('(', index);
    const { items, end } = readItems(source, open);
    const [list, other] = items.filter((item: string) => /^[[{]/.test(item) && readItems(item, 0).end === item.length);
    // Two lists may be meant to be taken item by item.
    if (!list || other) continue;
    const position = source.indexOf(list, open);
    const inner = readItems(list, 0).items;
    if (name !== 'fromdigits' || items.length === 1) {
      const rewrites = [source.slice(0, position) + inner.join(', ') + source.slice(position + list.length)];
      return { message, position, rewrites };
    }
    const [before, after] = [source.slice(0, index), source.slice(end)];
    const value = fromDigits(inner, items[1]);
    return {
      message: `${word} takes only digits, with no list and no base. A numeral can name its base, as 3#122 does.`,
      position,
      rewrites: items.length === 2 && list === items[0] ? [before + value + after] : [],
    };
  }
  const list = lists.find(({ index }) => readItems(source, index).items.length > 1);
  return list && { message, position: list.index };
}
