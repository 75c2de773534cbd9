// `bxc float`, which shows how a value is stored in floating-point formats.
import type { Rounding } from '@bxc/arithmetic';
import { type FormatOptions, systemOf } from '@bxc/convert';
import { type FloatReport, type FloatRequest, reportFloat } from '@bxc/convert/floats';
import { UsageFailure } from '../errors/failure.ts';
import { type NoteFlags, Notes } from '../output/notes.ts';
import { withOutput } from '../output/output.ts';
import { showProgress } from '../progress/progress.ts';
import { failureWithoutSuggestion, type SuggestCommand, withCommandSuggestion } from './command-suggestion.ts';
import { readSystem, readTargets } from './systems.ts';

export interface FloatFlags extends NoteFlags {
  readonly from?: string;
  readonly to?: string;
  readonly fromByteOrder?: FormatOptions['byteOrder'];
  readonly rounding?: Rounding;
}

const HEADING_WIDTH = 10;

function formatReport(name: string, { pattern, kind, fields, facts }: FloatReport): string {
  const width = Math.max(...fields.map(({ bits }) => bits.length));
  const rows = [...fields.map(({ name, bits, meaning }) => [name, `${bits.padEnd(width)}  ${meaning}`]), ...facts];
  return `${name} ${pattern} (${kind})\n${rows.map(([heading, text]) => `  ${heading.padEnd(HEADING_WIDTH)}${text}\n`).join('')}`;
}

/** Returns a request for each float format that the flags name. */
export function floatRequests(flags: FloatFlags): (FloatRequest & { readonly label: string })[] {
  const from = flags.from === undefined ? undefined : readSystem(flags.from, {});
  const isFromFloat = from !== undefined && from !== 'auto' && systemOf(from).kind === 'float';
  const isPattern = isFromFloat && flags.to === undefined;
  const targets = readTargets([flags.to ?? (isPattern ? (flags.from as string) : 'float32,float64')], {});
  const nonFloat = targets.find(({ system }) => system === 'auto' || systemOf(system).kind !== 'float');
  if (nonFloat)
    throw new UsageFailure(
      `${nonFloat.label} is not a float format. Give a format such as --to float32, or use "bxc convert".`,
    );
  const request = { isPattern, from, source: { byteOrder: flags.fromByteOrder }, rounding: flags.rounding };
  return targets.map(({ label, system }) => ({ ...request, label, format: system }));
}

export function runFloat(values: readonly string[], flags: FloatFlags, suggestCommand: SuggestCommand): Promise<void> {
  const requests = floatRequests(flags);
  const notes = new Notes(flags);
  return withOutput(flags, (write) => {
    let separator = '';
    for (const text of values) {
      for (const request of requests) {
        showProgress();
        try {
          const report = reportFloat(text, request);
          for (const note of report.notes) notes.add(withCommandSuggestion(note, text, suggestCommand), { text });
          write(separator + formatReport(request.label, report));
        } catch (error) {
          throw failureWithoutSuggestion(text, error);
        }
        separator = '\n';
      }
    }
  });
}
