import { type ConvertOptions, convert, type FormatOptions, isValid, parse, type System } from '@bxc/convert';
import { isBXCError, UsageFailure } from '../errors/failure.ts';
import { tell } from '../output/report.ts';
import type { ConvertFlags } from './flags.ts';
import { formatOptionsOf, groupOf, unlessEmpty } from './format-flags.ts';
import { checkAlphabetFlags, readSystem, readTargets, type Target } from './systems.ts';

const NAMES_ITS_BASE = /0[box]|[#₀-₉]|_base-/i;
const OPTION_FAULTS = ['INVALID_ARGUMENT', 'INVALID_BASE', 'INVALID_ALPHABET'];

function sourceOptions(flags: ConvertFlags): FormatOptions | undefined {
  const { fromBits: bits, fromPoint: point, fromSeparator: separator, fromRepeat: repeat } = flags;
  return unlessEmpty({ bits, point, separator, repeat, group: groupOf(flags.fromGroup, flags.fromGroupSeparator) });
}

/** Runs a trial, so that a wrong option is reported once, as bad usage, and not for every line. */
function checkOptions(trial: () => unknown): void {
  try {
    trial();
  } catch (error) {
    if (!isBXCError(error) || error.code === 'LIMIT_EXCEEDED') throw error;
    if (OPTION_FAULTS.includes(error.code)) throw new UsageFailure(error.message);
  }
}

/** The conversion that the flags ask for. */
export class Converter {
  readonly targets: readonly Target[];
  /** Whether the input is decimal, with nothing said about its groups: then commas and points may mean either thing. */
  readonly readsPlainDecimal: boolean;
  /** Undefined for decimal that gives way to a numeral's own mark. Unlike `auto`, it reads 010 as ten. */
  readonly #from: System | undefined;
  readonly #options: ConvertOptions | undefined;
  #line: number | undefined;

  constructor(flags: ConvertFlags) {
    const { from, to = ['10'], places, extraPlaces, rounding } = flags;
    if (extraPlaces !== undefined && places !== 'source')
      throw new UsageFailure('--extra-places needs --places source.');
    checkAlphabetFlags([from ?? '', ...to], flags);
    this.targets = readTargets(to, flags);
    this.#from = from === undefined ? undefined : from === 'auto' || from === '0' ? 'auto' : readSystem(from, flags);
    const source = sourceOptions(flags);
    const options = { places, extraPlaces, rounding, source, ...formatOptionsOf(flags, (text) => this.#warn(text)) };
    this.#options = unlessEmpty(options);
    this.readsPlainDecimal =
      /^(?:10|dec|decimal)$/i.test(from ?? '10') &&
      (source?.group ?? source?.separator) === undefined &&
      ['.', ',', undefined].includes(source?.point);

    checkOptions(() => parse('', this.#from ?? 10, source));
    for (const { system } of this.targets)
      checkOptions(() => convert('1', 10, system, { ...options, source: undefined, overflow: 'grow' }));
  }

  /** `marks` says how this one numeral is punctuated, where that was found out from its file. */
  convert(numeral: string, line: number | undefined, marks: FormatOptions | undefined): string[] {
    const from = this.#sourceOf(numeral);
    const options = marks ? { ...this.#options, source: { ...this.#options?.source, ...marks } } : this.#options;
    this.#line = line;
    return this.targets.map(({ system }) => convert(numeral, from, system, options));
  }

  reads(numeral: string): boolean {
    return isValid(numeral, this.#sourceOf(numeral), this.#options?.source);
  }

  #sourceOf(numeral: string): System {
    return this.#from ?? (NAMES_ITS_BASE.test(numeral) ? 'auto' : 10);
  }

  #warn(message: string): void {
    const where = this.#line === undefined ? '' : `line ${this.#line}: `;
    tell(`${where}${message}`);
  }
}
