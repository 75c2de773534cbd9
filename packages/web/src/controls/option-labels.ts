// Rewrites the library's messages so that they name the page's controls in place of the library's options.

/** The label of the control that sets each of the library's options. */
export const OPTION_LABELS: Readonly<Record<string, string>> = {
  bits: 'Word size',
  byteOrder: 'Byte order',
  extraPlaces: 'Extra places',
  fraction: 'Write as a fraction',
  fractionBits: 'Bits after the point',
  group: 'Digits in a group',
  'group.size': 'Digits in a group',
  'group.separator': 'Between groups',
  minimumPlaces: 'Places, at least',
  places: 'Places',
  point: 'Point',
  prefix: 'Prefix',
  repeat: 'Around repeating digits',
  scientific: 'Scientific',
  separator: 'Between all digits',
  significantDigits: 'Significant digits',
  suffix: 'Suffix',
  width: 'Width',
};

/**
 * Matches quoted text, which is the user's and must stay as it is, or a possible option name. A name in camel case is
 * an option anywhere. An ordinary word such as "bits" is one only where it starts a message in lower case.
 */
const QUOTATION_OR_NAME = /"[^"]*"|^[a-z][\w.]*(?= )|\b[a-z]+[A-Z]\w*/g;

export function withControlLabels(message: string): string {
  return message.replace(QUOTATION_OR_NAME, (name) =>
    Object.hasOwn(OPTION_LABELS, name) ? `“${OPTION_LABELS[name]}”` : name,
  );
}
