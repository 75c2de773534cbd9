// The options of `convert` and `float`, and the options for custom alphabets that other commands share.
import { type Command, Option } from 'commander';
import { addFormatOptions, byteOrderOption, signOption } from './format-options.ts';
import { encodingOption, fileOption, outputOption, plainOption, roundingOption } from './shared-options.ts';
import { collectRepeated, delimiter, placesOrSource, wholeNumber } from './values.ts';

export function addAlphabetOptions(command: Command): Command {
  return command
    .optionsGroup('Your own symbols:')
    .option('--symbol-separator <text>', 'split SYMBOLS at this text, so that a digit can be a word')
    .option('--ignore-case', 'accept the symbols in upper or lower case')
    .option(
      '--alias <alias=symbol>',
      'accept another spelling of a symbol, as in O=0; may be repeated',
      collectRepeated,
    );
}

export function addConvertOptions(command: Command): Command {
  command
    .argument('[value...]')
    .option(
      '-f, --from <system>',
      'the system of the input (default: 10, unless a number names its base, as 0xFF does)',
    )
    .option(
      '-t, --to <systems>',
      'the system of the result, or several separated by commas (default: 10)',
      collectRepeated,
    )
    // This option is defined only so that its error message can point to --from and --to.
    .addOption(new Option('--base <base>').hideHelp());

  command
    .optionsGroup('Files:')
    .addOption(fileOption('read one number from each line, or a table if --column is given'))
    .option(
      '--column <name>',
      'the columns to convert, by heading or by number from 1; may be repeated',
      collectRepeated,
    )
    .option('--header', 'treat the first row as a header, when --column is a number')
    .option('--no-header', 'treat the first row as data, when --column is a number')
    .option('--delimiter <character>', 'the delimiter between input cells (default: detected)', delimiter)
    .option('--no-quote', 'treat quotation marks in the input as ordinary characters')
    .addOption(new Option('--join', 'read the whole input as one number').conflicts(['split', 'column']))
    .addOption(new Option('--split', 'read several numbers from each line').conflicts('column'))
    .addOption(encodingOption())
    .option('--keep-going', 'report bad rows and convert the rest')
    .addOption(
      new Option('--format <format>', 'the output format; "same" keeps the layout of the input').choices([
        'table',
        'csv',
        'tsv',
        'json',
        'same',
      ]),
    )
    .option('--output-delimiter <character>', 'the delimiter between cells of CSV output', delimiter)
    .option('--raw', 'do not put an apostrophe before cells that a spreadsheet would run as formulas')
    .addOption(outputOption());

  command
    .optionsGroup('How the result is written:')
    .option(
      '-p, --places <n>',
      'round to at most this many places; "source" keeps the precision of the input',
      placesOrSource,
    )
    .option('--digits <n>', 'round to at most this many significant digits', wholeNumber(1))
    .option('--extra-places <n>', 'add this many places to "--places source"', wholeNumber(0))
    .addOption(roundingOption())
    .option('--exact', 'in a terminal, show the exact result even if it is long')
    .addOption(
      plainOption('print bare numerals, and round a result that does not end to 20 places unless a precision is given'),
    );
  addFormatOptions(command);

  command
    .optionsGroup('How the input is written:')
    .option('--from-bits <n>', "read two's complement with this many bits", wholeNumber(1))
    .option('--from-fraction-bits <n>', 'read fixed point, with this many fraction bits', wholeNumber(0))
    .addOption(signOption('--from-sign'))
    .addOption(byteOrderOption('--from-byte-order'))
    .option('--from-point <text>', 'the radix point, which decides whether 1,234 is a fraction')
    .option('--from-group <n>', 'the number of digits in each group', wholeNumber(1))
    .option('--from-group-separator <text>', 'the separator between groups')
    .option('--from-separator <text>', 'the separator between single digits')
    .option('--from-repeat <brackets>', 'the brackets around repeating digits');

  return addAlphabetOptions(command)
    .addOption(
      new Option('--start <n>', 'the value of the first symbol of a bijective system (default: 1)').choices(['0', '1']),
    )
    .option('--signed', 'make a bijective system count 0, -1, 1, -2 and so on');
}

export function addFloatOptions(command: Command): Command {
  return command
    .argument('<value...>')
    .option('-f, --from <system>', 'the system of the value, or a float format if the value is a bit pattern')
    .option('-t, --to <formats>', 'the float format, or several separated by commas (default: float32,float64)')
    .addOption(byteOrderOption('--from-byte-order'))
    .addOption(roundingOption('halfEven'));
}
