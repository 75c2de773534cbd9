// Turns a cell into what its contender is given: the job, the operands, and the digests of the right results.

import { ignoresCase, operandSets } from '@bxc/benchmark';
import { digestOf, type HashedProblem, withDigests } from '@bxc/benchmark/node';
import type { Routine } from '../programs/program.ts';
import { contenderNamed } from '../suite/contenders.ts';
import { encode, NOTATIONS } from '../suite/notations.ts';
import { type ArithmeticOperation, operationNamed, resultBaseOf } from '../suite/operations.ts';
import { type Cell, sizeOf } from '../suite/results.ts';
import type { Job, NotationJob } from '../worker/protocol.ts';
import type { Oracle } from './oracle.ts';

export type Problem = HashedProblem<Job>;

async function arithmeticProblem(operation: ArithmeticOperation, cell: Cell, oracle: Oracle): Promise<Problem> {
  const { base } = cell;
  const { heldBase } = contenderNamed(cell.contender);
  const resultBase = resultBaseOf(operation, base);
  return withDigests(await oracle.problemFor({ ...operation, base, size: sizeOf(cell), resultBase, heldBase }));
}

async function notationProblem({ notation, direction }: NotationJob, size: number, oracle: Oracle): Promise<Problem> {
  const { source, base } = NOTATIONS[notation];
  const sets: string[][] = [];
  const digests: string[] = [];
  for (const [ordinary] of operandSets('keep', source.base, source.form === 'bytes' ? 2 * size : size)) {
    const numeral = encode(notation, await oracle.rewrite(ordinary, source.base, base));
    sets.push([direction === 'to' ? ordinary : numeral]);
    digests.push(digestOf(direction === 'to' ? numeral : ordinary, false));
  }
  return { job: { kind: 'notation', notation, direction }, sets, digests, ignoreCase: direction === 'from' };
}

async function programProblem(program: Routine, cell: Cell, oracle: Oracle): Promise<Problem> {
  const base = program.reference && cell.contender !== 'bxc' ? 10 : cell.base;
  const job = { kind: 'program', name: program.name, base, size: cell.size, python: program.rivals.gmp } as const;
  // A set of operands is at least one line of a file.
  const operands = program.operands?.(base, cell.size) ?? [''];
  const ignoreCase = ignoresCase(base);
  const digest = digestOf(await oracle.programAnswer(program, job, operands), ignoreCase);
  return { job, sets: [operands], digests: [digest], ignoreCase };
}

export function problemFor(cell: Cell, oracle: Oracle): Promise<Problem> {
  const operation = operationNamed(cell.operation);
  if (operation.kind === 'program') return programProblem(operation, cell, oracle);
  return operation.kind === 'arithmetic'
    ? arithmeticProblem(operation, cell, oracle)
    : notationProblem(operation, cell.size, oracle);
}
