// What each `--help` shows after its options. A test runs every example that has a result.

import { grammarHelp } from '../calc/grammar-help.ts';
import { EXPRESSION_EXAMPLES } from './expression-options.ts';
import { TEACHING_EXAMPLES } from './teaching-options.ts';

const SYSTEMS = `
A system is one of:
  2 to 1048576, -2 to -62    a base; past 62, digits are written as in 6:16:10
  a name                     hex, binary, dozenal, base58, crockford, and the
                             others that "bxc systems" lists
  3/2, 1.5                   a fractional base above 1
  5-adic                     an n-adic system, whose digits repeat to the left
  Q15, Q16.16, UQ8.8         fixed point in hex, with these bits on each side
  alphabet:SYMBOLS           your own digits, zero first
  bijective:SYMBOLS          no zero digit, as in spreadsheet columns
  balanced:BASE              an odd base with digits on both sides of zero
  float:E:F, exam:M:E        a float with fields of these sizes, in bits
  mixed:24:60:60             a mixed radix, below a top place with no bound
  auto                       as a source, by C's rules: 0xFF, 0b11, 017
`;

export const EXAMPLES = {
  bxc: `
Examples:
  bxc --base 16 'FF.8 * A'                # 9FB
  bxc --to 12 1/7                         # 0.(186A35)
  bxc convert --from 2 --to hex 11111111  # FF
  bxc convert --to 2 --bits 8 -5          # 11111011
  bxc convert --from-bits 16 0xFF9C       # -100
  bxc convert --to hex --file ids.csv --column id
  bxc explain --base 5 '34 + 23'
  bxc                                     (a prompt)

"bxc help calc" lists the options for expressions, and likewise for each command.
The exit status is 0, 1 for bad input, or 2 for bad usage.`,

  // This is a getter so that the text is built only when it is needed, which keeps start-up short.
  get calc(): string {
    return grammarHelp() + EXPRESSION_EXAMPLES.calc;
  },
  explain: EXPRESSION_EXAMPLES.explain,
  ...TEACHING_EXAMPLES,

  convert: `${SYSTEMS}
Examples:
  bxc convert --to 2 0.1                          # 0.0(0011)
  bxc convert --to hex --prefix --width 6 255     # 0x00FF
  bxc convert --to 2 --bits 8 --group 4 -30       # 1110 0010
  bxc convert --from 16 --from-bits 8 E2          # -30
  bxc convert --to float32 5.23                   # 40A75C29
  bxc convert --to roman 1999                     # MCMXCIX
  bxc convert --to alphabet:MYBASE 42             # YYM
  bxc convert --to 2,8,16 10 255
  bxc convert --to base58 --file users.csv --column id --output short.csv`,

  table: `
Examples:
  bxc table --base 5 add
  bxc table --base 12 multiply`,

  encode: `
The RFC 4648 names (base16, base32, base32hex, base64, base64url) give the RFC's
encoding. Any other system writes one big number, and keeps leading zero bytes.

Examples:
  printf foob | bxc encode base64    # Zm9vYg==
  printf hello | bxc encode base58   # Cn8eVZg
  bxc encode base58 --uuid ids.txt`,

  decode: `
Line breaks in the text are ignored.

Examples:
  echo Cn8eVZg | bxc decode base58   # hello
  bxc decode base64 photo.txt --output photo.png`,

  float: `
A format is float16, bfloat16, float32, float64, float80, float128, e4m3 or e5m2,
float:E:F for other sizes of exponent and fraction, or exam:M:E for the two's
complement form.

Examples:
  bxc float 0.1
  bxc float --to float16 65519
  bxc float --from float32 40A75C29`,

  systems: `${SYSTEMS}
Examples:
  bxc systems | grep base58`,

  web: `
Examples:
  bxc web
  bxc web --port 8080`,

  completion: `
Examples:
  eval "$(bxc completion bash)"    (in ~/.bashrc)
  eval "$(bxc completion zsh)"     (in ~/.zshrc, after compinit)
  bxc completion fish | source     (in ~/.config/fish/config.fish)`,

  man: `
Examples:
  bxc man > ~/.local/share/man/man1/bxc.1`,
};
