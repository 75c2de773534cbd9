import { build } from 'tsdown';

// One build for every entry, so that they share one copy of each class.
await build({
  config: false,
  entry: {
    index: 'packages/arithmetic/src/index.ts',
    math: 'packages/math/src/index.ts',
    convert: 'packages/convert/src/index.ts',
    calculator: 'packages/teaching/src/calculator-entry.ts',
    threads: 'packages/threads/src/index.ts',
    teaching: 'packages/teaching/src/index.ts',
  },
  outDir: 'dist',
  clean: ['dist/*.js', 'dist/*.d.ts'],
  platform: 'neutral',
  target: 'es2022',
  dts: { eager: true },
  checks: { pluginTimings: false },
  logLevel: 'warn',
});
