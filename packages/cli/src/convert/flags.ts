import type { ConvertOptions } from '@bxc/convert';
import type { NoteFlags } from '../output/notes.ts';
import type { ReadableFlags } from '../output/readable.ts';
import type { TableFlags } from '../table/index.ts';
import type { FormatFlags } from './format-flags.ts';
import type { AlphabetFlags } from './systems.ts';

/** The options of `bxc convert`, as the argument parser gives them. */
export interface ConvertFlags
  extends FormatFlags,
    AlphabetFlags,
    NoteFlags,
    ReadableFlags,
    TableFlags,
    Pick<ConvertOptions, 'places' | 'extraPlaces' | 'rounding'> {
  readonly from?: string;
  readonly to?: readonly string[];
  readonly plain?: boolean;
  readonly keepGoing?: boolean;
  readonly base?: string;
  readonly fromBits?: number;
  readonly fromFractionBits?: number;
  readonly fromSign?: ConvertOptions['sign'];
  readonly fromByteOrder?: ConvertOptions['byteOrder'];
  readonly fromGroup?: number;
  readonly fromGroupSeparator?: string;
  readonly fromSeparator?: string;
  readonly fromRepeat?: string;
}
