// Bundles the benchmarks as the package is bundled, so that no loader's transform is ever timed.
import { build } from 'tsdown';
import { projectPath } from './paths.ts';

await build({
  config: false,
  cwd: projectPath('bench'),
  entry: {
    main: 'src/main.ts',
    worker: 'src/worker/main.ts',
    'report-peak': 'src/worker/report-peak.ts',
    calibrate: 'src/calibration/main.ts',
  },
  outDir: 'dist',
  // A run that is under way still starts its processes from these files.
  clean: false,
  hash: false,
  platform: 'neutral',
  target: 'es2022',
  deps: { neverBundle: [/^node:/], alwaysBundle: [/^@bxc\//] },
  dts: false,
  logLevel: 'warn',
});

// A browser cannot look packages up, so these carry their rivals with them.
await build({
  config: false,
  cwd: projectPath('bench'),
  entry: { script: 'src/engines/script.ts', page: 'src/engines/page.ts' },
  outDir: 'dist/engines',
  clean: false,
  hash: false,
  platform: 'neutral',
  target: 'es2022',
  // The harness can load JSBI, but no row here asks for it.
  deps: { neverBundle: [/^node:/, 'jsbi'], alwaysBundle: [/^(?!node:|jsbi$)/], onlyBundle: false },
  dts: false,
  logLevel: 'warn',
});
