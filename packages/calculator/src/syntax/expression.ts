// Turns text into a syntax tree, in the base that a clause of the text may name.
import { BXCError } from '@bxc/arithmetic';
import { type Clause, findScope } from './clause.ts';
import { decimalRewriteEdits, misplacedClause } from './clause-errors.ts';
import { expressionError } from './edits.ts';
import { FUNCTIONS, type FunctionName } from './functions.ts';
import { Numerals } from './numerals.ts';
import { TARGET_FUNCTIONS, TEXT_FUNCTIONS } from './operations.ts';
import { parse } from './parser.ts';
import { SizeLimit } from './size-limit.ts';
import { isListCall, isOperation, type Node, rootOf, type Statement, type Syntax, someNode } from './tree.ts';

const ANGLE_UNIT = /^(?:(deg(?:rees?)?)|rad(?:ians?)?)$/i;

export interface Expression extends Syntax {
  /**
   * Set if `in S` could name either the numerals' base (`scope`) or the result's (`target`). It is the reading that was
   * not chosen.
   */
  readonly rejectedReading?: 'scope' | 'target';
}

function attempt<T>(work: () => T): T | BXCError {
  try {
    return work();
  } catch (error) {
    if (error instanceof BXCError) return error;
    throw error;
  }
}

function orThrow<T>(outcome: T | BXCError): T {
  if (outcome instanceof BXCError) throw outcome;
  return outcome;
}

/** Appends the conversion for `to degrees`, and for `to radians` unless the value is already an angle in radians. */
function convertAngles(statement: Statement, clauses: readonly Clause[]): void {
  let isAngle: boolean | undefined;
  for (const clause of clauses) {
    const unit = ANGLE_UNIT.exec(clause.name);
    if (!unit) continue;
    isAngle ??= statement.nodes.some((node: Node) =>
      isOperation(node, 'radians', 'pi', 'asin', 'acos', 'atan', 'atan2'),
    );
    if (unit[1]) appendStep(statement, 'degrees', clause);
    else if (!isAngle) {
      appendStep(statement, 'radians', clause);
      isAngle = true;
    }
  }
}

function appendStep(statement: Statement, text: 'degrees' | 'radians', { position, end }: Clause): void {
  const value = rootOf(statement);
  value.parent = {
    ...value,
    kind: 'operation',
    form: 'suffix',
    text,
    position,
    operands: [value],
    end,
    isBracketed: false,
  };
  statement.nodes.push(value.parent);
}

/** Turns `hex(x)` around the whole expression into the clause `to hex`. */
function takeTargetFunction(source: string, statements: Statement[]): Clause | undefined {
  const last = statements[statements.length - 1];
  const root = rootOf(last);
  const { text: name, position, end } = root;
  const wrapsExpression = isOperation(root, ...TARGET_FUNCTIONS);
  if (wrapsExpression) last.nodes.pop();
  for (const { nodes } of statements) {
    const inner = nodes.find((node: Node) => node.form === 'call' && isOperation(node, ...TARGET_FUNCTIONS));
    if (!inner) continue;
    const message = `${inner.text}() names the system of the result, so it must enclose the whole expression.`;
    throw expressionError(source, message, inner.position, [
      [inner.position, inner.position + inner.text.length, ''],
      [end, end, ` to ${inner.text}`],
    ]);
  }
  return wrapsExpression
    ? { word: 'to', name, bits: undefined, saysBase: false, position, namePosition: position, end }
    : undefined;
}

function checkTextFunctions(source: string, statements: Statement[]): void {
  const root = rootOf(statements[statements.length - 1]);
  for (const { nodes, names } of statements) {
    const inner = nodes.find(
      (node: Node) =>
        node.form === 'call' &&
        (isListCall(node) ? node !== root || names.length > 0 : node !== root && isOperation(node, ...TEXT_FUNCTIONS)),
    );
    if (!inner) continue;
    const { name } = FUNCTIONS[inner.text as FunctionName];
    const message = `${name}() returns ${isListCall(inner) ? 'a list' : 'text'} instead of a number, so it must enclose the whole expression.`;
    throw expressionError(source, message, inner.position);
  }
}

function parseIn(source: string, numerals: Numerals, isInWord: boolean, limit: SizeLimit): Syntax {
  const { statements, clauses: allClauses, hasCall } = parse(source, numerals, isInWord, limit);
  const targetFromCall = hasCall ? takeTargetFunction(source, statements) : undefined;
  if (hasCall) checkTextFunctions(source, statements);
  if (allClauses.length === 0)
    return { source, numerals, isInWord, statements, scope: undefined, target: targetFromCall };
  const clauses = allClauses.filter((clause: Clause) => !ANGLE_UNIT.test(clause.name));
  convertAngles(statements[statements.length - 1], allClauses);
  const scope = clauses[0]?.word === 'to' ? undefined : clauses.shift();
  if (clauses.length > 1 || clauses[0]?.word === 'from') throw misplacedClause(source, clauses[0]);
  return { source, numerals, isInWord, statements, scope, target: clauses[0] ?? targetFromCall };
}

/** Whether the text parsed and every numeral reads with no note. In decimal, `1f` has a note and so does not count. */
function readsWithoutNotes(syntax: Syntax | BXCError): syntax is Syntax {
  if (syntax instanceof BXCError) return false;
  const { reader } = syntax.numerals;
  return !someNode(
    syntax,
    ({ kind, text }: Node) => kind === 'numeral' && !(reader.reads(text) && reader.read(text).notes.length === 0),
  );
}

function isUnreadable(syntax: Syntax | BXCError): boolean {
  if (syntax instanceof BXCError) return true;
  return someNode(syntax, ({ kind, text }: Node) => kind === 'numeral' && !syntax.numerals.reader.reads(text));
}

export function readExpression(source: string, numerals: Numerals, isInWord: boolean): Expression {
  const limit = new SizeLimit();
  const inDefaultBase = attempt(() => parseIn(source, numerals, isInWord, limit));
  const scope = inDefaultBase instanceof BXCError ? attempt(() => findScope(source)) : inDefaultBase.scope;
  if (!scope || scope instanceof BXCError) return orThrow(inDefaultBase);
  const clauseNumerals = attempt(() => Numerals.of(/^\d+$/.test(scope.name) ? Number(scope.name) : scope.name));
  if (clauseNumerals instanceof BXCError && (scope.word === 'from' || isUnreadable(inDefaultBase))) {
    const edits = attempt(() => decimalRewriteEdits(source, scope, numerals.system.base));
    if (Array.isArray(edits))
      throw expressionError(source, clauseNumerals.message, scope.namePosition, edits, clauseNumerals.code);
  }
  const inClauseBase =
    clauseNumerals instanceof BXCError
      ? new BXCError(clauseNumerals.code, clauseNumerals.message, scope.namePosition)
      : attempt(() => parseIn(source, clauseNumerals, isInWord, limit));
  // Running out of memory says nothing about which reading is meant.
  if (limit.error) throw limit.error;
  if (scope.word === 'from' || (!(inDefaultBase instanceof BXCError) && inDefaultBase.target))
    return orThrow(inClauseBase);
  const asTarget = (): Syntax => ({ ...orThrow(inDefaultBase), scope: undefined, target: scope });
  if (!readsWithoutNotes(inClauseBase) || !inClauseBase.scope) return asTarget();
  if (!readsWithoutNotes(inDefaultBase)) return inClauseBase;
  // `11 in binary` is a conversion: reading 11 in binary would only print 11 again.
  if (!someNode(inDefaultBase, ({ operands, text }: Node) => operands.length > 0 && text !== 'negate'))
    return asTarget();
  return scope.saysBase || inClauseBase.numerals.system.base < 10
    ? { ...inClauseBase, rejectedReading: 'target' }
    : { ...asTarget(), rejectedReading: 'scope' };
}
