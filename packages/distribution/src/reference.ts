// Makes docs/reference.md from the built declarations and from the calculator's and converter's own tables.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FUNCTIONS, type FunctionEntry } from '@bxc/calculator/syntax';
import { baseName, convert, format, systemNames, systemOf } from '@bxc/convert';
import { PRESETS, systemFromText } from '@bxc/convert/systems';
import ts from 'typescript';
import { ENTRIES, type Entry } from './entries.ts';

interface Section {
  readonly link: string;
  readonly prose: string;
}

/** A family of systems that take parameters. `listed` matches the members that `systemNames` returns. */
type Family = readonly [title: string, link: string, example: string, numeral: string, listed?: RegExp];

const FAMILIES: readonly Family[] = [
  ['Bases', 'conversion.md#bases', '5', '341'],
  ['Negative bases', 'conversion.md#bases', '-5', '341'],
  ['Alphabets', 'conversion.md#alphabets', 'alphabet:ACGT', 'GAT'],
  ['Bijective systems', 'conversion.md#bijective-systems', 'bijective:abc', 'cab'],
  ['Balanced bases', 'conversion.md#balanced-bases', 'balanced:3', '1T1'],
  ['Fractional bases', 'conversion.md#roman-fibonacci-fractional-and-n-adic-systems', '3/2', '101', /^\d+\/\d+$/],
  ['n-adic numbers', 'conversion.md#roman-fibonacci-fractional-and-n-adic-systems', '5-adic', '(4)3', /-adic$/],
  ['Q formats', 'bits.md#words-and-fixed-point', 'Q8.8', '0180', /^U?Q\d/],
  ['IEEE floats', 'bits.md#floats', 'float:4:3', '3C'],
  ['Exam floats', 'bits.md#floats', 'exam:8:4', '01101000 0011'],
  ['Mixed radices', 'bits.md#codes-and-mixed-radices', 'mixed:20:12', '4:3:4'],
];

/** The members of these exports mostly repeat those of `BXCNumber`, so the index only names them. */
const WITHOUT_MEANINGS: readonly string[] = ['Accumulator', 'ops'];

/** A value that every named system can write. */
const SAMPLE = 96;

const code = (text: string): string => `\`${text}\``;

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell: string) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

function sectionsOf(root: string, page: string): Section[] {
  const text = readFileSync(join(root, `docs/${page}.md`), 'utf8').replace(/^```[\s\S]*?^```$/gm, '');
  return text.split(/^#{2,} /m).map((prose: string, at: number): Section => {
    const [heading] = prose.toLowerCase().split('\n');
    const anchor = heading.replace(/[^\w -]/g, '').replaceAll(' ', '-');
    return { link: at === 0 ? `${page}.md` : `${page}.md#${anchor}`, prose };
  });
}

/**
 * Links the name to the first section that shows it with its arguments, or else mentions it, or else to the main page.
 */
function linked(name: string, sections: readonly Section[]): string {
  const showing = (text: string): Section | undefined => sections.find(({ prose }: Section) => prose.includes(text));
  return `[${code(name)}](${(showing(`\`${name}(`) ?? showing(code(name)) ?? sections[0]).link})`;
}

function firstSentence(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
  return /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(comment)?.[0] ?? comment;
}

/** Excludes private members, symbols, and members inherited from the language, such as an error's `name`. */
export function isPublic({ name, valueDeclaration }: ts.Symbol): boolean {
  if (!valueDeclaration || name === 'name' || !/^[a-z]/i.test(name)) return false;
  const isHidden = ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isHidden && !valueDeclaration.getSourceFile().fileName.includes('node_modules');
}

function usageOf(member: ts.Symbol, checker: ts.TypeChecker): string {
  const [signature] = checker.getTypeOfSymbol(member).getCallSignatures();
  if (!signature) return member.name;
  const parameters = signature.parameters.map(({ name, valueDeclaration }: ts.Symbol): string => {
    const { dotDotDotToken, questionToken } = valueDeclaration as ts.ParameterDeclaration;
    return `${dotDotDotToken ? '…' : ''}${name}${questionToken ? '?' : ''}`;
  });
  return `${member.name}(${parameters.join(', ')})`;
}

/** Lists the members of a class, or of an object such as `ops`. */
function memberBlocks(name: string, link: string, owner: ts.Symbol, checker: ts.TypeChecker): string[] {
  const rowsOf = (type: ts.Type, prefix: string): string[][] =>
    checker
      .getPropertiesOfType(type)
      .filter(isPublic)
      .map((member: ts.Symbol) => [code(prefix + usageOf(member, checker)), firstSentence(member, checker)]);
  const rows = [
    ...rowsOf(checker.getTypeOfSymbol(owner), `${name}.`),
    ...(owner.flags & ts.SymbolFlags.Class ? rowsOf(checker.getDeclaredTypeOfSymbol(owner), '') : []),
  ];
  if (rows.length === 0) return [];
  const members = WITHOUT_MEANINGS.includes(name)
    ? `The members of ${link} are ${rows.map(([usage]: string[]) => usage).join(', ')}.`
    : table(['Member', 'Meaning'], rows);
  return [`### ${code(name)}`, members];
}

function entryBlocks(root: string): string[] {
  const pathOf = ({ file }: Entry): string => join(root, `dist/${file}.d.ts`);
  const program = ts.createProgram(ENTRIES.map(pathOf), { types: [], module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isValue = (symbol: ts.Symbol): boolean => (targetOf(symbol).flags & ts.SymbolFlags.Value) !== 0;

  return ENTRIES.flatMap((entry: Entry): string[] => {
    const source = program.getSourceFile(pathOf(entry));
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${pathOf(entry)} is missing. Run npm run build.`);
    const symbols = checker
      .getExportsOfModule(module)
      .toSorted((a: ts.Symbol, b: ts.Symbol) => a.name.localeCompare(b.name, 'en'));
    const sections = entry.pages.flatMap((page: string) => sectionsOf(root, page));
    const values = symbols.filter(isValue);
    const types = symbols
      .filter((symbol: ts.Symbol) => !isValue(symbol))
      .map(({ name }: ts.Symbol) => linked(name, sections));
    return [
      `## ${code(entry.name)}`,
      table(
        ['Export', 'Meaning'],
        values.map((symbol: ts.Symbol) => [linked(symbol.name, sections), firstSentence(targetOf(symbol), checker)]),
      ),
      ...(types.length > 0 ? [`Types: ${types.join(', ')}.`] : []),
      ...values.flatMap((symbol: ts.Symbol) =>
        memberBlocks(symbol.name, linked(symbol.name, sections), targetOf(symbol), checker),
      ),
    ];
  });
}

function calculatorBlocks(): string[] {
  const functions: FunctionEntry[] = Object.values(FUNCTIONS);
  const groups = new Set(functions.map(({ group }: FunctionEntry) => group));
  return [
    "## The calculator's functions",
    'These are typed in an [expression](calculator.md#functions). Arguments in square brackets may be left out.',
    ...[...groups].map((title: string) =>
      table(
        [title, 'Result', 'Other names'],
        functions
          .filter(({ group }: FunctionEntry) => group === title)
          .map(({ usage, help, otherNames }: FunctionEntry) => [code(usage), help, otherNames.map(code).join(', ')]),
      ),
    ),
  ];
}

function systemBlocks(): string[] {
  const names = [...new Set(systemNames())];
  const isBase = (name: string): boolean =>
    systemOf(name).kind === 'positional' && systemOf(name).base > 0 && baseName(systemOf(name).base) === name;
  const isInFamily = (name: string): boolean => FAMILIES.some(([, , , , listed]: Family) => listed?.test(name));
  const presets = names.filter((name: string) => !isBase(name) && !isInFamily(name));
  const synonyms = [...new Set(presets.map((name: string) => PRESETS[name]))].map((definition: unknown): string[] =>
    presets.filter((name: string) => PRESETS[name] === definition),
  );
  return [
    '## Named systems',
    '[Conversion](conversion.md#systems) and [Bits and floats](bits.md) describe them. The names in one row write numbers in the same way, but may encode bytes differently.',
    table(
      ['Names', 'Kind', `${SAMPLE} is`],
      synonyms.map((row: string[]) => [row.map(code).join(', '), systemOf(row[0]).kind, code(format(SAMPLE, row[0]))]),
    ),
    '## Families of systems',
    "The examples are spelt as the command takes them. Each family's page gives the library's form.",
    table(
      ['Family', 'Example', 'A numeral', 'In decimal'],
      FAMILIES.map(([title, link, example, numeral]: Family) => [
        `[${title}](${link})`,
        code(example),
        code(numeral),
        convert(numeral, systemFromText(example), 10),
      ]),
    ),
    '## Named bases',
    `${names
      .filter(isBase)
      .map((name: string) => `${code(name)} ${systemOf(name).base}`)
      .join(', ')}.`,
  ];
}

export function referencePage(root: string): string {
  const blocks = [
    '# Index',
    "This page lists every export of the libraries, [the calculator's functions](#the-calculators-functions) and [the systems](#named-systems). The links lead to the guides. Your editor's hover text has each export's parameters and errors.",
    '<!-- Made by packages/distribution/src/reference.ts. To bring it up to date: npm test -- reference --update -->',
    ...entryBlocks(root),
    ...calculatorBlocks(),
    ...systemBlocks(),
  ];
  return `${blocks.join('\n\n')}\n`;
}
