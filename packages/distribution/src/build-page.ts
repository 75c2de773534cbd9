import { resolve } from 'node:path';
import subsetFont from 'subset-font';
import { build, type Plugin } from 'vite';
import { buildEngine } from './build-page-engine.ts';
import { writeLicences } from './licences.ts';

const OUTPUT = resolve('dist/web');

const BUNDLED = [
  'packages/web/node_modules/preact',
  'packages/web/node_modules/@fontsource/jetbrains-mono',
  'packages/convert/node_modules/@scure/base',
];

/** A browser refuses modules and CORS requests from `file:`, and the page must open from a folder too. */
const classicScript: Plugin = {
  name: 'classic-script',
  transformIndexHtml: {
    order: 'post',
    handler: (html: string): string => html.replace(' type="module"', ' defer').replaceAll(' crossorigin', ''),
  },
};

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** The typeface is for numerals. Any other letter comes from the system's, and its ligatures would join operators. */
const numeralGlyphs: Plugin = {
  name: 'numeral-glyphs',
  async generateBundle(_, bundle): Promise<void> {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'asset' || !file.fileName.endsWith('.woff2')) continue;
      const options = { noLayoutClosure: true, targetFormat: 'woff2' } as const;
      file.source = await subsetFont(Buffer.from(file.source), `${ASCII}×÷−·…`, options);
    }
  },
};

const { scripts, parts } = await buildEngine();
const engineScripts: Plugin = {
  name: 'engine-scripts',
  generateBundle(): void {
    for (const script of scripts) this.emitFile({ type: 'asset', ...script });
  },
};

await build({
  root: 'packages/web',
  base: './',
  logLevel: 'warn',
  plugins: [classicScript, numeralGlyphs, engineScripts],
  define: { ENGINE_PARTS: JSON.stringify(parts) },
  build: {
    outDir: OUTPUT,
    target: 'es2022',
    emptyOutDir: true,
    // The content security policy allows no data: URL and no style that a script adds.
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { format: 'iife', comments: false } },
  },
});

writeLicences(`${OUTPUT}/licenses.txt`, BUNDLED);
