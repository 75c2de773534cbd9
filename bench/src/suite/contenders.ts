import { NATIVE_PREFIXES, CONTENDERS as SHARED, type Contender as SharedContender } from '@bxc/benchmark';
import { loadContender } from '@bxc/benchmark/contenders/load';
import type { Library } from '../contenders/library.ts';
import { type Operation, resultBaseOf, takesBytes } from './operations.ts';

type Ability = (operation: Operation, base: number, size: number) => boolean;

export interface Contender {
  readonly name: string;
  readonly title: string;
  readonly role: SharedContender['role'];
  /** Its npm package, for the version. */
  readonly package?: string;
  /** The base that it reads and prints in linear time, for what is not timed. BXC's is that of the numbers. */
  readonly heldBase?: number;
  readonly can: Ability;
  /** Runs in the contender's own process. A native rival has none, as it does not run in Node. */
  readonly load?: () => Promise<Library>;
}

const SCURE_MAX_BYTES = 2048;

/** A program names its own rivals. */
const programsAlone: Ability = () => false;
const anyArithmetic: Ability = (operation: Operation) => operation.kind === 'arithmetic';
const wholeNumbers: Ability = (operation: Operation) =>
  operation.kind === 'arithmetic' && operation.work !== 'exact-divide';

const inNativeBases: Ability = (operation: Operation, base: number, size: number) =>
  operation.kind === 'arithmetic' &&
  wholeNumbers(operation, base, size) &&
  base in NATIVE_PREFIXES &&
  resultBaseOf(operation, base) in NATIVE_PREFIXES;

function from(module: () => Promise<{ library: Library }>): () => Promise<Library> {
  return async () => (await module()).library;
}

function rival(name: string, can: Ability, module: () => Promise<{ library: Library }>, heldBase?: number): Contender {
  return { name, title: name, role: 'rival', package: name, heldBase, can, load: from(module) };
}

/** A contender that does every operation on two numbers can also read, print, shift and compare them. */
function shared({ name, title, role, heldBase, operations, tuning }: SharedContender): Contender {
  const can: Ability = (operation: Operation) => {
    if (operation.kind !== 'arithmetic') return false;
    const { work, resultBase } = operation;
    if (resultBase) return operations.includes('convert');
    if (work === 'exact-divide') return operations.length > 1 && tuning !== undefined;
    return operations.length > 1 || operations[0] === work;
  };
  return { name, title, role, heldBase, can, load: () => loadContender(name) };
}

function sharedIn(role: Contender['role']): Contender[] {
  return SHARED.filter((contender: SharedContender) => contender.role === role).map(shared);
}

const [BIGINT, JSBI] = sharedIn('rival');

export const CONTENDERS: readonly Contender[] = [
  { name: 'bxc', title: 'BXC', role: 'engine', can: () => true, load: from(() => import('../contenders/bxc.ts')) },
  { ...BIGINT, load: from(() => import('../contenders/bigint.ts')) },
  { name: 'gmp', title: 'native GMP', role: 'rival', heldBase: 16, can: anyArithmetic },
  { name: 'gp', title: 'PARI/GP', role: 'rival', can: programsAlone },
  { name: 'one-thread', title: 'one thread', role: 'rival', can: programsAlone },
  rival('gmp-wasm', anyArithmetic, () => import('../contenders/gmp-wasm.ts'), 16),
  { ...JSBI, package: 'jsbi' },
  rival('big-integer', wholeNumbers, () => import('../contenders/big-integer.ts'), 16),
  rival('bignumber.js', wholeNumbers, () => import('../contenders/bignumber.ts'), 10),
  rival('decimal.js', inNativeBases, () => import('../contenders/decimal.ts'), 10),
  rival('big.js', programsAlone, () => import('../contenders/big.ts')),
  { ...rival('fraction.js', programsAlone, () => import('../contenders/fraction.ts')), title: 'Fraction.js' },
  rival('base-x', takesBytes, () => import('../contenders/base-x.ts')),
  rival(
    '@scure/base',
    (operation: Operation, _base: number, size: number) => takesBytes(operation) && size <= SCURE_MAX_BYTES,
    () => import('../contenders/scure.ts'),
  ),
  ...sharedIn('algorithm'),
  ...sharedIn('textbook'),
];

/** Starts the name of a user's module, so that a stored run can be reported on without the module. */
export const MODULE_PREFIX = 'module:';

export function contenderNamed(name: string): Contender {
  if (name.startsWith(MODULE_PREFIX))
    return { name, title: name.slice(MODULE_PREFIX.length), role: 'rival', can: wholeNumbers };
  const contender = CONTENDERS.find((candidate: Contender) => candidate.name === name);
  if (!contender) throw new Error(`There is no contender named ${name}.`);
  return contender;
}

export function contendersIn(role: Contender['role']): string[] {
  return CONTENDERS.filter((contender: Contender) => contender.role === role).map(({ name }: Contender) => name);
}
