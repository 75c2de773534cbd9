// Builds the page into dist/web. Vite bundles the worker separately, and inlines it in the page's script.
import { resolve } from 'node:path';
import subsetFont from 'subset-font';
import { build, type Plugin } from 'vite';
import { TEACHING_STYLE } from '../../teaching/src/render/style.ts';
import { writeLicences } from './licences.ts';

const OUTPUT = resolve('dist/web');

const BUNDLED_PACKAGES = [
  'packages/web/node_modules/preact',
  'packages/web/node_modules/uplot',
  'packages/benchmark/node_modules/jsbi',
  'packages/web/node_modules/@fontsource/jetbrains-mono',
  'packages/convert/node_modules/@scure/base',
];

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** Keeps only the glyphs that numerals need. It also drops the font's ligatures, which would merge operators. */
const subsetNumeralFont: Plugin = {
  name: 'subset-numeral-font',
  async generateBundle(_, bundle): Promise<void> {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'asset' || !file.fileName.endsWith('.woff2')) continue;
      const options = { noLayoutClosure: true, targetFormat: 'woff2' } as const;
      file.source = await subsetFont(Buffer.from(file.source), `${ASCII}×÷−·…`, options);
    }
  },
};

/** A browser blocks module scripts and CORS requests on `file:` URLs, and the page must open from a folder too. */
const classicScript: Plugin = {
  name: 'classic-script',
  transformIndexHtml: {
    order: 'post',
    handler: (html: string): string => html.replace(' type="module"', ' defer').replaceAll(' crossorigin', ''),
  },
};

/** Fails the build if the pattern is missing, so that an upgrade of uPlot cannot drop a patch unnoticed. */
function patchUplot(code: string, pattern: RegExp, replacement: string): string {
  if (!pattern.test(code)) throw new Error(`uPlot no longer contains ${pattern}. Update its patch in build-page.ts.`);
  return code.replace(pattern, replacement);
}

let isUplotPatched = false;

/**
 * As it loads, uPlot passes the browser's language to `Intl`. That throws for a tag such as `en-US@posix`, which would
 * stop the whole page. The page is in English anyway. Turning off uPlot's time axes lets the bundler drop their code.
 */
const configureUplot: Plugin = {
  name: 'configure-uplot',
  transform: {
    filter: { id: /uPlot\.esm\.js$/ },
    handler: (code: string): string => {
      const inEnglish = patchUplot(code, /nav\.language/, "'en'");
      const patched = patchUplot(inEnglish, /FEAT_TIME += true/, 'FEAT_TIME = false');
      isUplotPatched = true;
      return patched;
    },
  },
  generateBundle(): void {
    if (!isUplotPatched) throw new Error('The page no longer loads uPlot.esm.js. Update its patch in build-page.ts.');
  },
};

const TEACHING_CSS = 'virtual:teaching.css';

/** Adds the library's style sheet for grids, whose source is a string, to the page's CSS. */
const teachingStyle: Plugin = {
  name: 'teaching-style',
  resolveId: (id: string): string | undefined => (id === TEACHING_CSS ? id : undefined),
  load: (id: string): string | undefined => (id === TEACHING_CSS ? TEACHING_STYLE : undefined),
};

await build({
  root: 'packages/web',
  base: './',
  logLevel: 'warn',
  plugins: [classicScript, teachingStyle, configureUplot, subsetNumeralFont],
  build: {
    outDir: OUTPUT,
    target: 'es2022',
    emptyOutDir: true,
    // The content security policy allows no data: URL and no style that a script adds.
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { format: 'iife', strict: true } },
    // size.test.ts limits the size of the whole page instead.
    chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
  },
});

writeLicences(`${OUTPUT}/licenses.txt`, BUNDLED_PACKAGES);
