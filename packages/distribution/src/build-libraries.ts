// Builds the libraries as ES modules, as CommonJS, as one script for browsers, and as type declarations.
import { writeFileSync } from 'node:fs';
import { build, type InlineConfig, type Rolldown } from 'tsdown';
import { messages } from '../../teaching/src/messages/catalogue.ts';
import { TEACHING_STYLE } from '../../teaching/src/render/style.ts';
import { ENTRIES, type Entry } from './entries.ts';
import { listLicences } from './licences.ts';

const SOURCES: Record<string, string> = Object.fromEntries(ENTRIES.map(({ file, source }: Entry) => [file, source]));
const NAMES: string[] = Object.keys(SOURCES);
const COMMON: InlineConfig = {
  config: false,
  outDir: 'dist',
  clean: false,
  dts: false,
  platform: 'neutral',
  target: 'es2022',
  checks: { pluginTimings: false, legacyCjs: false },
  logLevel: 'warn',
};
const SELF_CONTAINED: InlineConfig = { ...COMMON, deps: { alwaysBundle: [/./], onlyBundle: false } };

const CLASS_NAMES = { class: true, function: false };

/** A classic script is read in its page's encoding, which need not be UTF-8. */
const asciiOnly: Rolldown.Plugin = {
  name: 'ascii-only',
  generateBundle(_options: unknown, files: Rolldown.OutputBundle): void {
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

/** TypeScript refuses a declaration with `#private` when its target is ES5, which is its default. */
const withoutPrivateNames: Rolldown.Plugin = {
  name: 'without-private-names',
  generateBundle(_options: unknown, files: Rolldown.OutputBundle): void {
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replace(/^ *#private;\n/gm, '');
  },
};

// One build for every entry, so that they share one copy of each class.
await build({
  ...COMMON,
  // The extra entry is not public. It separates what `explainOperation` and `renderHtml` need from the rest.
  entry: { ...SOURCES, operation: 'packages/teaching/src/entries/operation.ts' },
  clean: ['dist/*.js', 'dist/*.d.ts', 'dist/cjs'],
  // A user's bundler drops an unused file whole, but keeps the top-level statements of a file that it uses. The errors
  // and the base names get their own file, so that importing them does not bring the engine.
  outputOptions: { codeSplitting: { groups: [{ name: 'light', test: /arithmetic.src.errors\.ts$|base-names\.ts$/ }] } },
});

writeFileSync('dist/teaching-messages.json', `${JSON.stringify(messages, undefined, 2)}\n`);
writeFileSync('dist/teaching.css', TEACHING_STYLE.trimStart());

// This build is for loaders that cannot require an ES module, such as Jest's. @scure/base is one, so it is bundled.
await build({
  ...SELF_CONTAINED,
  entry: Object.fromEntries(NAMES.map((name: string) => [name, `dist/${name}.js`])),
  outDir: 'dist/cjs',
  format: 'cjs',
});

await build({
  ...SELF_CONTAINED,
  entry: 'packages/distribution/src/global.js',
  format: 'iife',
  globalName: 'BXC',
  // A browser's console shows the names of classes.
  minify: { compress: { keepNames: CLASS_NAMES }, mangle: { keepNames: CLASS_NAMES } },
  plugins: [asciiOnly, listLicences('dist/bxc-licenses.txt')],
  outputOptions: { entryFileNames: 'bxc.min.js', postBanner: '/*! BXC. Licences: bxc-licenses.txt */' },
});

// The declarations exist once, or TypeScript would see two of each class. They are CommonJS, because an ES module can
// re-export CommonJS but not the reverse.
await build({
  ...COMMON,
  entry: SOURCES,
  outDir: 'dist/cjs',
  dts: { eager: true, emitDtsOnly: true },
  plugins: [withoutPrivateNames],
  outExtensions: () => ({ js: '.cjs', dts: '.d.cts' }),
});
for (const name of NAMES) writeFileSync(`dist/${name}.d.ts`, `export * from './cjs/${name}.cjs';\n`);
