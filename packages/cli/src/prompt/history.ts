// The prompt's history file. History is only a convenience, so errors in reading or writing it are ignored.

import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const HISTORY_SIZE = 1000;
const MAX_LINE_LENGTH = 10_000;

function historyPath(): string {
  return process.env.BXC_HISTORY ?? join(homedir(), '.bxc_history');
}

/** Returns the saved lines, newest first, and trims the file if it has grown too long. */
export function loadHistory(): string[] {
  try {
    const lines = readFileSync(historyPath(), 'utf8').split('\n').filter(Boolean);
    const kept = lines.slice(-HISTORY_SIZE);
    if (lines.length > 2 * HISTORY_SIZE) writeFileSync(historyPath(), `${kept.join('\n')}\n`);
    return kept.reverse();
  } catch {
    return [];
  }
}

export function appendToHistory(line: string): void {
  if (line.trim() === '' || line.length > MAX_LINE_LENGTH) return;
  try {
    appendFileSync(historyPath(), `${line}\n`, { mode: 0o600 });
  } catch {
    // The line is still in the editor's own history.
  }
}
