// Reads and replaces the generated blocks of a page, which lie between `<!-- generated: NAME -->` and `<!-- end -->`.

function boundsOf(page: string, name: string): [start: number, end: number] {
  const opening = `<!-- generated: ${name} -->`;
  const start = page.indexOf(opening);
  const end = page.indexOf('<!-- end -->', start);
  const next = page.indexOf('<!-- generated:', start + 1);
  if (start < 0 || end < 0 || (next >= 0 && next < end))
    throw new Error(`The page needs ${opening} and then <!-- end -->.`);
  return [start + opening.length, end];
}

export function readGenerated(page: string, name: string): string {
  return page.slice(...boundsOf(page, name)).trim();
}

export function replaceGenerated(page: string, name: string, content: string): string {
  const [start, end] = boundsOf(page, name);
  return `${page.slice(0, start)}\n\n${content}\n\n${page.slice(end)}`;
}
