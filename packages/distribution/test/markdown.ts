export const CODE_BLOCK = /^```[\s\S]*?^```$/gm;

/** The targets of a page's links and images, apart from web addresses and anything inside code. */
export function relativeLinks(text) {
  const prose = text.replace(CODE_BLOCK, '').replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map((link) => link[1]);
}
