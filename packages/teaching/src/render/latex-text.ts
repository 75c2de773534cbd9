// Escapes arbitrary text so that LaTeX prints it literally.

/** Lets a line end here without stretching it. The newline keeps the lines of the source short. */
const OPTIONAL_BREAK = '\\hskip 0pt plus 1fil\\penalty0\\hskip 0pt plus -1fil\\relax\n';

const COMMANDS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '`': '\\textasciigrave{}',
  '"': "{''}",
  '|': '$|$',
  '<': '$<$',
  '>': '$>$',
  '-': '$-$',
  '−': '$-$',
  '×': '$\\times$',
  '÷': '$\\div$',
  '≈': '$\\approx$',
  '√': '$\\surd$',
  π: '$\\pi$',
  '…': `\\ldots${OPTIONAL_BREAK}{}`,
  '[': '{[}',
  ']': '{]}',
};

/** Matches LaTeX's special characters, anything outside ASCII, and minus signs, but not a hyphen between words. */
const SPECIAL = /(?<![a-z]{2})-|-(?![a-z]{2})|[\\^~`"|<>[\]#$%&_{}]|[^ -~]/gu;
/** The non-ASCII characters that LaTeX's default font can print. */
const PRINTABLE = /[À-ÏÑ-Ýß-ïñ-ýÿŒœŠšŽžČčŁł£€°½¼¾·‘’“”–—¡¿§©]/;

/** Matches a short exponent in text that is already escaped. */
const EXPONENT = /\\textasciicircum\{\}((?:\$-\$)?[0-9A-Za-z]{1,20})\b/g;

/** A numeral has no spaces, so a long one is given a possible line break after every 20 digits. */
const LONG_RUN = /[0-9A-Za-z]{20}(?=[0-9A-Za-z])/g;

function commandFor(character: string): string {
  if (Object.hasOwn(COMMANDS, character)) return COMMANDS[character];
  if (/[#$%&_{}]/.test(character)) return `\\${character}`;
  if (/[\s\p{C}]/u.test(character)) return ' ';
  if (PRINTABLE.test(character)) return character;
  if (/[⁰¹²³⁴-⁹]/.test(character)) return `\\textsuperscript{${character.normalize('NFKC')}}`;
  if (/[₀-₉ₐ-ₓₕ-ₜᵢ-ᵥ]/.test(character)) return `\\textsubscript{${character.normalize('NFKC')}}`;
  // pdfLaTeX fails on a character that it has no glyph for, so under pdfLaTeX the code point is printed instead.
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return `\\ifdefined\\Umathcode ${character}\\else{[U+${code}]}\\fi{}`;
}

export function escapeLatex(text: string): string {
  return text
    .replace(SPECIAL, commandFor)
    .replace(EXPONENT, '\\textsuperscript{$1}')
    .replace(LONG_RUN, `$&${OPTIONAL_BREAK}`);
}
