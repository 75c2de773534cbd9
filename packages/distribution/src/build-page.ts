import { resolve } from 'node:path';
import { build, type Plugin } from 'vite';
import { writeLicences } from './licences.ts';

const OUTPUT = resolve('dist/web');

const BUNDLED = [
  'packages/web/node_modules/preact',
  'packages/web/node_modules/@fontsource/ibm-plex-mono',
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

await build({
  root: 'packages/web',
  base: './',
  logLevel: 'warn',
  plugins: [classicScript],
  build: {
    outDir: OUTPUT,
    emptyOutDir: true,
    // The content security policy allows no data: URL and no style that a script adds.
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { format: 'iife' } },
  },
});

writeLicences(`${OUTPUT}/licenses.txt`, BUNDLED);
