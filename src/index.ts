import { parseDateText } from './coercion/dates/parser.js';
import { installDateParser } from './coercion/dates/reader.js';

// The package's one side effect, for which package.json lists this file under `sideEffects`.
installDateParser(parseDateText);

export * from './lite.js';
