// Checks the calculator's flags, and turns them into the options of `evaluate`.
import type { Rounding } from '@bxc/arithmetic';
import type { EvaluateOptions } from '@bxc/calculator';
import { checkInputSystem } from '@bxc/calculator/syntax';
import { NumeralReader } from '@bxc/convert/reading';
import { numeralWriter } from '@bxc/convert/writing';
import { type FormatFlags, formatOptionsOf } from '../convert/format-flags.ts';
import { type AlphabetFlags, checkAlphabetFlags, readSystem } from '../convert/systems.ts';
import { asUsage, UsageFailure } from '../errors/failure.ts';
import { printMessage } from '../output/report.ts';

/** The flags that say how expressions are read and written. They are plain data, so they can be sent to a worker. */
export interface Settings extends FormatFlags, AlphabetFlags {
  base: number | string;
  to?: number | string;
  places?: number;
  rounding?: Rounding;
  readonly plain?: boolean;
}

/** `warn` gets the message of `--overflow warn`. */
export function optionsOf(settings: Settings, warn: (message: string) => void = printMessage): EvaluateOptions {
  const { base, to, places, rounding } = settings;
  const system = to === undefined ? undefined : readSystem(String(to), { ...settings, signed: undefined });
  // With --fraction-bits or --sign, --bits only formats the result, and the arithmetic is not done in a word.
  const bitsOnlyFormatResult = (settings.fractionBits ?? settings.sign) !== undefined;
  const format = formatOptionsOf(bitsOnlyFormatResult ? settings : { ...settings, bits: undefined }, warn);
  const bits = bitsOnlyFormatResult ? undefined : settings.bits;
  return {
    base,
    to: system,
    places,
    significantDigits: settings.digits,
    rounding,
    bits,
    signed: bits === undefined ? undefined : settings.signed,
    format,
  };
}

/** Reports a bad system or option once, as a usage error, instead of on every line. */
export function checkSettings(settings: Settings & { readonly from?: string }): void {
  if (settings.from !== undefined) {
    throw new UsageFailure(
      `--from is an option of "bxc convert". For the base of an expression, give --base ${settings.from}.`,
    );
  }
  checkAlphabetFlags([String(settings.to ?? '')], { ...settings, signed: undefined });
  if (settings.signed && settings.bits === undefined)
    throw new UsageFailure('--signed needs a word size, as in --bits 32.');
  if (settings.places !== undefined && settings.digits !== undefined)
    throw new UsageFailure('Give --places or --digits, not both.');
  const { base = 10, to = base, format } = optionsOf(settings);
  asUsage(() => {
    checkInputSystem(base);
    numeralWriter(to, format);
  });
}

/** Whether a line is a command without its colon, such as `quit`. In a base where that is a numeral, it is not. */
export function isBareCommand(line: string, names: RegExp, { base }: Settings): boolean {
  return names.test(line) && !NumeralReader.preferring(base).reads(line);
}
