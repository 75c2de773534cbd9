// Finds the names to suggest for a misspelt one.

/** Input is truncated to this length to bound the work. Every name is shorter. */
const MAX_COMPARED_LENGTH = 40;

/**
 * Returns the `count` candidates nearest to a lower-case word by edit distance. Those that start with it come first.
 */
export function nearestName(word: string, candidates: readonly string[], count: number): string[] {
  const truncated = word.slice(0, MAX_COMPARED_LENGTH);
  return candidates
    .map((candidate) => {
      const lower = candidate.toLowerCase();
      return { candidate, distance: lower.startsWith(truncated) ? 0 : editDistance(truncated, lower) };
    })
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** The Levenshtein distance, computed one row at a time. */
function editDistance(a: string, b: string): number {
  let previousRow = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 0; row < a.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < b.length; column++) {
      const replace = previousRow[column] + (a[row] === b[column] ? 0 : 1);
      current.push(Math.min(replace, previousRow[column + 1] + 1, current[column] + 1));
    }
    previousRow = current;
  }
  return previousRow[b.length];
}
