// The options of `convert` and `float`, and the options for custom alphabets that other commands share.
import { type Command, Option } from 'commander';
import { addFormatOptions, byteOrderOption, signOption } from './format-options.ts';
import { encodingOption, fileOption, outputOption, roundingOption } from './shared-options.ts';
import { delimiter, placesOrSource, repeated, wholeNumber } from './values.ts';

export function addAlphabetOptions(command: Command): Command {
  return command
    .optionsGroup('Your own symbols:')
    .option('--symbol-separator <text>', 'what separates the symbols in SYMBOLS, so that they can be words')
    .option('--ignore-case', 'read the symbols in either case')
    .option('--alias <alias=symbol>', 'another spelling of a symbol; may be repeated', repeated);
}

export function addConvertOptions(command: Command): Command {
  command
    .argument('[value...]')
    .option('-f, --from <system>', 'the system of the input (default: 10, unless a numeral names its base)')
    .option('-t, --to <systems>', 'one system, or several between commas (default: 10)', repeated)
    // This option is defined only so that its error message can point to --from and --to.
    .addOption(new Option('--base <base>').hideHelp());

  command
    .optionsGroup('Files:')
    .addOption(fileOption('read one numeral a line, or a table with --column'))
    .option('--column <name>', 'the columns to convert, by name in any case or by number; may be repeated', repeated)
    .option('--header', 'with a column number: the first row holds names')
    .option('--no-header', 'with a column number: the first row holds data')
    .option('--delimiter <character>', 'what separates the input cells (default: detected)', delimiter)
    .option('--no-quote', 'quotation marks in the input are ordinary characters')
    .addOption(new Option('--join', 'read the whole input as one numeral').conflicts(['split', 'column']))
    .addOption(new Option('--split', 'read any number of numerals on a line').conflicts('column'))
    .addOption(encodingOption())
    .option('--keep-going', 'report bad rows and convert the rest')
    .addOption(
      new Option('--format <format>', 'rows with a header, or the "same" layout as the input').choices([
        'table',
        'csv',
        'tsv',
        'json',
        'same',
      ]),
    )
    .option('--output-delimiter <character>', 'what separates the cells of CSV output', delimiter)
    .option('--raw', 'do not guard cells that a spreadsheet would run as formulas')
    .addOption(outputOption());

  command
    .optionsGroup('How the result is written:')
    .option('-p, --places <n>', 'at most this many places, or "source" to keep the accuracy', placesOrSource)
    .option('--digits <n>', 'at most this many significant digits', wholeNumber(1))
    .option('--extra-places <n>', 'more places on top of --places source', wholeNumber(0))
    .addOption(roundingOption())
    .option('--exact', 'on a terminal, show the exact form however long it is');
  addFormatOptions(command);

  command
    .optionsGroup('How the input is written:')
    .option('--from-bits <n>', "two's complement in a word of this size", wholeNumber(1))
    .option('--from-fraction-bits <n>', 'fixed point, with this many of the bits after the point', wholeNumber(0))
    .addOption(signOption('--from-sign'))
    .addOption(byteOrderOption('--from-byte-order'))
    .option('--from-point <text>', 'the radix point; settles whether 1,234 has thousands')
    .option('--from-group <n>', 'the size of its groups of digits', wholeNumber(1))
    .option('--from-group-separator <text>', 'the separator between its groups')
    .option('--from-separator <text>', 'the separator between all its digits')
    .option('--from-repeat <brackets>', 'the brackets around its repeating digits');

  return addAlphabetOptions(command)
    .addOption(new Option('--start <n>', 'the number of the first bijective name (default: 1)').choices(['0', '1']))
    .option('--signed', 'give bijective names to 0, -1, 1, -2 and so on');
}

export function addFloatOptions(command: Command): Command {
  return command
    .argument('<value...>')
    .option('-f, --from <system>', 'a float format, if the value is a pattern; or the system of the value')
    .option('-t, --to <formats>', 'one float format, or several between commas (default: float32,float64)')
    .addOption(byteOrderOption('--from-byte-order'))
    .addOption(roundingOption('halfEven'));
}
