// The commands and their options. Each command's code is loaded only when it runs, to keep start-up short.

import { MAX_DEFAULT_THREADS, MAX_THREADS } from '@bxc/threads/pool';
import { Argument, Command, CommanderError, Option } from 'commander';
import { withChoiceAdvice } from '../advice/choices.ts';
import type { SuggestCommand } from '../convert/command-suggestion.ts';
import { printable } from '../errors/printable.ts';
import { readVersion } from '../os/installation.ts';
import { enableThreads } from '../os/threads.ts';
import { print, writeDiagnostic } from '../output/output.ts';
import { defineBench } from './bench-options.ts';
import { addAlphabetOptions, addConvertOptions, addFloatOptions } from './convert-options.ts';
import { EXAMPLES } from './examples.ts';
import { defineCalc, defineExplain } from './expression-options.ts';
import { DEFAULT_COMMAND } from './separate.ts';
import { addNoteOptions, baseOption, encodingOption, outputOption } from './shared-options.ts';
import { definePractice, defineWorksheet } from './teaching-options.ts';
import { wholeNumber } from './values.ts';

const THREADED_COMMANDS = [DEFAULT_COMMAND, 'convert', 'encode', 'decode'];

const errorText = (text: string): string => text.replace('error:', 'bxc:').replace(/[^\n]+/g, printable);

function createRoot(): Command {
  return new Command('bxc')
    .description('Exact arithmetic in any base from 2 to 62.')
    .usage('[--base B] [--to B] [--places N] EXPRESSION\n       bxc COMMAND [OPTION]... [ARGUMENT]...')
    .addHelpText('after', EXAMPLES.bxc)
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [command]', "show a command's options and examples")
    .exitOverride()
    .configureOutput({
      writeOut: print,
      writeErr: writeDiagnostic,
      outputError: (text, write) => write(errorText(text)),
    })
    .option('-V, --version', 'show the version')
    .on('option:version', () => {
      print(`${readVersion()}\n`);
      throw new CommanderError(0, 'commander.version', '');
    });
}

async function runWithAdvice(
  name: 'convert' | 'float',
  args: readonly string[],
  run: (suggestCommand: SuggestCommand) => Promise<void>,
): Promise<void> {
  const { noteOtherReadings, createCommandSuggester } = await import('./advise.ts');
  await run(createCommandSuggester(name, args));
  noteOtherReadings(name, args);
}

/** `args` is the command line as it was typed, which advice rewrites. */
export function createProgram(args: readonly string[] = []): Command {
  const program = createRoot();
  const command = (name: keyof typeof EXAMPLES, description: string): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText('after', () => EXAMPLES[name])
      .showHelpAfterError(`"bxc help ${name}" lists the options.`);

  defineCalc(command(DEFAULT_COMMAND, 'evaluate an expression (the default command)'));

  addNoteOptions(addConvertOptions(command('convert', 'convert numbers to another base or system'))).action(
    async (values, flags) => {
      const { runConvert } = await import('../convert/convert-command.ts');
      await (values.length === 0
        ? runConvert(values, flags)
        : runWithAdvice('convert', args, (suggestCommand) => runConvert(values, flags, suggestCommand)));
    },
  );

  defineExplain(command('explain', 'show the working, as on paper'));

  definePractice(command('practice', 'answer questions, and have your mistakes explained'));
  defineWorksheet(command('worksheet', 'write a worksheet with an answer key'));

  command('table', "print a base's addition or multiplication table")
    .addArgument(new Argument('<operation>', 'which table').choices(['add', 'multiply']))
    .addOption(baseOption('the base of the table'))
    .action(async (operation, { base }) => (await import('../calc/table-command.ts')).runTable(operation, base));

  for (const [direction, description] of [
    ['encode', 'encode bytes as text'],
    ['decode', 'decode text back to bytes'],
  ] as const) {
    const bytesCommand = command(direction, description)
      .argument('<system>', 'the encoding, such as base64, base58, 36 or alphabet:SYMBOLS')
      .argument('[file]', 'the input file (default: standard input)')
      .option('--uuid', 'treat each line as one UUID')
      .addOption(new Option('--as-bytes', 'treat each UUID as 16 bytes instead of one number').implies({ uuid: true }))
      .addOption(outputOption());
    if (direction === 'decode') bytesCommand.addOption(encodingOption());
    addNoteOptions(addAlphabetOptions(bytesCommand)).action(async (system, file, flags) =>
      (await import('../convert/bytes-command.ts')).runBytes(direction, system, { ...flags, file: file && [file] }),
    );
  }

  addNoteOptions(addFloatOptions(command('float', "show a float's fields, exact value, error and neighbours"))).action(
    async (values, flags) => {
      const { runFloat } = await import('../convert/float-command.ts');
      await runWithAdvice('float', args, (suggestCommand) => runFloat(values, flags, suggestCommand));
    },
  );

  for (const threadedCommand of program.commands.filter((each) => THREADED_COMMANDS.includes(each.name()))) {
    threadedCommand
      .optionsGroup('Speed:')
      .option(
        '--threads <n>',
        `how many threads to use for long computations (default: one for each core, up to ${MAX_DEFAULT_THREADS})`,
        wholeNumber(1, MAX_THREADS),
      )
      .hook('preAction', () => enableThreads(threadedCommand.opts().threads));
  }

  command('systems', 'list the named number systems').action(async () =>
    (await import('../convert/systems-command.ts')).runSystems(),
  );

  defineBench(command('bench', 'time algorithms against BigInt, or count their operations'));

  command('web', 'serve the calculator page on this computer')
    .option('--port <n>', 'the port, or 0 for any free port (default: 6262 if it is free)', wholeNumber(0, 65535))
    .action(async ({ port }) => (await import('../web/web-command.ts')).runWeb(port));

  command('completion', 'print a tab completion script for a shell')
    .addArgument(new Argument('<shell>', 'which shell').choices(['bash', 'zsh', 'fish']))
    .action(async (shell) => (await import('./shell-commands.ts')).runCompletion(program, shell));

  command('man', 'print the manual page').action(async () => (await import('./shell-commands.ts')).runMan(program));

  for (const each of program.commands) {
    each.configureOutput({ outputError: (text, write) => write(errorText(withChoiceAdvice(text, each.options))) });
  }

  return program;
}
