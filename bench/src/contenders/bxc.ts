// The built package, exactly as users get it.
import { pathToFileURL } from 'node:url';
import { libraryOf } from '@bxc/benchmark';
import { bxcArithmetic } from '@bxc/benchmark/contenders/bxc-arithmetic';
import { projectPath } from '../paths.ts';
import { BIJECTIVE_SYMBOLS, EMOJI, NOTATIONS, type NotationName } from '../suite/notations.ts';
import type { Codec, Library } from './library.ts';

const built = (entry: string): string => pathToFileURL(projectPath(`dist/${entry}.js`)).href;
const { Accumulator, BXCNumber }: typeof import('@bxc/arithmetic') = await import(built('index'));
const { alphabet, bijective, convert, decodeBytes, encodeBytes, parse, toDigits }: typeof import('@bxc/convert') =
  await import(built('convert'));

function textCodec(system: Parameters<typeof convert>[1]): Codec {
  return {
    to: (decimal: string) => convert(decimal, 10, system),
    from: (numeral: string) => convert(numeral, system, 10),
  };
}

const CODECS: Record<NotationName, () => Codec> = {
  plain: () => textCodec(NOTATIONS.plain.base),
  emoji: () => textCodec(alphabet(EMOJI)),
  negative: () => textCodec(-2),
  bijective: () => textCodec(bijective(BIJECTIVE_SYMBOLS)),
  array: () => ({ ...textCodec(256), to: (decimal: string) => toDigits(parse(decimal, 10), 256) }),
  factoradic: () => textCodec('factoradic'),
  base58: () => ({
    to: (bytes: Uint8Array) => encodeBytes(bytes, 'base58'),
    from: (text: string) => decodeBytes(text, 'base58'),
  }),
};

export const library: Library = {
  ...libraryOf(bxcArithmetic(BXCNumber)),
  programs: { as: 'bxc', api: BXCNumber, imports: { ...(await import(built('math'))), Accumulator, convert } },
  codec: (notation: NotationName) => CODECS[notation](),
};
