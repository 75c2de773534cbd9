// What each `--help` shows after its options. A test runs every example that is followed by a "prints" line.
// Examples use double quotes and no comments, so that they can be pasted into cmd.exe too.

import { grammarHelp } from '../calc/grammar-help.ts';
import { BENCH_EXAMPLES } from './bench-options.ts';
import { EXPRESSION_EXAMPLES } from './expression-options.ts';
import { TEACHING_EXAMPLES } from './teaching-options.ts';

const SYSTEMS = `
A system is one of:
  2 to 1048576, -2 to -62    a base; above 62, digits are written as in 6:16:10
  a name                     hex, binary, dozenal, base58, crockford, and the
                             others that "bxc systems" lists
  3/2, 1.5                   a fractional base greater than 1
  5-adic                     an n-adic system, whose digits repeat to the left
  Q15, Q16.16, UQ8.8         fixed point, written in hex; Qm.n has m bits before
                             the point and n after it
  alphabet:SYMBOLS           your own digits, starting with zero
  bijective:SYMBOLS          your own digits with no zero, like spreadsheet
                             columns
  balanced:BASE              an odd base with negative and positive digits
  float:E:F, exam:M:E        a float with E exponent bits, and F fraction bits
                             or M mantissa bits
  mixed:24:60:60             a mixed radix, such as days:hours:minutes:seconds
  auto                       for input only, with C's prefixes: 0xFF, 0b11, 017
`;

export const EXAMPLES = {
  bxc: `
Examples:
  bxc --base 16 "FF.8 * A"
      prints 9FB
  bxc --to 12 1/7
      prints 0.(186A35)
  bxc convert --from 2 --to hex 11111111
      prints FF
  bxc convert --to 2 --bits 8 "-5"
      prints 11111011
  bxc convert --from-bits 16 0xFF9C
      prints -100
  bxc convert --to hex --file ids.csv --column id
  bxc explain --base 5 "34 + 23"

Run bxc with no arguments to open a prompt.
"bxc help COMMAND" lists a command's options, and "bxc help calc" lists those
for expressions.
The exit status is 0 for success, 1 for bad input and 2 for bad usage.`,

  // This is a getter so that the text is built only when it is needed, which keeps start-up short.
  get calc(): string {
    return grammarHelp() + EXPRESSION_EXAMPLES.calc;
  },
  explain: EXPRESSION_EXAMPLES.explain,
  ...TEACHING_EXAMPLES,

  convert: `${SYSTEMS}
Examples:
  bxc convert --to 2 0.1
      prints 0.0(0011)
  bxc convert --to hex --prefix --width 6 255
      prints 0x00FF
  bxc convert --to 2 --bits 8 --group 4 "-30"
      prints 1110 0010
  bxc convert --from 16 --from-bits 8 E2
      prints -30
  bxc convert --to float32 5.23
      prints 40A75C29
  bxc convert --to roman 1999
      prints MCMXCIX
  bxc convert --to alphabet:MYBASE 42
      prints YYM
  bxc convert --to "2,8,16" 10 255
  bxc convert --to base58 --file users.csv --column id --output short.csv`,

  table: `
Examples:
  bxc table --base 5 add
  bxc table --base 12 multiply`,

  encode: `
base16, base32, base32hex, base64 and base64url follow RFC 4648. Any other
system writes the bytes as one big number, and keeps leading zero bytes.

Examples:
  printf foob | bxc encode base64
      prints Zm9vYg==
  printf hello | bxc encode base58
      prints Cn8eVZg
  bxc encode base58 --uuid ids.txt`,

  decode: `
Line breaks in the text are ignored.

Examples:
  echo Cn8eVZg | bxc decode base58
      prints hello
  bxc decode base64 photo.txt --output photo.png`,

  float: `
A format is one of:
  a name      float16, bfloat16, float32, float64, float80, float128, e4m3, e5m2
  float:E:F   an IEEE float with E exponent bits and F fraction bits
  exam:M:E    a two's complement mantissa of M bits and exponent of E bits

Examples:
  bxc float 0.1
  bxc float --to float16 65519
  bxc float --from float32 40A75C29`,

  systems: `${SYSTEMS}
Examples:
  bxc systems | grep base58`,

  bench: BENCH_EXAMPLES,

  web: `
Examples:
  bxc web
  bxc web --port 8080`,

  completion: `
Examples:
  In ~/.bashrc:
    eval "$(bxc completion bash)"
  In ~/.zshrc, after compinit:
    eval "$(bxc completion zsh)"
  In ~/.config/fish/config.fish:
    bxc completion fish | source`,

  man: `
Examples:
  bxc man > ~/.local/share/man/man1/bxc.1`,
};
