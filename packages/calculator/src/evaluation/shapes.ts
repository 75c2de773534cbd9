// The lines of a long input mostly differ in their figures alone. Such a line reuses the tree and the checked options
// of an earlier one. Whatever needs a note, an error or much time is left to `calculate`.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { QUICK_BUDGET, withBudget } from '@bxc/arithmetic/limits';
import { floatLayoutOf } from '@bxc/convert/floats';
import { suggestsBytes } from '@bxc/convert/reading';
import { toBXCNumber } from '@bxc/convert/writing';
import { isExact, RealArithmetic, type Value } from '@bxc/math/real';
import { findAmbiguities, mayBeAmbiguous } from '../syntax/ambiguities.ts';
import type { Expression } from '../syntax/expression.ts';
import { type Operation, TEXT_FUNCTIONS } from '../syntax/operations.ts';
import { isOperation, type Node } from '../syntax/tree.ts';
import type { Calculation } from './calculation.ts';
import { IMPLEMENTATIONS } from './implementations.ts';
import type { EvaluateOptions, Variables } from './options.ts';
import type { Output } from './output.ts';

/** An exact answer that has no notes. */
export interface PlainResult {
  readonly text: string;
  /** False when `text` is rounded. */
  readonly exact: boolean;
  readonly readable: string | undefined;
  readonly answer: BXCNumber;
  /** The variables that take the answer, `ans` among them. */
  readonly names: readonly string[];
}

interface Step {
  readonly node: Omit<Node, 'text'> & { text: string };
  /** Whether it is a numeral whose figures may change. */
  readonly isOpen: boolean;
  readonly meaning: (typeof IMPLEMENTATIONS)[Operation] | undefined;
  /** That of a numeral, until its text changes. */
  value: BXCNumber | undefined;
}

const LONGEST_LINE = 500;
const MOST_SHAPES = 4096;
const ZERO_CODE = 48;
/** Where these figures end does not depend on which they are, as it does in 3x4 and 0x4. */
const OPEN_NUMERAL = /(?<=^|[-+*/^%(,= ])\d+(?:\.\d+)?(?=$|[-+*/^%),! ])/y;

const isFigure = (code: number): boolean => (code - ZERO_CODE) >>> 0 <= 9;

function hashOf(source: string): number {
  let hash = 0;
  for (let at = 0; at < source.length; at++) {
    const code = source.charCodeAt(at);
    hash = (Math.imul(hash, 131) + (isFigure(code) ? ZERO_CODE : code)) & 0x3fffffff;
  }
  return hash;
}

function isOpenNumeral({ kind, text, position }: Node, source: string): boolean {
  OPEN_NUMERAL.lastIndex = position;
  return kind === 'numeral' && OPEN_NUMERAL.exec(source)?.[0] === text;
}

function refuseAssumption(assumption: string): never {
  throw new BXCError('INEXACT', assumption);
}

class Shape {
  private readonly expression: Expression;
  private readonly output: Output;
  private readonly math: RealArithmetic;
  private readonly steps: readonly Step[];
  private readonly names: readonly string[];
  private readonly mayBeAmbiguous: boolean;
  /** 1 for each place of the source that any figure may take. */
  private readonly isFree: Uint8Array;

  constructor({ expression, output, base }: Calculation) {
    const { source, statements } = expression;
    const [{ nodes, names }] = statements;
    this.expression = expression;
    this.output = output;
    this.math = new RealArithmetic(base, { ...output.target, stored: new Set() }, refuseAssumption);
    this.names = [...new Set([...names, 'ans'])];
    this.mayBeAmbiguous = nodes.some(mayBeAmbiguous);
    this.isFree = new Uint8Array(source.length);
    this.steps = nodes.map((node: Node): Step => {
      const { kind, text, position } = node;
      const isOpen = isOpenNumeral(node, source);
      for (let at = 0; isOpen && at < text.length; at++) this.isFree[position + at] = Number(text[at] !== '.');
      return {
        node,
        isOpen,
        meaning: kind === 'operation' ? IMPLEMENTATIONS[text as Operation] : undefined,
        value: undefined,
      };
    });
  }

  fits(line: string): boolean {
    const { isFree } = this;
    const { source } = this.expression;
    if (line.length !== source.length) return false;
    for (let at = 0; at < line.length; at++) {
      const code = line.charCodeAt(at);
      if (isFree[at] ? !isFigure(code) : code !== source.charCodeAt(at)) return false;
    }
    return true;
  }

  workOut(line: string, variables: Variables): PlainResult | undefined {
    const { output, math, names } = this;
    const values: BXCNumber[] = [];
    for (const step of this.steps) {
      const value = this.valueOf(step, line, variables, values);
      if (!(value instanceof BXCNumber)) return undefined;
      values.push(value);
    }
    if (this.mayBeAmbiguous && findAmbiguities(this.expression, true).length > 0) return undefined;
    const [answer] = values;
    const written = output.write(answer, math);
    const { text, exact, note } = written;
    return note ? undefined : { text, exact, readable: output.readable(answer, written, math), answer, names };
  }

  private valueOf(step: Step, line: string, variables: Variables, values: BXCNumber[]): Value | undefined {
    const { node, meaning } = step;
    const { math } = this;
    if (meaning) {
      const operands = new Array<Value>(node.operands.length);
      for (let at = operands.length - 1; at >= 0; at--) operands[at] = values.pop() as BXCNumber;
      return meaning(math, operands);
    }
    if (node.kind === 'variable') {
      const value = variables[node.text];
      return value instanceof BXCNumber ? value.toBase(math.base) : undefined;
    }
    const text = step.isOpen ? line.slice(node.position, node.position + node.text.length) : node.text;
    if (step.value && text === node.text) return step.value;
    const { value, notes } = this.expression.numerals.reader.read(text);
    if (notes.length > 0) return undefined;
    step.value = toBXCNumber(value).toBase(math.base);
    node.text = text;
    return step.value;
  }
}

/** Words, floats, bytes and `in S` each have rules that look at the figures. */
function isReusable(calculation: Calculation): boolean {
  const { expression, word, output, special } = calculation;
  const { source, statements, scope, target } = expression;
  if (source.length > LONGEST_LINE || statements.length > 1 || scope || (target && target.word !== 'to')) return false;
  if (word || special || !isExact(calculation.answer) || floatLayoutOf(output.system)) return false;
  if (calculation.operations === 0 && calculation.base === 16 && suggestsBytes(output.system)) return false;
  return !statements[0].nodes.some((node: Node) => isOperation(node, ...TEXT_FUNCTIONS));
}

/** The shapes of the lines that have been worked out with one set of options. */
export class Shapes {
  private readonly known = new Map<number, Shape>();

  constructor(readonly options: EvaluateOptions) {}

  /** Takes over a calculation that was made with these options, and has given a result with no notes. */
  learn(calculation: Calculation): void {
    // A function would hear twice of a line that is handed back.
    if (typeof this.options.format?.overflow === 'function' || !isReusable(calculation)) return;
    const { expression } = calculation;
    const hash = hashOf(expression.source);
    if (this.known.get(hash)?.fits(expression.source)) return;
    // A doubt that made no difference here may make one with other figures.
    if (findAmbiguities(expression, this.options.to !== undefined).length > 0) return;
    if (this.known.size >= MOST_SHAPES) this.known.clear();
    this.known.set(hash, new Shape(calculation));
  }

  /** What `calculate` would give, if the line has a known shape and a plain result that is quick to find. */
  recall(line: string, variables: Variables): PlainResult | undefined {
    const shape = line.length <= LONGEST_LINE ? this.known.get(hashOf(line)) : undefined;
    if (!shape?.fits(line)) return undefined;
    try {
      return withBudget(QUICK_BUDGET, () => shape.workOut(line, variables));
    } catch (error) {
      if (error instanceof BXCError) return undefined;
      throw error;
    }
  }
}
