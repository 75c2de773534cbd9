// The options and examples of `practice` and `worksheet`.

import { type Command, Option } from 'commander';
import { encodingOption, fileOption, outputOption } from './shared-options.ts';
import { numberOrName, wholeNumber } from './values.ts';

export const TEACHING_EXAMPLES = {
  practice: `
Without --topic, bxc lists the topics and their levels. After a wrong answer, it
names the mistake. After more wrong answers it gives a hint, and then shows the
step. Type "?" for help, or ":quit" to end the round.

Examples:
  bxc practice
  bxc practice --topic subtraction --base 5 --level 3
  bxc practice --topic multiplication --grid`,

  worksheet: `
"bxc practice" lists the topics. To use your own questions, give --file with one
expression on each line. A # comment after an expression is printed before that
question.

Examples:
  bxc worksheet --topic twos-complement --count 12 --output sheet.html
  bxc worksheet --topic addition --base 5 --answers working --format latex
  bxc worksheet --base 2 --file questions.txt --title "Class 9B" --format text`,
};

function addExerciseOptions(command: Command, seedHelp: string): Command {
  return command
    .option('--topic <name>', 'the topic of the questions')
    .option('-b, --base <base>', "the base: 2 to 62, or a name (default: the topic's usual base)", numberOrName(2, 62))
    .option('--level <n>', 'the difficulty, where 1 is the easiest (default: 1)', wholeNumber(1))
    .option('--count <n>', 'how many questions (default: 10)', wholeNumber(1))
    .option('--seed <text>', `the same seed gives the same questions (default: ${seedHelp})`);
}

export function definePractice(command: Command): void {
  addExerciseOptions(command, 'a random seed')
    .option('--grid', 'fill in the working square by square')
    .action(async (flags) => (await import('../teaching/practice-command.ts')).runPractice(flags));
}

export function defineWorksheet(command: Command): void {
  addExerciseOptions(command, '1')
    .addOption(fileOption('read your own questions from this file'))
    .addOption(encodingOption())
    .option('-t, --to <system>', 'for your own questions: the system of the answers')
    .option('-p, --places <n>', 'for your own questions: round to this many places', wholeNumber(0))
    .option('--bits <n>', 'for your own questions: use integers of this many bits', wholeNumber(1))
    .option('--signed', 'make the integers of --bits signed')
    .option('--method <name>', 'for your own questions: the paper method, as in "bxc explain"')
    .option('--title <text>', "the heading (default: the topic's title)")
    .option('--no-grids', 'leave out the blank grids for the working')
    .addOption(
      new Option('--answers <key>', 'what the answer key shows, on its own page')
        .choices(['answers', 'working', 'none'])
        .default('answers'),
    )
    .addOption(
      new Option(
        '--format <format>',
        'the document format (default: from the extension of --output, or else text)',
      ).choices(['html', 'latex', 'text']),
    )
    .addOption(outputOption())
    .action(async (flags) => (await import('../teaching/worksheet-command.ts')).runWorksheet(flags));
}
