import { printable } from '../../values/printable.js';
import { type Code, joined, js } from './code.js';
import { type Failing, siteFor } from './site.js';
import type { Segment, Spot, Unit } from './unit.js';

/** Code that reports through a site; `undefined` if the message depends on the data. */
export function emitBySite(
  failing: Failing,
  spot: Spot,
  verdict: Code,
  unit: Unit,
): Code | undefined {
  const { frame, key, value } = spot;
  if (frame.sink.isTrial || (key === undefined && frame.isOwned)) return undefined;
  const path = frame.path && (key === undefined ? frame.path : [...frame.path, key]);
  const own = siteFor(failing);
  if (!own) return undefined;
  const [site, run] = [unit.constant(own), frame.sink.run()];
  const args = js`${value}, ${verdict}, ${run}, settings`;
  if (!path?.length || !path.every(isShownAsItIs)) {
    return js`${site}.reportIn(${args}, ${frame.place}, ${unit.key(key)});`;
  }
  const segments = path.map((segment) => unit.key(segment));
  const report = js`${site}.report(${args}, [${joined(segments, ', ')}], ${emitKey(path, unit)}`;
  const [first, ...more] = path.filter((segment) => typeof segment === 'object');
  if (more.length > 0) return js`${report});`;
  const index = first?.code ?? js`0`;
  return js`if (${verdict} !== false || !${site}.repeat(${value}, ${run}, settings, ${index})) ${report}, ${index});`;
}

const isShownAsItIs = (segment: Segment): boolean =>
  typeof segment === 'object'
    ? segment.isIndex
    : typeof segment !== 'string' || printable(segment) === segment;

/** The counterpart of `keyOf`, with the fixed parts joined beforehand. */
function emitKey(path: readonly Segment[], unit: Unit): Code {
  const pieces: Code[] = [];
  let text = '';
  path.forEach((segment, at) => {
    if (typeof segment === 'string') text += at === 0 ? segment : `.${segment}`;
    else if (typeof segment !== 'object') text += `[${segment}]`;
    else {
      pieces.push(unit.constant(`${text}[`), segment.code);
      text = ']';
    }
  });
  return joined([...pieces, unit.constant(text)], ' + ');
}
