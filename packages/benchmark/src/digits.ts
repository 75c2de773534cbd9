export const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** By character code, with 255 for what is no digit. */
export const DIGIT_VALUES: Uint8Array = Uint8Array.from({ length: 128 }, (_: unknown, code: number) =>
  DIGITS.indexOf(String.fromCharCode(code)),
);

/** The bases that a JavaScript literal can be in. */
export const NATIVE_PREFIXES: Readonly<Record<number, string | undefined>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

export function ignoresCase(base: number): boolean {
  return base <= 36;
}
