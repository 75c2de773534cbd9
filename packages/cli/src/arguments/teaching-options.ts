// The options and examples of `practice` and `worksheet`.

import { type Command, Option } from 'commander';
import { encodingOption, fileOption, outputOption } from './shared-options.ts';
import { numberOrName, wholeNumber } from './values.ts';

export const TEACHING_EXAMPLES = {
  practice: `
With no topic, it lists the topics and their levels. After a wrong answer it names
the mistake, then gives a hint, then shows the step. "?" asks for help and
":quit" ends the round.

Examples:
  bxc practice
  bxc practice --topic subtraction --base 5 --level 3
  bxc practice --topic multiplication --grid`,

  worksheet: `
A file has one question a line, as an expression. A comment after it is put
before the question. "bxc practice" lists the topics.

Examples:
  bxc worksheet --topic twos-complement --count 12 --output sheet.html
  bxc worksheet --topic addition --base 5 --answers working --format latex
  bxc worksheet --base 2 --file questions.txt --title 'Class 9B' --format text`,
};

function addExerciseOptions(command: Command, seedHelp: string): Command {
  return command
    .option('--topic <name>', 'what to practise')
    .option('-b, --base <base>', "2 to 62, or a name (default: the topic's usual one)", numberOrName(2, 62))
    .option('--level <n>', 'from 1, the easiest and the default', wholeNumber(1))
    .option('--count <n>', 'how many questions (default: 10)', wholeNumber(1))
    .option('--seed <text>', `the same seed gives the same questions (default: ${seedHelp})`);
}

export function definePractice(command: Command): void {
  addExerciseOptions(command, 'a new one')
    .option('--grid', 'fill in the working square by square')
    .action(async (flags) => (await import('../teaching/practice-command.ts')).runPractice(flags));
}

export function defineWorksheet(command: Command): void {
  addExerciseOptions(command, '1')
    .addOption(fileOption('your own questions'))
    .addOption(encodingOption())
    .option('-t, --to <system>', 'for your own questions: the system of the answers')
    .option('-p, --places <n>', 'for your own questions: the places to round to', wholeNumber(0))
    .option('--bits <n>', 'for your own questions: the size of the word', wholeNumber(1))
    .option('--signed', 'that word is signed')
    .option('--method <name>', 'for your own questions: the method, as for explain')
    .option('--title <text>', "the heading (default: the topic's)")
    .option('--no-grids', 'leave out the blank grids for the working')
    .addOption(
      new Option('--answers <key>', 'the key, on its own page')
        .choices(['answers', 'working', 'none'])
        .default('answers'),
    )
    .addOption(
      new Option(
        '--format <format>',
        "the kind of document (default: by the output's extension, or else text)",
      ).choices(['html', 'latex', 'text']),
    )
    .addOption(outputOption())
    .action(async (flags) => (await import('../teaching/worksheet-command.ts')).runWorksheet(flags));
}
