import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { encodeBinary } from '../../arithmetic/src/kernel/binary-text.ts';
import { ROOT, run, scratchFolder } from './built.ts';
import { relativeLinks } from './markdown.ts';

const packed = scratchFolder();
const repository = scratchFolder();
const tool = (name) => join(ROOT, 'packages/distribution/node_modules/.bin', name);
let tarball;

beforeAll(async () => {
  await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', packed);
  tarball = join(packed, readdirSync(packed)[0]);
});

/** The working tree as one commit, so that the test sees changes that are not committed yet. */
async function gitUrl() {
  const files = await run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\n'))
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  const identity = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run(repository, 'git', ...identity.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

const PROGRAM = `
  const parsed = parse('ff', 16);
  console.log(parsed instanceof BXCNumber, evaluate('1/3').value instanceof BXCNumber, parsed.multiply('2').toString());
  console.log(BXCNumber.from('9'.repeat(5000)).power(2).add(1).toString().slice(4998, 5002));
  console.log(pow(parsed, '1/2', { places: 2 }).toString());
  console.log(mark(exerciseFrom('34 + 23', { base: 5 }), '57').mistake);
  try { parse('g', 16); } catch (error) { console.log(error instanceof BXCError); }`;
const IMPORTS = `
  import { BXCError, BXCNumber } from 'bxc';
  import { evaluate } from 'bxc/calculator';
  import { parse } from 'bxc/convert';
  import { pow } from 'bxc/math';
  import { exerciseFrom, mark } from 'bxc/teaching';`;
const REQUIRES = IMPORTS.replaceAll('import', 'const').replace(/from ('.*')/g, '= require($1)');
const ENTRIES = "['bxc', 'bxc/convert', 'bxc/math', 'bxc/calculator', 'bxc/teaching', 'bxc/algorithms', 'bxc/threads']";
const OUTPUT = 'true true 1FE\n9800\nF.F8\nWRONG_BASE\ntrue';

async function bundle(folder, source) {
  writeFileSync(join(folder, 'app.js'), source);
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input: join(folder, 'app.js') } },
  });
  return output[0];
}

describe.each([
  ['a tarball', () => tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  const folder = scratchFolder();
  const command = join(folder, 'node_modules/.bin/bxc');
  const node = (file, text) => {
    writeFileSync(join(folder, file), text);
    return run(folder, process.execPath, file);
  };

  beforeAll(async () => {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', await source());
  }, 900_000);

  test('the command calculates, and reads CSV', async () => {
    expect(await run(folder, command, '--base', '16', 'FF.8 * A')).toBe('9FB');
    writeFileSync(join(folder, 'ids.csv'), 'id\n255\n');
    expect(await run(folder, command, 'convert', '--to', '16', '--file', 'ids.csv', '--column', 'id')).toMatch(
      /^255,FF$/m,
    );
  });

  test('every relative link in the README and the manual leads to an installed file', () => {
    const installed = join(folder, 'node_modules/bxc');
    const manual = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
    const dead = ['README.md', ...manual.map((name) => `docs/${name}`)].flatMap((page) =>
      relativeLinks(readFileSync(join(installed, page), 'utf8'))
        .filter((link) => !existsSync(join(installed, dirname(page), link.split('#')[0])))
        .map((link) => `${page}: ${link}`),
    );
    expect(dead).toEqual([]);
  });

  test('bxc web serves the page and its script', async () => {
    const server = spawn(process.execPath, [join(folder, 'node_modules/bxc/dist/cli.cjs'), 'web', '--port', '0']);
    try {
      const [address] = /http:\/\/127\.0\.0\.1:\d+\/?/.exec(await once(server.stdout, 'data'));
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
      expect((await fetch(new URL(script, address))).headers.get('content-type')).toMatch(/javascript/);
    } finally {
      server.kill();
    }
  });

  test('bxc bench races a module that imports the package, and draws a chart', async () => {
    const source = `import { BXCNumber } from 'bxc';
      export default { name: 'mine', run: (x, y) => x instanceof BXCNumber && BXCNumber.from(1).multiply(x).multiply(y) };`;
    writeFileSync(join(folder, 'mine.mjs'), source);
    const flags =
      '--sizes 20 --seconds 0.01 --contenders bxc,bigint,jsbi,fft,textbook-ntt --module mine.mjs --chart race.svg --format json';
    const { rows } = JSON.parse(await run(folder, command, 'bench', ...flags.split(' ')));
    expect(rows.filter(({ seconds }) => seconds > 0)).toHaveLength(6);
    expect(readFileSync(join(folder, 'race.svg'), 'utf8')).toContain('>mine<');
    const dist = join(folder, 'node_modules/bxc/dist');
    const licences = ['cli-licenses.txt', 'cli-bench-licenses.txt'].map((name) =>
      readFileSync(join(dist, name), 'utf8'),
    );
    for (const name of ['benchmark', 'lodash', 'jsbi', 'echarts'])
      expect(licences.join('\n').split('\n')).toContain(name);
  });

  test('import and require give one copy of each class', async () => {
    expect(await node('program.mjs', IMPORTS + PROGRAM)).toBe(OUTPUT);
    expect(await node('program.cjs', REQUIRES + PROGRAM)).toBe(OUTPUT);
    const compared = `Promise.all(${ENTRIES}.map(async (name) => Object.entries(await import(name))
      .every(([key, value]) => require(name)[key] === value))).then((alike) => console.log(alike.join()));`;
    expect(await node('both.cjs', compared)).toBe('true,true,true,true,true,true,true');
  });

  test.each([
    ['node16', 'node16'],
    ['nodenext', 'nodenext'],
    ['bundler', 'esnext'],
  ])('the types hold under %s, with one type for each class', async (resolution, module) => {
    const typed = `${IMPORTS + PROGRAM}\nexport * from 'bxc/threads';\n// @ts-expect-error\nparsed.round({ rounding: 'up' });`;
    writeFileSync(join(folder, 'typed.cts'), `${typed}\nexport const required = parsed;`);
    writeFileSync(join(folder, 'typed.mts'), `${typed}\nimport { required } from './typed.cjs'; parsed.add(required);`);
    const flags = [
      '--strict',
      '--noEmit',
      '--skipDefaultLibCheck',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    expect(await run(folder, join(ROOT, 'node_modules/.bin/tsc'), ...flags, 'typed.mts')).toBe('');
  });

  test('a Vite build runs, with one copy for import and require', async () => {
    writeFileSync(join(folder, 'required.cjs'), "module.exports = require('bxc').BXCNumber;");
    const source = `${IMPORTS + PROGRAM} import Required from './required.cjs'; console.log(Required === BXCNumber);`;
    expect(await node('bundled.mjs', (await bundle(folder, source)).code)).toBe(`${OUTPUT}\ntrue`);
  });

  // How the package was installed makes no difference to these.
  if (source === gitUrl) return;

  test.each(['node', 'jsdom'])('Jest loads every entry, in its %s environment', async (environment) => {
    cpSync(join(ROOT, 'packages/distribution/test/in-jest.cjs'), join(folder, 'user.test.js'));
    const { success, numPassedTests } = JSON.parse(await run(folder, tool('jest'), '--env', environment, '--json'));
    expect([success, numPassedTests]).toEqual([true, 4]);
  });

  const importing = (name, entry) => bundle(folder, `import { ${name} } from '${entry}'; globalThis.kept = [${name}];`);

  test.each([
    ['BXCError', 'bxc', 1000],
    ['baseName', 'bxc/convert', 4000],
    ['BXCNumber', 'bxc', 41_500],
    ['convert', 'bxc/convert', 67_500],
    ['explainOperation, renderHtml', 'bxc/teaching', 60_000],
  ])('%s from %s costs at most %i bytes gzipped', async (name, entry, bytes) => {
    expect(gzipSync((await importing(name, entry)).code).length).toBeLessThanOrEqual(bytes);
  });

  test('a bundler keeps the style sheet', async () => {
    writeFileSync(join(folder, 'styled.js'), "import 'bxc/teaching.css';");
    const { output } = await build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      build: { write: false, rolldownOptions: { input: join(folder, 'styled.js') } },
    });
    expect(output.find(({ fileName }) => fileName.endsWith('.css')).source).toContain('.bxc-carry');
  });

  test('translators get every template as JSON, and no import carries the templates unasked', async () => {
    const source = `const { messages } = require('bxc/teaching');
      require('node:assert').deepStrictEqual(require('bxc/teaching/messages.json'), messages);
      console.log(messages['result.plain']);`;
    const template = await node('messages.cjs', source);
    expect(template).toBe('The result is {result}.');
    expect((await importing('explain, exercise, mark, worksheet', 'bxc/teaching')).code).not.toContain(template);
  });

  test('BXCNumber comes with its kernel, and with nothing that it does not use', async () => {
    const { code, moduleIds } = await importing('BXCNumber', 'bxc');
    expect(code).toContain(encodeBinary(Buffer.from('\0asm')));
    expect(code).not.toMatch(/atanh|binomial|Accumulator/);
    expect(moduleIds.filter((id) => /node_modules\/(?!bxc\/)/.test(id))).toEqual([]);
  });
});

test('publint has no complaint', async () => {
  expect(await run(packed, tool('publint'), tarball, '--strict', '--level', 'warning')).toMatch(/All good/);
});

test('arethetypeswrong has no complaint', async () => {
  expect(
    await run(packed, tool('attw'), tarball, '--exclude-entrypoints', 'teaching.css', 'teaching/messages.json'),
  ).toMatch(/No problems found/);
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|registry\./);
});
