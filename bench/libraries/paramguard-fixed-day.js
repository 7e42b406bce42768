import { daysFromNow } from '../inputs.js';
import { pastBirthday } from '../shapes/paramguard.js';
import { styles as ours } from './paramguard.js';

export const shapes = {
  pastBirthday: () => ({ born: { ...pastBirthday().born, max: daysFromNow(0) } }),
};

// A fixed day is the same in every zone, so the yardstick is given none to pay for.
export const styles = { prepared: ours.prepared, zoned: ours.prepared };
