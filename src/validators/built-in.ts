import * as dates from './dates.js';
import * as files from './files.js';
import * as formats from './formats.js';
import * as kinds from './kinds.js';
import * as lengths from './lengths.js';
import * as membership from './membership.js';
import * as numbers from './numbers.js';
import * as patterns from './patterns.js';
import * as presence from './presence.js';

/** Every built-in rule by name. A family's file exports its rules and nothing else. */
export const BUILT_IN_RULES = {
  ...presence,
  ...kinds,
  ...membership,
  ...patterns,
  ...numbers,
  ...lengths,
  ...formats,
  ...dates,
  ...files,
};
