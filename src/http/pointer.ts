import type { Path } from '../values/paths.js';

// Under the `u` flag a pair is one character, so this matches only a surrogate on its own.
const LONE_SURROGATE = /[\ud800-\udfff]/gu;

const NEEDS_ESCAPING = /[^\w.-]/;

function tokenOf(step: string | number): string {
  if (!NEEDS_ESCAPING.test(String(step))) return String(step);
  const escaped = String(step).replaceAll('~', '~0').replaceAll('/', '~1');
  // `encodeURI` leaves alone just what a fragment may hold, and `#`.
  return encodeURI(escaped.replace(LONE_SURROGATE, '\ufffd')).replaceAll('#', '%23');
}

/** Writes `['items', 2, 'a/b']` as `#/items/2/a~1b`: a JSON Pointer in fragment form. */
export function pointerOf(path: Path): string {
  let pointer = '#';
  for (const step of path) pointer += `/${tokenOf(step)}`;
  return pointer;
}
