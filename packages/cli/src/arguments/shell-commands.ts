// `bxc completion` and `bxc man` describe the program itself, so they stand beside its definition.

import { systemNames } from '@bxc/convert';
import type { Command } from 'commander';
import { readVersion } from '../os/installation.ts';
import { print } from '../output/output.ts';
import { COMPLETIONS } from '../shell/completion.ts';
import { manPage } from '../shell/man-page.ts';
import { outlineOf } from '../shell/outline.ts';
import { EXAMPLES } from './examples.ts';
import { DEFAULT_COMMAND } from './separate.ts';

export function runCompletion(program: Command, shell: keyof typeof COMPLETIONS): void {
  const plainNames = new Set(systemNames().filter((name) => /^[\w-]+$/.test(name)));
  print(COMPLETIONS[shell](outlineOf(program, DEFAULT_COMMAND, [...plainNames])));
}

export function runMan(program: Command): void {
  print(manPage(outlineOf(program, DEFAULT_COMMAND, []), readVersion(), EXAMPLES));
}
