/** A public entry of the package. */
export interface Entry {
  /** What users import. */
  readonly name: string;
  /** Its file in `dist`, without the extension. */
  readonly file: string;
  readonly source: string;
  /** The pages of the manual that describe its exports, the main one first. */
  readonly pages: readonly string[];
}

export const ENTRIES: readonly Entry[] = [
  { name: 'bxc', file: 'index', source: 'packages/arithmetic/src/index.ts', pages: ['numbers'] },
  { name: 'bxc/math', file: 'math', source: 'packages/math/src/index.ts', pages: ['math'] },
  {
    name: 'bxc/convert',
    file: 'convert',
    source: 'packages/convert/src/index.ts',
    pages: ['conversion', 'bits', 'reading'],
  },
  {
    name: 'bxc/calculator',
    file: 'calculator',
    source: 'packages/teaching/src/calculator-entry.ts',
    pages: ['calculator', 'steps'],
  },
  {
    name: 'bxc/teaching',
    file: 'teaching',
    source: 'packages/teaching/src/index.ts',
    pages: ['exercises', 'steps', 'topics'],
  },
  {
    name: 'bxc/algorithms',
    file: 'algorithms',
    source: 'packages/algorithms/src/index.ts',
    pages: ['compare-algorithms'],
  },
  { name: 'bxc/threads', file: 'threads', source: 'packages/threads/src/index.ts', pages: ['numbers'] },
];
