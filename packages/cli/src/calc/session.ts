// Runs the lines of a pipe or the prompt: expressions, equations and commands such as :base.
import { quote } from '@bxc/arithmetic/errors';
import { checkLength, checkWordSize, QUICK_BUDGET, withBudget } from '@bxc/arithmetic/limits';
import { type EvaluateOptions, type Evaluation, evaluate, type Solution, solve, type Variables } from '@bxc/calculator';
import { type Calculation, Calculator } from '@bxc/calculator/evaluation';
import { isBlank, isEquation, setHeapSize } from '@bxc/calculator/syntax';
import type { Note } from '@bxc/convert';
import { Failure, failureIn } from '../errors/failure.ts';
import { heapSize } from '../os/heap.ts';
import { withBcAdvice } from './bc-advice.ts';
import { COMMANDS, helpOn } from './prompt-help.ts';
import { checkSettings, isBareCommand, optionsOf, type Settings } from './settings.ts';

/** The outcome of a line: the text to print, its 12-digit form, its notes, and the variables that it assigned. */
export interface Outcome {
  readonly text?: string;
  readonly readable?: string | undefined;
  readonly notes?: readonly Note[];
  readonly bindings?: Evaluation['bindings'];
}

type Setting = 'base' | 'to' | 'places' | 'digits';

const MAX_LISTED_VALUE_LENGTH = 60;
/** `runIfQuick` skips a longer line or a range, because the budget limits the size of operations and not their number. */
const MAX_QUICK_LINE_LENGTH = 500;
/** A line that starts with a digit is never blank or a command. */
const STARTS_WITH_DIGIT = /^\d/;

setHeapSize(heapSize);

export function isQuit(line: string, settings: Settings): boolean {
  if (STARTS_WITH_DIGIT.test(line)) return false;
  return /^\s*:(?:q|quit|exit)\s*$/.test(line) || isBareCommand(line, /^\s*(?:quit|exit)(?:\(\))?\s*$/i, settings);
}

/** Returns the answer to an equation without words, for --plain. */
function listSolutions({ solutions, isEndless, text }: Solution): string {
  if (solutions.length > 0 && !isEndless) return solutions.join(', ');
  throw new Failure(`--plain cannot write the answer as numerals: ${text}.`);
}

/** Holds the settings and variables that successive lines share. */
export class Session {
  private options!: EvaluateOptions;
  /** Made by the first expression after a change of settings, so that options that conflict are that line's error. */
  private calculator: Calculator | undefined;
  /** The last expression and its result, for :exact and :explain. `replaced` has the values that it overwrote. */
  private lastEvaluation:
    | { expression: string; text: string | undefined; options: EvaluateOptions; replaced: Variables }
    | undefined;

  constructor(
    readonly settings: Settings,
    readonly variables: Record<string, Variables[string]>,
    /** Implements :explain. It is left out for a single expression, which then loads no teaching code. */
    private readonly showWorking?: (expression: string, options: EvaluateOptions) => Outcome,
    private readonly warn?: (message: string) => void,
  ) {
    this.changeSettings({});
  }

  /** Runs an expression that takes no noticeable time. For any other line, it changes nothing and returns undefined. */
  runIfQuick(line: string): Outcome | undefined {
    // An overflow warning is printed in the middle of a calculation, and an abandoned one would repeat it.
    if (line.length > MAX_QUICK_LINE_LENGTH || line.includes('..') || this.settings.overflow === 'warn')
      return undefined;
    return line.includes(':') || isEquation(line) ? undefined : withBudget(QUICK_BUDGET, () => this.run(line));
  }

  /** Runs a line of any kind: an expression, an equation, a command or a comment. */
  run(line: string): Outcome {
    if (STARTS_WITH_DIGIT.test(line)) return this.evaluate(line);
    const text = line.trim();
    if (isBlank(text)) return {};
    const [name] = text.split(/\s/, 1);
    const argument = text.slice(name.length).trim();
    if (isBareCommand(name, /^(?:help|\?)$/i, this.settings)) return { text: helpOn(argument) };
    if (text[0] !== ':') return this.evaluate(line);
    try {
      return name === ':explain' ? this.explain(argument) : { text: this.runCommand(name, argument) };
    } catch (error) {
      throw failureIn(argument, error);
    }
  }

  evaluate(expression: string): Outcome {
    try {
      if (isEquation(expression)) return this.solve(expression);
      this.calculator ??= new Calculator(this.options, this.settings.plain);
      const calculation = this.calculator.calculate(expression);
      const { text, readable, notes } = this.present(calculation);
      const { bindings } = calculation;
      this.lastEvaluation = { expression, text, options: this.options, replaced: this.assign(bindings) };
      return { text, readable, notes, bindings };
    } catch (error) {
      throw withBcAdvice(failureIn(expression, error), this.settings);
    }
  }

  private present(calculation: Calculation): Outcome {
    const { plain, places, digits } = this.settings;
    if (plain && calculation.expression.statements.at(-1)?.names.length) return { notes: calculation.notesAlone() };
    const { text, exact, readable, notes } = calculation.summary();
    const isMarked = !exact && !plain && (places ?? digits) === undefined;
    return { text: isMarked ? `≈ ${text}` : text, readable, notes };
  }

  /** Sets variables, and returns the values that they had before. */
  private assign(bindings: Variables): Variables {
    const replaced: Record<string, Variables[string]> = {};
    for (const name in bindings) {
      replaced[name] = this.variables[name];
      this.variables[name] = bindings[name];
    }
    return replaced;
  }

  private changeSettings(change: Partial<Settings>): void {
    this.options = { ...optionsOf(Object.assign(this.settings, change), this.warn), variables: this.variables };
    this.calculator = undefined;
  }

  private solve(expression: string): { readonly text: string } {
    const solution = solve(expression, this.options);
    const text = this.settings.plain ? listSolutions(solution) : solution.text;
    this.lastEvaluation = { expression, text, options: this.options, replaced: {} };
    return { text };
  }

  private runCommand(name: string, argument: string): string | undefined {
    if (name === ':help') return helpOn(argument);
    if (name === ':exact') return this.lastInFull(argument);
    if (name === ':vars') return this.listVariables();
    if (name === ':bits') return this.setWord(argument);
    if (name === ':base' || name === ':to' || name === ':places' || name === ':digits') {
      const setting = name.slice(1) as Setting;
      if (argument === '') return `${name} ${this.settings[setting] ?? 'off'}`;
      this.applySetting(setting, argument);
      return undefined;
    }
    const commandNames = COMMANDS.map((command) => command.trim());
    throw new Failure(
      `${quote(name)} is not a command. Use ${commandNames.slice(0, -1).join(', ')} or ${commandNames.at(-1)}.`,
    );
  }

  private lastInFull(argument: string): string | undefined {
    if (argument !== '') throw new Failure(':exact takes no argument. Type it on the line after the expression.');
    // There is no text after an assignment with --plain, or in a session that replaced an interrupted one.
    return this.lastEvaluation?.text ?? this.evaluate('$ans').text;
  }

  /** Values are listed in the input base, because the word or the output system may be unable to hold them. */
  private listVariables(): string {
    const { variables, settings } = this;
    const lines = Object.keys(variables)
      .sort()
      .map((name) => {
        const { text, exact } = evaluate(`$${name}`, { base: settings.base, variables });
        const abbreviated =
          text.length > MAX_LISTED_VALUE_LENGTH
            ? `${text.slice(0, MAX_LISTED_VALUE_LENGTH)}… (${text.length} characters)`
            : text;
        return `$${name} ${exact ? '=' : '≈'} ${abbreviated}`;
      });
    return lines.join('\n') || 'No variable is set. Set one as in $x = 5.';
  }

  private applySetting(setting: Setting, argument: string): void {
    const count = /^\d+$/.test(argument) ? Number(argument) : undefined;
    const isOff = argument === 'off' && setting !== 'base';
    const isPrecision = (setting === 'places' || setting === 'digits') && !isOff;
    if (isPrecision) {
      if (count === undefined)
        throw new Failure(`:${setting} takes a whole number in decimal, not ${quote(argument)}.`);
      if (setting === 'digits' && count === 0) throw new Failure(':digits must be 1 or more.');
      checkLength(count);
    }
    const change = {
      ...((isPrecision || (isOff && setting !== 'to')) && { places: undefined, digits: undefined }),
      [setting]: isOff ? undefined : (count ?? argument),
    };
    try {
      checkSettings({ base: this.settings.base, ...change });
    } catch (error) {
      // A bad setting in a line is an input error (status 1), although as a flag it is a usage error (status 2).
      throw new Failure(failureIn(argument, error).message);
    }
    this.changeSettings(change);
  }

  private setWord(argument: string): string | undefined {
    const { settings } = this;
    if (argument === '') return `:bits ${settings.bits ?? 'off'}${settings.signed ? ' signed' : ''}`;
    const [match, sizeText, signedness] = /^(?:off|(\d+)(?:\s+(signed|unsigned))?)$/.exec(argument) ?? [];
    if (!match)
      throw new Failure(
        `${quote(argument)} is not a word size. Type a size in decimal, as in ":bits 8" or ":bits 32 signed", or ":bits off".`,
      );
    const bits = sizeText === undefined ? undefined : checkWordSize(Number(sizeText), 1);
    const signed = signedness === undefined ? bits !== undefined && settings.signed : signedness === 'signed';
    this.changeSettings({ bits, signed });
    return undefined;
  }

  private explain(expression: string): Outcome {
    const line = expression === '' ? this.lastEvaluation : { expression, replaced: {}, options: this.options };
    if (!line || !this.showWorking)
      throw new Failure('There is nothing to explain yet. Give an expression, as in :explain 47 + 85.');
    return this.showWorking(line.expression, { ...line.options, variables: { ...this.variables, ...line.replaced } });
  }
}
