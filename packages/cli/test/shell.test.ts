import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { POSIX } from '../../distribution/test/posix.ts';
import { createProgram } from '../src/arguments/program.ts';
import { complete } from '../src/prompt/completer.ts';
import { bxc, folder, launch, success } from './bxc.ts';

/** Each prints the completions of $LINE. Zsh's own functions need a terminal, so plain ones stand in for them. */
const DRIVERS = {
  bash: `source ./script; read -ra COMP_WORDS <<<"$LINE"; [[ $LINE == *' ' ]] && COMP_WORDS+=('')
    COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _bxc; printf '%s\\n' "\${COMPREPLY[@]}"`,
  zsh: `compdef() {}; compset() { words[-1]=\${words[-1]#*=} }; compadd() { shift; print -l -- \${(M)@:#$words[-1]*} }; _files() { print -l $words[-1]*(N) }
    source ./script; words=("\${(@s: :)LINE}"); CURRENT=$#words; _bxc`,
  fish: `source ./script; complete -C "$LINE" | string replace -r '\\t.*' ''`,
};

describe.each(Object.keys(DRIVERS))('completion in %s', (shell) => {
  it('offers commands, their own options, choices, systems and files', POSIX, async ({ skip }) => {
    skip(spawnSync(shell, ['--version']).status !== 0, `needs ${shell}`);
    const cwd = folder({ 'my data.csv': '' });
    writeFileSync(join(cwd, 'script'), (await bxc(`completion ${shell}`)).stdout);
    for (const [LINE, words] of [
      ['bxc conv', ['convert']],
      ['bxc --vers', ['--version']],
      ['bxc --rounding halfEv', ['halfEven']],
      ['bxc web --po', ['--port']],
      ['bxc web --colu', []],
      ['bxc table -b 5 ', ['add', 'multiply']],
      ['bxc table -b ', []],
      ['bxc convert --to base58f', ['base58flickr']],
      ['bxc convert --file my', ['my data.csv']],
      ['bxc encode base58 my', ['my data.csv']],
      ['bxc help expl', ['explain']],
      ['bxc practice --topic subtractio', ['subtraction']],
      ['bxc explain --method latt', ['lattice']],
      ['bxc convert --encoding shift', ['shift_jis']],
      ['bxc --to dozenalU', ['dozenalUnicode']],
      ['bxc float --to bfl', ['bfloat16']],
      ['bxc float --to bf1', ['bf16']],
      ['bxc convert --to=base58f', [shell === 'fish' ? '--to=base58flickr' : 'base58flickr']],
      ...(shell === 'bash' ? [['bxc convert --to = base58f', ['base58flickr']]] : []),
    ]) {
      const { stdout, stderr } = await launch(shell, ['-c', DRIVERS[shell]], { cwd, env: { LINE, HOME: cwd } }).done;
      expect([LINE, stdout.split('\n').filter(Boolean), stderr]).toEqual([LINE, words, '']);
    }
  });
});

it('the manual page has every command and option, and examples that can be pasted', async () => {
  const { stdout } = await bxc('man');
  const sections = stdout.replaceAll('\\-', '-').split('\n.SS bxc ');
  for (const command of createProgram().commands) {
    const section = sections.find((text) => text.startsWith(`${command.name()} `));
    for (const { flags } of command.options.filter(({ hidden }) => !hidden)) expect(section).toContain(flags);
  }
  expect(stdout).toContain(String.raw`bxc \-\-base 16 "FF.8 * A"`);
  expect(stdout).toContain(String.raw`two\(aqs complement`);
  expect(stdout.split('.SH THE PROMPT')[1]).toMatch(/:base B.*:explain.*:quit/s);
  expect(stdout).not.toMatch(/^\.(?!TH|SH|SS|TP|PP|nf|fi)|[^\n -~]/m);
});

it('after an option, man is still a numeral', async () => {
  expect(await bxc('--base 36 --to 10 man')).toMatchObject(success('28895\n'));
});

it.each([
  [':va', [':vars'], ':va'],
  ['2*sq', ['sqrt('], 'sq'],
  [':explain isPr', ['isPrime('], 'isPr'],
  ['1+$r', ['$rate', '$rest'], '$r'],
  ['1 + ', [], ''],
])('Tab at the prompt completes %j', (line, words, end) => {
  expect(complete(line, ['rate', 'rest', 'ans'])).toEqual([words, end]);
});

it(':vars lists the variables, cuts long ones short and leaves $ans alone', async () => {
  const input = ':vars\n$x = 1/3; $big = 10^99; $r = sqrt(2); 7\n:vars\n$ans';
  const listed = `$ans = 7\n$big = 1${'0'.repeat(59)}… (100 characters)\n$r ≈ 1.414213562373095048801688724210\n$x = 0.(3)`;
  expect((await bxc('', { input })).stdout).toBe(`No variable is set. Set one as in $x = 5.\n7\n${listed}\n7\n`);
});
