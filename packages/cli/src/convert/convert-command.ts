// `bxc convert`: checks the flags and starts the conversion.
import { UsageFailure } from '../errors/failure.ts';
import { requireInput } from '../input/chunks.ts';
import { checkNotStreamingToInput, overwritesInput } from '../input/in-place.ts';
import { Notes } from '../output/notes.ts';
import { withOutput } from '../output/output.ts';
import type { SuggestCommand } from './command-suggestion.ts';
import { Conversion } from './conversion.ts';
import { Converter } from './converter.ts';
import type { ConvertFlags } from './flags.ts';

function checkInputFlags(values: readonly string[], flags: ConvertFlags): void {
  const { file, column, header, delimiter } = flags;
  if (values.length > 0 && (file ?? column) !== undefined) {
    throw new UsageFailure('Give values or a file, not both. The name of a file goes after --file.');
  }
  if (column === undefined && ((header ?? delimiter) !== undefined || flags.quote === false)) {
    throw new UsageFailure('--header, --no-header, --delimiter and --no-quote need --column.');
  }
  if (values.length === 0) requireInput(file, 'Give values to convert, --file PATH, or a pipe.');
}

/** Whether the output keeps the input's layout. That is the default when a file is rewritten in place. */
export function keepsLayout(values: readonly string[], flags: ConvertFlags): boolean {
  const { format, outputDelimiter, file = [], join, split } = flags;
  if (format === 'same') {
    if (values.length > 0 || file.length > 1 || join || split || outputDelimiter !== undefined) {
      throw new UsageFailure(
        '--format same keeps the layout of one file or pipe. It cannot be used with values as arguments, a second --file, --join, --split or --output-delimiter.',
      );
    }
    return true;
  }
  if (values.length > 0 || !overwritesInput(flags)) return false;
  if (file.length > 1)
    throw new UsageFailure('--output would replace one of several input files. Choose another output file.');
  return (format ?? outputDelimiter ?? join ?? split) === undefined;
}

export function checkUsage(values: readonly string[], flags: ConvertFlags): void {
  if (flags.base !== undefined) {
    throw new UsageFailure(
      `convert has no --base. Give --from ${flags.base} to read that base, or --to ${flags.base} to write it.`,
    );
  }
  checkInputFlags(values, flags);
}

export function runConvert(
  values: readonly string[],
  flags: ConvertFlags,
  suggestCommand?: SuggestCommand,
): Promise<void> {
  const notes = new Notes(flags);
  const converter = new Converter(flags, notes, suggestCommand);
  checkUsage(values, flags);
  if (values.length === 0 && !flags.join) checkNotStreamingToInput(flags);
  const isLayoutKept = keepsLayout(values, flags);
  const conversion = new Conversion(converter, { values, flags, syntax: converter, notes, keepsLayout: isLayoutKept });
  // Many programs save TSV with the extension .xls, so a file that is rewritten in place may have any name.
  return withOutput({ ...flags, allowsAnyExtension: isLayoutKept && overwritesInput(flags) }, (write) =>
    conversion.run(write),
  );
}
