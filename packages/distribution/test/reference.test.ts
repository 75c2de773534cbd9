import { join } from 'node:path';
import { expect, test } from 'vitest';
import { referencePage } from '../src/reference.ts';
import { ROOT } from './built.ts';

// After changing an export, its comment, a function or a system: npm test -- reference --update
test('the index in the manual is up to date', async () => {
  await expect(referencePage(ROOT)).toMatchFileSnapshot(join(ROOT, 'docs/reference.md'));
});
