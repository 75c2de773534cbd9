// Runs `bxc completion` and `bxc man`. They are in this folder because they are generated from the option definitions.

import { CONTENDERS } from '@bxc/benchmark';
import { systemNames, systemOf } from '@bxc/convert';
import { topics } from '@bxc/teaching';
import { METHODS } from '@bxc/teaching/render';
import type { Command } from 'commander';
import { COMMAND_HELP } from '../calc/prompt-help.ts';
import { readVersion } from '../os/installation.ts';
import { print } from '../output/output.ts';
import { COMPLETIONS } from '../shell/completion.ts';
import { manPage } from '../shell/man-page.ts';
import { outlineOf } from '../shell/outline.ts';
import { EXAMPLES } from './examples.ts';
import { DEFAULT_COMMAND } from './separate.ts';

/** The encodings that completion offers. Hundreds more are accepted. */
const ENCODINGS = `utf-8 utf-16le utf-16be utf-32le utf-32be latin1 iso-8859-2 iso-8859-15 windows-1250 windows-1251
  windows-1252 koi8-r cp437 cp850 macintosh shift_jis euc-jp euc-kr gbk gb18030 big5`.split(/\s+/);

export function runCompletion(program: Command, shell: keyof typeof COMPLETIONS): void {
  const system = [...new Set(systemNames().filter((name) => /^[\w./-]+$/.test(name)))];
  const names = {
    system,
    to: system,
    formats: system.filter((name) => systemOf(name).kind === 'float'),
    topic: topics().map(({ name }) => name),
    method: [...METHODS],
    contenders: CONTENDERS.map(({ name }) => name),
    encoding: ENCODINGS,
  };
  print(COMPLETIONS[shell](outlineOf(program, DEFAULT_COMMAND, names)));
}

export function runMan(program: Command): void {
  print(manPage(outlineOf(program, DEFAULT_COMMAND), readVersion(), EXAMPLES, COMMAND_HELP));
}
