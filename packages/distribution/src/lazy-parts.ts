// What the page loads only when it is used. Each part lists the starts of its modules' paths under packages/, and a
// module belongs to the first part that names it. Everything else is in the first view.

export type Parts = Readonly<Record<string, readonly string[]>>;

const within = (folder: string, ...starts: string[]): string[] => starts.map((start: string) => `${folder}/${start}`);

export const PAGE_PARTS: Parts = {
  'board-view': ['web/src/board/'],
  'practice-views': ['web/src/practice/'],
  'tables-view': ['web/src/tables/'],
};

export const WORKER_PARTS: Parts = {
  'long-numbers': [
    ...within('arithmetic/src/kernel', 'binary.generated.ts', 'scalar', 'twiddles.ts', 'workspace.ts'),
    ...within(
      'arithmetic/src/natural',
      'multiply/fft',
      'multiply/sums.ts',
      'multiply/transform.ts',
      'series/in-kernel.ts',
      'multiply/wide-digits.ts',
      'divide/newton.ts',
      'gcd/half-gcd.ts',
      'modular/',
    ),
  ],
  equations: ['calculator/src/equations/', 'teaching/src/equations/'],
  'number-theory': within('math/src', 'whole/', 'factoring/'),
  'factorial-zeros': ['teaching/src/bases/factorial-zeros.ts'],
  'real-functions': [
    ...within('math/src', 'ball/', 'elementary/'),
    ...within('math/src/functions', 'angle.ts', 'exact-root.ts', 'logarithm.ts', 'outcome.ts', 'power.ts'),
    ...within('math/src/real', 'call.ts', 'exact-call.ts', 'formula.ts', 'functions.ts', 'interval.ts', 'search.ts'),
  ],
  bytes: [...within('convert/src/bytes', 'character-codes.ts', 'unsigned.ts', 'uuid.ts'), '@scure/base/'],
  floats: [
    ...within('convert/src', 'floats/float-layout.ts', 'inspection/float-report.ts', 'inspection/inspect-float.ts'),
    ...within('teaching/src/machine', 'floats.ts', 'float-arithmetic.ts'),
    'teaching/src/paper/labelled-rows.ts',
  ],
  codes: [
    ...within('convert/src', 'ancient/babylonian.ts', 'codes/codes.ts', 'mixed-radices/mixed-places.ts'),
    'teaching/src/machine/codes.ts',
  ],
  'rare-systems': within('convert/src', 'rare-bases/', 'value/golden.ts'),
  'other-methods': [
    ...within('teaching/src/columns', 'complements.ts', 'lattice.ts', 'square-root.ts'),
    ...within('teaching/src/bases', 'doubling.ts', 'subtracting-powers.ts', 'expanded-notation.ts', 'roman.ts'),
    'teaching/src/machine/headings.ts',
    'teaching/src/lesson/word-tracing.ts',
  ],
  exercises: [
    ...within('teaching/src', 'practice/', 'worksheet/', 'render/html.ts', 'machine/ascii.ts', 'machine/storage.ts'),
    'web/src/worker/teaching.ts',
  ],
};
