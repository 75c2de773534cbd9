import { resolve } from 'node:path';
import subsetFont from 'subset-font';
import { build, type Plugin } from 'vite';
import { systems } from '../../web/src/worker/named-systems.ts';
import { buildProgram, checkStart } from './build-program.ts';
import { PAGE_PARTS, WORKER_PARTS } from './lazy-parts.ts';
import { writeLicences } from './licences.ts';
import { hashedScript, partScript } from './page-scripts.ts';

const OUTPUT = resolve('dist/web');

const BUNDLED = [
  'packages/web/node_modules/preact',
  'packages/web/node_modules/@fontsource/jetbrains-mono',
  'packages/convert/node_modules/@scure/base',
];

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

const worker = await buildProgram('packages/web/src/worker/serve.ts', WORKER_PARTS, {
  LISTED_SYSTEMS: JSON.stringify([...systems(null)]),
});
checkStart(worker);
const workerScript = partScript('worker', worker.start);
const page = await buildProgram('packages/web/src/main.tsx', PAGE_PARTS, { WORKER_FILE: workerScript.file });
const pageScript = hashedScript('page', `(${page.start})(self.bxcParts={})`);

/** A browser refuses modules and CORS requests from `file:`, and the page must open from a folder too. */
const classicScripts: Plugin = {
  name: 'classic-scripts',
  generateBundle(): void {
    for (const { file, source } of [pageScript, workerScript, ...page.parts, ...worker.parts]) {
      this.emitFile({ type: 'asset', fileName: `assets/${file}`, source });
    }
  },
  transformIndexHtml: {
    order: 'post',
    handler: (html: string) => ({
      html: html.replaceAll(' crossorigin', ''),
      tags: [{ tag: 'script', attrs: { defer: true, src: `./assets/${pageScript.file}` }, injectTo: 'head' }],
    }),
  },
};

await build({
  root: 'packages/web',
  base: './',
  logLevel: 'warn',
  plugins: [classicScripts, numeralGlyphs],
  build: {
    outDir: OUTPUT,
    target: 'es2022',
    emptyOutDir: true,
    // The content security policy allows no data: URL and no style that a script adds.
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    modulePreload: false,
  },
});

writeLicences(`${OUTPUT}/licenses.txt`, BUNDLED);
