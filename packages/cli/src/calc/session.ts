import type { Rounding } from '@bxc/arithmetic';
import { checkBase, checkLength, quote } from '@bxc/arithmetic/internal';
import { type Evaluation, evaluate, explain, renderText, type Variables } from '@bxc/calculator';
import { Failure, failureIn } from '../errors/failure.ts';
import { GRAMMAR } from './grammar-help.ts';

export interface Settings {
  base: number;
  to?: number;
  places?: number;
  rounding?: Rounding;
}

/** What a line gave: text to print, and the variables that it set. */
export interface Outcome {
  readonly text?: string;
  readonly bindings?: Evaluation['bindings'];
}

const HELP = `Type an expression, such as 1/3 or $x = 2^100, or one of these:

  :base B          read numerals in base B
  :to B            write results in base B; ":to off" follows the base again
  :places N        round to N places; ":places off" is exact again
  :explain EXPR    show the working; alone, that of the last expression
  :help            show this
  :quit            leave, as Ctrl-D does
${GRAMMAR}Ctrl-C stops a long computation and keeps your variables.`;

export function isQuit(line: string): boolean {
  return /^\s*:(?:q|quit|exit)\s*$/.test(line);
}

/** Lines worked out one after another, from a pipe or the prompt, with the settings and variables that they share. */
export class Session {
  readonly variables: Record<string, Variables[string]> = {};
  /** The last expression, with the values that it replaced. */
  #last: { expression: string; settings: Settings; replaced: Variables } | undefined;

  constructor(readonly settings: Settings) {}

  run(line: string): Outcome {
    const text = line.trim();
    if (text === '') return {};
    if (text[0] !== ':') return this.evaluate(line);
    const [name] = text.split(/\s/, 1);
    const argument = text.slice(name.length).trim();
    try {
      return { text: this.#obey(name, argument) };
    } catch (error) {
      throw failureIn(argument, error);
    }
  }

  evaluate(expression: string): Required<Outcome> {
    const { settings, variables } = this;
    try {
      const { text, exact, bindings } = evaluate(expression, { ...settings, variables });
      const replaced = Object.fromEntries(Object.keys(bindings).map((name) => [name, variables[name]]));
      this.#last = { expression, settings: { ...settings }, replaced };
      Object.assign(variables, bindings);
      return { text: exact || settings.places !== undefined ? text : `≈ ${text}`, bindings };
    } catch (error) {
      throw failureIn(expression, error);
    }
  }

  #obey(name: string, argument: string): string | undefined {
    if (name === ':help') return HELP;
    if (name === ':explain') return this.#explain(argument);
    if (name === ':base' || name === ':to' || name === ':places') {
      const setting = name.slice(1) as 'base' | 'to' | 'places';
      if (argument === '') return `${name} ${this.settings[setting] ?? 'off'}`;
      this.#set(setting, argument);
      return undefined;
    }
    throw new Failure(`${quote(name)} is not a command. Use :base, :to, :places, :explain, :help or :quit.`);
  }

  #set(setting: 'base' | 'to' | 'places', argument: string): void {
    if (argument === 'off' && setting !== 'base') {
      delete this.settings[setting];
      return;
    }
    if (!/^\d+$/.test(argument))
      throw new Failure(`:${setting} takes a whole number in decimal, not ${quote(argument)}.`);
    const value = Number(argument);
    (setting === 'places' ? checkLength : checkBase)(value);
    this.settings[setting] = value;
  }

  #explain(expression: string): string {
    const line = expression === '' ? this.#last : { expression, replaced: {}, settings: this.settings };
    if (!line) throw new Failure('There is nothing to explain yet. Give an expression, as in :explain 47 + 85.');
    const variables = { ...this.variables, ...line.replaced };
    return renderText(explain(line.expression, { ...line.settings, variables }));
  }
}
