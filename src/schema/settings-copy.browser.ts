import type { OpenSettings, Settings } from './settings-fields.js';

/** A page would rather have the bytes than the nanoseconds. */
export const copyOfSettings = (from: Settings): OpenSettings => ({
  ...from,
  derived: undefined,
  recent: undefined,
});
