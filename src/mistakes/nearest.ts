/** The known name that was probably meant, if one is near enough. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let fewestEdits = Math.min(3, Math.ceil(stemOf(name).length / 2));
  for (const candidate of known) {
    const edits = distance(name, candidate);
    if (edits < fewestEdits) [nearest, fewestEdits] = [candidate, edits];
  }
  return nearest;
}

const simplify = (name: string): string => name.replace(/[_\-\s]/g, '').toLowerCase();

/** The part of a name that carries its meaning: no case, separators or leading `is`. */
export const stemOf = (name: string): string => simplify(name.replace(/^is(?=[A-Z_\-\s])/, ''));

/** An abbreviation is likelier than two slips, and less likely than one. */
const ABBREVIATION = 1.5;

function distance(name: string, candidate: string): number {
  const [written, meant] = [stemOf(name), stemOf(candidate)];
  if (simplify(name) === simplify(candidate)) return 0;
  if (written === meant) return 0.5;
  const edits = editDistance(simplify(name), simplify(candidate));
  const isShortened = meant.startsWith(written) || simplify(candidate).startsWith(simplify(name));
  return isShortened && written.length >= 3 ? Math.min(edits, ABBREVIATION) : edits;
}

/** Insertions, deletions, replacements and swaps of neighbours that turn one word into another. */
function editDistance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (above[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (above[column - 1] as number) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? (twoAbove[column - 2] as number) + 1 : Infinity,
      );
    }
    [twoAbove, above] = [above, current];
  }
  return above[to.length] as number;
}
