import { firstRelease, releaseEntry } from '../../scripts/build-release.js';
import { outcomeOf } from '../outcome.js';

export * as shapes from '../shapes/paramguard.js';

const { safeValidate } = await import(releaseEntry(firstRelease));

export const styles = {
  unseen:
    () =>
    ({ data, rules }) =>
      outcomeOf(safeValidate(data, rules)),
};
