import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES } from '../src/entries.ts';
import { COMMAND, ROOT, run } from './built.ts';

const FILES = Object.fromEntries(ENTRIES.map(({ name, file }) => [name, file]));
const pathOf = (entry) => join(ROOT, `dist/${entry}.d.ts`);
const program = ts.createProgram(Object.values(FILES).map(pathOf), { types: [], module: ts.ModuleKind.NodeNext });
const checker = program.getTypeChecker();
const exportsOf = (entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(pathOf(entry))));

/** Every declaration that ships, exported or only referred to, without its comments. */
function declarations() {
  const printer = ts.createPrinter({ removeComments: true });
  return program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file))
    .flatMap((file) =>
      file.statements
        .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
        .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, file)),
    )
    .sort();
}

async function commandLines() {
  const help = (...command) => run(ROOT, process.execPath, COMMAND, ...command, '--help');
  const [, listing] = (await help()).split('Commands:');
  const names = listing.split('\n\n')[0].match(/(?<=^ {2})[a-z]+/gm);
  const flagsOf = (text) => text.match(/(?<=^ {2})(-\w, )?--[\w-]+( <[^>]+>| \[[^\]]+\])?/gm).sort();
  const commands = names.filter((name) => name !== 'help');
  return Promise.all(commands.map(async (name) => [`bxc ${name}`, ...flagsOf(await help(name))].join('\n  ')));
}

// What is in the report is promised to users. After adding to it on purpose: npm test -- api --update
test('the public surface is the one in the report', async () => {
  const names = Object.entries(FILES).map(([name, entry]) =>
    [
      name,
      ...exportsOf(entry)
        .map((symbol) => symbol.name)
        .sort(),
    ].join('\n  '),
  );
  const report = [...names, ...(await commandLines()), ...declarations()].join('\n\n');
  await expect(`${report}\n`).toMatchFileSnapshot('api-report.txt');
});

test('every export has a doc comment', () => {
  const symbols = Object.values(FILES).flatMap(exportsOf);
  const bare = symbols.filter((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return target.getDocumentationComment(checker).length === 0;
  });
  expect(symbols.length).toBeGreaterThan(20);
  expect(bare.map((symbol) => symbol.name)).toEqual([]);
});
