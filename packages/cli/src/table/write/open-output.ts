// Chooses between writing a new layout and editing the input's own.

import type { InputTee } from '../../input/decode.ts';
import type { Write } from '../../output/output.ts';
import type { TableSettings } from '../options.ts';
import type { RowSource } from '../rows.ts';
import { openNewLayoutWriter } from './new-layout.ts';
import type { ResultWriter } from './writer.ts';

export interface TableOutput {
  /** To be passed to `openInputs`. It is present if the writer needs the input's bytes, to keep their layout. */
  readonly tee?: InputTee;
  /** Creates the writer, once the first input's columns are known. */
  openWriter(rows: RowSource): Promise<ResultWriter>;
}

/** `labels` has the name of each target system, for the headings of the results. */
export async function openOutput(
  settings: TableSettings,
  labels: readonly string[],
  write: Write,
): Promise<TableOutput> {
  if (!settings.keepsLayout) return { openWriter: (rows) => openNewLayoutWriter(rows, labels, settings.flags, write) };
  const editor = new (await import('./input-editor.ts')).InputEditor(write);
  return {
    tee: editor,
    openWriter: async (rows) => (await import('./same-layout.ts')).sameLayoutWriter(editor, rows, labels, settings),
  };
}
