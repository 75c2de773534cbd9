// The settings and the function names of bc.
import { quote } from '@bxc/arithmetic/errors';
import { withoutComment } from '../syntax/equation-sign.ts';
import { CALLED_NAME, type Context, type Habit } from './habit.ts';

/** The settings of a line of bc, as this calculator's options. */
export interface BcSettings {
  base?: number;
  to?: number;
  /** Counted in the base of the result. */
  places?: number;
}

interface BcLine {
  readonly settings: BcSettings;
  /** The statements that are not settings. */
  readonly statements: string[];
  /** A sentence for each way in which bc reads the line differently from how it looks. */
  readonly remarks: Set<string>;
  readonly isTranslatable: boolean;
}

const SETTING = /(?<![\w$])([io]base|scale)\s*=(?!=)/;
const ASSIGNMENT = /^\$?\w+\s*=(?!=)\s*/;
const FUNCTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ s: 'sin', c: 'cos', a: 'atan', l: 'ln', e: 'exp', length: 'digitCount' }),
);
const NEGATED_BASE = /(?:^|[-+*/%^(=])\s*-\s*[\w.]*(?:\([^^]*\))?\s*\^/;

const renameFunctions = (source: string): string =>
  source.replace(CALLED_NAME, (name: string, at: number) =>
    source.startsWith('()', at + 1) ? name : (FUNCTIONS.get(name) ?? name),
  );

/** bc reads a setting in the current input base, except that a single digit has its face value. */
function readSetting(digits: string, base: number): number {
  const isValid = /^[\dA-Z]{1,9}$/.test(digits) && [...digits].every((digit: string) => parseInt(digit, 36) < base);
  return /^[\dA-Z]$/.test(digits) ? parseInt(digits, 36) : isValid ? parseInt(digits, base) : Number.NaN;
}

/** Reads a line that has settings of bc. `base` and `hasTarget` describe the options that it is run with. */
export function readBcLine(source: string, base: number, hasTarget: boolean): BcLine {
  const settings: BcSettings = {};
  const statements: string[] = [];
  const remarks = new Set<string>();
  let isTranslatable = true;
  const refuse = (remark: string): void => {
    remarks.add(remark);
    isTranslatable = false;
  };
  const texts = withoutComment(source)
    .replace(/\/\*.*?\*\//gs, '')
    .split(/[;\n]/);
  for (const text of texts.map((each: string) => each.trim()).filter((each: string) => !/^(?:quit)?$/.test(each))) {
    const setting = SETTING.exec(text);
    if (setting?.index !== 0) {
      if (statements.some((earlier: string) => !ASSIGNMENT.test(earlier))) refuse('A line has only one result.');
      if (NEGATED_BASE.test(text)) refuse('In bc -2^2 is (-2)^2, but here it is -(2^2).');
      if (settings.places && text.includes('%')) refuse('In bc % depends on the scale, but here it does not.');
      if (settings.base && /\blength\b/.test(text))
        refuse('In bc length(x) counts decimal digits, as digitCount(x, 10#10) does.');
      if (settings.places === undefined && text.includes('/')) remarks.add('For a whole quotient, write //.');
      const divided = settings.places === 0 ? text.replace(/\/+/g, '//').replace(/\bsqrt\b/g, 'isqrt') : text;
      statements.push(renameFunctions(divided).replace(/(?<![\w$])last\b/g, '$ans'));
      continue;
    }
    const [start, name] = setting;
    const digits = text.slice(start.length).trim();
    const inputBase = settings.base ?? base;
    const value = readSetting(digits, inputBase);
    if (Number.isNaN(value) || (name !== 'scale' && value < 2)) {
      const remark = `bc reads ${quote(digits)} in base ${inputBase}, where it is not a plain value for ${name}.`;
      return { settings: {}, statements, remarks: new Set([remark]), isTranslatable: false };
    }
    if (/^\d+$/.test(digits) && value !== Number(digits))
      remarks.add(`bc reads ${name}=${digits} in base ${inputBase}, as ${value}.`);
    if (statements.some((earlier: string) => name === 'ibase' || !ASSIGNMENT.test(earlier)))
      refuse('A setting applies to the whole line.');
    settings[name === 'ibase' ? 'base' : name === 'obase' ? 'to' : 'places'] = value;
  }
  // In bc the output stays decimal, and the scale counts decimal places in every base.
  if (settings.base && !hasTarget) settings.to ??= 10;
  if (settings.places && settings.to) settings.places = Math.ceil(settings.places / Math.log10(settings.to));
  return { settings, statements, remarks, isTranslatable };
}

/** Rewrites all the settings of a line at once, because each one changes how the rest is read. */
export function bcSettings(source: string, { numerals, hasTarget }: Context): Habit | undefined {
  const match = SETTING.exec(source);
  if (!match) return undefined;
  const ownBase = numerals.system.base;
  const { settings, statements, remarks, isTranslatable } = readBcLine(source, ownBase, hasTarget);
  const { base = ownBase, to, places } = settings;
  const clauses = `${base === ownBase ? '' : ` from ${base}`}${to ? ` to ${to}` : ''}`;
  const steps = [
    settings.base && `choose base ${base} for the numerals`,
    to && `end the expression with "to ${to}"`,
    places === 0 ? 'divide with //' : places && `ask for ${places} places`,
  ].filter(Boolean);
  const advice = steps.length > 0 ? [`Here, ${steps.join(' and ')}.`] : [];
  const message = [`${quote(match[1])} is a setting of bc.`, ...remarks, ...advice].join(' ');
  const last = statements.pop();
  if (!isTranslatable || last === undefined) return { message, position: match.index };
  const [assignment = ''] = ASSIGNMENT.exec(last) ?? [];
  const value = last.slice(assignment.length);
  const line = [...statements, value].join();
  const mayHaveMorePlaces = /\^\W*-|\w\(|\//.test(line.replace(/\/\/|isqrt/g, ''));
  const isCut = places !== undefined && mayHaveMorePlaces && base === 10 && (places === 0 || (to ?? 10) === 10);
  // trunc cannot decide a value that lies exactly on a boundary, such as ln(8)/ln(2), but round can.
  const values = isCut ? ['trunc', 'round'].map((name: string) => `${name}(${value}, ${places})`) : [value];
  const rewrites = values.map((each: string) => [...statements, assignment + each].join('; ') + clauses);
  return { message, position: match.index, rewrites };
}

/** Renames all the functions at once, because in hexadecimal a leftover `a(1)` would be read as a product. */
export function bcFunctions(source: string, { numerals, isVariable }: Context): Habit | undefined {
  const bessel = source.search(/(?<![\w$.#])j\([^()]*,/);
  if (bessel >= 0) return { message: "The calculator does not have bc's Bessel function j(n, x).", position: bessel };
  const calls = [...source.matchAll(CALLED_NAME)].filter(
    ({ 0: name, index }) => FUNCTIONS.has(name) && !source.startsWith('()', index + 1),
  );
  const names = [...new Set(calls.map(([name]) => name))];
  const isMistake = (name: string): boolean => name === 'e' || !numerals.reader.reads(name);
  if (!names.some(isMistake) || names.some(isVariable)) return undefined;
  const advice = names.map((name: string) => `${FUNCTIONS.get(name)}(x) for ${name}(x)`).join(', and ');
  return {
    message: `The functions of bc have other names here. Write ${advice}.`,
    position: calls[0].index,
    rewrites: [renameFunctions(source)],
  };
}
