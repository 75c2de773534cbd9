// The job of the Calculate view.
import type { BXCNumber, Rounding } from '@bxc/arithmetic';
import { evaluate } from '@bxc/calculator';
import { calculate as calculateExpression } from '@bxc/calculator/evaluation';
import {
  FUNCTIONS,
  type FunctionEntry,
  findPrecisionPhrase,
  isEquation,
  isListCall,
  nodesOf,
  type PrecisionPhrase,
} from '@bxc/calculator/syntax';
import type { Note } from '@bxc/convert';
import { explain, type Method } from '@bxc/teaching';
import { type Settings, YES } from '../link/settings.ts';
import { type BitPattern, wordPattern } from './bit-patterns.ts';
import { type NamedSystem, systems } from './named-systems.ts';
import { parseCount } from './parse-count.ts';
import { renderSolution, type WorkedSolution } from './worked-solution.ts';

export interface Answer {
  text: string;
  /** A rounded short form, if `text` is hard to read. */
  readable: string | undefined;
  base: number;
  /** The name of the answer's system, unless that is a plain base with the standard digits. */
  system?: string | undefined;
  exact: boolean;
  /** The number of significant digits, if the answer is rounded to those and not to places. */
  significantDigits?: number | undefined;
  /** Whether the expression asks for a fraction. */
  isFractionAsked?: boolean | undefined;
  isList?: boolean | undefined;
  notes: Note[];
}

interface Calculation {
  named?: NamedSystem[];
  functions?: FunctionEntry[];
  /** A precision that the expression asks for in words. The view offers to move it to its field. */
  precisionPhrase?: PrecisionPhrase | undefined;
  answer?: Answer;
  /** Present only when a word size is set. */
  flags?: { carry: boolean; overflow: boolean; word: BitPattern | null };
  solution?: WorkedSolution;
  /** The answer in other bases. It is empty if the answer is too long. */
  others?: Answer[];
}

const OTHER_BASES = [2, 8, 10, 12, 16, 36];

/** A longer answer is not converted to the other bases, which would take too much memory. */
const MAX_OTHER_BASES_LENGTH = 3_000_000;

export function* calculate(settings: Omit<Settings['calculate'], 'step' | 'hide'>): Generator<Calculation> {
  // Sending the lists of systems and functions with this job saves the view a second worker, and keeps them out of the
  // page's bundle.
  yield* systems(null);
  yield { functions: Object.values(FUNCTIONS), precisionPhrase: findPrecisionPhrase(settings.expression) };
  if (settings.expression.trim() === '') return;
  const { base, places, rounding } = settings;
  const bits = parseCount('Word size', settings.bits);
  const word = bits === undefined ? {} : { bits, signed: settings.signed === YES };
  const options = {
    base,
    to: settings.to || undefined,
    places: parseCount('Places', places),
    significantDigits: parseCount('Significant digits', settings.digits),
    format: settings.scientific === YES ? { scientific: true } : undefined,
    rounding: rounding as Rounding,
    ...word,
  };
  if (isEquation(settings.expression)) {
    const explanation = explain(settings.expression, options);
    yield {
      answer: {
        text: explanation.answer,
        readable: undefined,
        exact: true,
        notes: [],
        base: 10,
        system: 'the solution, in decimal',
      },
    };
    yield { solution: renderSolution(explanation), others: [] };
    return;
  }
  const calculation = calculateExpression(settings.expression, options);
  const result = calculation.result();
  const { system, precision, format } = calculation.output;
  const { standard, name, base: to } = system;
  yield {
    answer: {
      text: result.text,
      readable: result.readable,
      exact: result.exact,
      notes: result.notes,
      base: to,
      system: standard ? undefined : name,
      significantDigits: precision.significant ? precision.digits : undefined,
      isFractionAsked: Boolean(format?.fraction),
      isList: calculation.customText !== undefined && nodesOf(calculation.expression).some(isListCall),
    },
  };

  if (bits !== undefined) {
    const value = calculation.answer as BXCNumber;
    yield {
      flags: { carry: result.carry === true, overflow: result.overflow === true, word: wordPattern(value, { bits }) },
    };
  }

  yield {
    solution: renderSolution(
      explain(settings.expression, { ...options, method: (settings.method || undefined) as Method }),
    ),
  };

  // The value of a function that returns text or a list is only its argument.
  const isNumber = !calculation.special && calculation.customText === undefined;
  const bases =
    result.text.length > MAX_OTHER_BASES_LENGTH || !isNumber ? [] : [...new Set([...OTHER_BASES, calculation.base])];
  yield {
    others: bases
      .filter((otherBase) => otherBase !== to || !standard)
      .sort((x, y) => x - y)
      .map((otherBase) => {
        const { text, readable, exact, notes } = evaluate('$ans', {
          ...options,
          base: calculation.base,
          to: otherBase,
          variables: calculation.bindings,
        });
        return { text, readable, exact, notes, base: otherBase };
      }),
  };
}
