import type { ConvertOptions } from '@bxc/convert';
import type { NoteFlags } from '../output/notes.ts';
import type { ReadableFlags } from '../output/readable.ts';
import type { RecordFormat } from '../table/write/writer.ts';
import type { FormatFlags } from './format-flags.ts';
import type { AlphabetFlags } from './systems.ts';

/** The options of `bxc convert`, as the argument parser gives them. */
export interface ConvertFlags
  extends FormatFlags,
    AlphabetFlags,
    NoteFlags,
    ReadableFlags,
    Pick<ConvertOptions, 'places' | 'extraPlaces' | 'rounding'> {
  readonly from?: string;
  readonly to?: readonly string[];
  readonly file?: readonly string[];
  readonly column?: readonly string[];
  readonly header?: boolean;
  readonly delimiter?: string;
  readonly encoding?: string;
  readonly keepGoing?: boolean;
  readonly format?: RecordFormat | 'same';
  readonly base?: string;
  readonly quote?: boolean;
  readonly join?: boolean;
  readonly split?: boolean;
  readonly outputDelimiter?: string;
  readonly raw?: boolean;
  readonly output?: string;
  readonly fromBits?: number;
  readonly fromFractionBits?: number;
  readonly fromSign?: ConvertOptions['sign'];
  readonly fromByteOrder?: ConvertOptions['byteOrder'];
  readonly fromPoint?: string;
  readonly fromGroup?: number;
  readonly fromGroupSeparator?: string;
  readonly fromSeparator?: string;
  readonly fromRepeat?: string;
}
