// What Node or Bun runs. Its arguments are the file of assignments and the URL of the built package.
import { readFileSync } from 'node:fs';
import { measureRows } from './measure.ts';

const [assignments, bxcUrl] = process.argv.slice(2);
process.stdout.write(JSON.stringify(await measureRows(JSON.parse(readFileSync(assignments, 'utf8')), bxcUrl)));
