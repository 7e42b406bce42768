import { requireIntl } from '../../mistakes/intl-parts.js';
import { cached } from '../../values/intl.js';
import { timeOfDay } from './reading.js';

/** The offset that `Intl` shows for a zone at an instant, in milliseconds ahead of UTC. */
export function shownOffset(timeZone: string, instant: number): number {
  if (timeZone === 'UTC') return 0;
  const make = () => {
    requireIntl(`"${timeZone}"`, 'DateTimeFormat');
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  };
  const shown = cached(`offset ${timeZone}`, make).format(instant);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(shown) ?? [];
  const size = timeOfDay(Number(hours), Number(minutes), Number(seconds));
  return sign === '+' ? size : -size;
}
