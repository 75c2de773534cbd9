// Runs the manual. In a js block, `call(); // → text` is checked; in a console block, each `$ ` line's output is.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, ROOT, run } from './built.ts';
import { checkExamples, folderWithPackage } from './examples.ts';
import { CODE_BLOCK, relativeLinks } from './markdown.ts';
import { POSIX } from './posix.ts';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function blocksOf(text, language) {
  return [...text.matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}

/** The anchors that GitHub gives to a page's headings. It numbers a repeated heading, from its second use. */
function anchorsOf(file) {
  const prose = readFileSync(file, 'utf8').replace(CODE_BLOCK, '');
  const names = [...prose.matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{Nd}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return names.map((name, at) => {
    const earlier = names.slice(0, at).filter((other) => other === name).length;
    return earlier === 0 ? name : `${name}-${earlier}`;
  });
}

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const file = path === '' ? join(ROOT, page) : join(ROOT, dirname(page), path);
  return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');
  const folder = folderWithPackage();

  const source = blocksOf(text, 'js').join('\n');
  if (source) {
    test('its code gives what it says', () => checkExamples(folder, source));
  }

  const commands = blocksOf(text, 'console').flatMap((block) => block.split(/^\$ /m).slice(1));
  test.each(commands.map((command) => [command.split('\n')[0], command]))('$ %s', POSIX, async (line, transcript) => {
    const script = `bxc() { "$0" "${COMMAND}" "$@"; }\n{ ${line}\n} </dev/null 2>.errors; cat .errors`;
    const expected = transcript.slice(line.length).trim();
    expect(await run(folder, 'bash', '-c', script, process.execPath)).toBe(expected);
  });

  test('its links lead to files and headings that exist', () => {
    expect(relativeLinks(text).filter((link) => !leadsSomewhere(page, link))).toEqual([]);
  });
});
