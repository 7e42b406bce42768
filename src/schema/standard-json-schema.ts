// The engine's one import of an edge. The build for browsers has another file in this one's place.
import type { Subject } from '../json-schema/document.js';
import { standardConverters } from '../json-schema/standard.js';

/** What makes every schema a Standard JSON Schema. */
export const jsonSchemaOf = (subjectOf: () => Subject) =>
  standardConverters(subjectOf, { style: 'tool' });
