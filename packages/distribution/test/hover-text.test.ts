// Checks the doc comments that an editor shows for the public functions, classes and methods, and runs their examples.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { ENTRIES } from '../src/entries.ts';
import { isPublic } from '../src/reference.ts';
import { ROOT } from './built.ts';
import { checkExamples, folderWithPackage } from './examples.ts';

const program = ts.createProgram(
  ENTRIES.map(({ source }) => join(ROOT, source)),
  { types: [], lib: ['lib.es2022.d.ts'], module: ts.ModuleKind.NodeNext, allowImportingTsExtensions: true },
);
const checker = program.getTypeChecker();

const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (source) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, source)))).map(targetOf);
const tagsOf = (symbol, tag) =>
  symbol
    .getJsDocTags(checker)
    .filter(({ name }) => name === tag)
    .map(({ text }) => ts.displayPartsToString(text));
const isCallable = (symbol) =>
  symbol.flags & ts.SymbolFlags.Class || checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;

/** An exported value, with its static and instance members. */
function withMembers(owner) {
  const types = [checker.getTypeOfSymbol(owner)];
  if (owner.flags & ts.SymbolFlags.Class) types.push(checker.getDeclaredTypeOfSymbol(owner));
  const members = types.flatMap((type) => checker.getPropertiesOfType(type)).filter(isPublic);
  return [
    { name: owner.name, symbol: owner },
    ...members.map((symbol) => ({ name: `${owner.name}.${symbol.name}`, symbol })),
  ].filter(({ symbol }) => tagsOf(symbol, 'internal').length === 0);
}

/** Makes every export a global. Where two entries share a name, the last one wins. */
function importing(entries) {
  const urls = entries.map(({ file }) => JSON.stringify(pathToFileURL(join(ROOT, `dist/${file}.js`))));
  return urls.map((url) => `Object.assign(globalThis, await import(${url}));`).join('\n');
}

const errorCodes = checker
  .getDeclaredTypeOfSymbol(exportsOf(ENTRIES[0].source).find(({ name }) => name === 'BXCErrorCode'))
  .types.map(({ value }) => value);

describe.each(ENTRIES)('$name', (entry) => {
  const folder = folderWithPackage();
  const values = exportsOf(entry.source)
    .filter(({ flags }) => flags & ts.SymbolFlags.Value)
    .flatMap(withMembers);

  test('every function, class and method has an example that states a result', () => {
    const callable = values.filter(({ symbol }) => isCallable(symbol));
    const bare = callable.filter(({ symbol }) => !tagsOf(symbol, 'example').join().includes('// →'));
    expect(callable.length).toBeGreaterThan(0);
    expect(bare.map(({ name }) => name)).toEqual([]);
  });

  test('every @throws names the code of a BXCError, or another class of error', () => {
    const isClear = (text) => errorCodes.some((code) => text.includes(code)) || /\b(?!BXC)\w+Error\b/.test(text);
    const unclear = values.filter(({ symbol }) => !tagsOf(symbol, 'throws').every(isClear));
    expect(unclear.map(({ name }) => name)).toEqual([]);
  });

  test('the examples give what they say', async () => {
    const blocks = values.flatMap(({ symbol }) => tagsOf(symbol, 'example')).map((example) => `{\n${example}\n}`);
    await checkExamples(folder, [importing([...ENTRIES, entry]), ...blocks].join('\n'));
  });
});
