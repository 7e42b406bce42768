import { ANY_TEXT, followedBy, orNothing, type Pieces } from './pieces.js';

// `:id`, `*rest` or `:"any name"`; an escaped character; any other.
const TOKEN = /([:*])(?:"((?:\\.|[^"])+)"|([\p{ID_Continue}$\u200c\u200d]+))|\\(.)|./gsu;

/** Each way to read a path of Express 5, in which `{...}` is optional. */
export function readExpress5(path: string): Pieces[] {
  const tokens = [...path.matchAll(TOKEN)];

  function readGroup(): Pieces[] {
    let all: Pieces[] = [[]];
    for (let token = tokens.shift(); token && token[0] !== '}'; token = tokens.shift()) {
      all = followedBy(all, token[0] === '{' ? orNothing(readGroup()) : [[pieceOf(token)]]);
    }
    return all;
  }
  return readGroup();
}

function pieceOf([whole, sign, quoted, bare = '', escaped]: RegExpMatchArray): Pieces[number] {
  if (!sign) return escaped ?? whole;
  const name = quoted?.replace(/\\(.)/g, '$1') ?? bare;
  return { name, pattern: sign === '*' ? ANY_TEXT : undefined };
}
