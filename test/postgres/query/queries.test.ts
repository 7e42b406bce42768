// One file for all that needs a database, because PGlite takes seconds to start.
import { describe } from 'vitest';
import { useDatabase } from '../support/database.js';
import { describeOutput } from './output.js';
import { describeSelect } from './select.js';
import { describeText } from './text.js';
import { describeWrites } from './writes.js';

const { db, schema } = useDatabase();

describe('select', () => describeSelect(db));
describe('writes', () => describeWrites(db, schema));
describe('text stays text', () => describeText(db));
describe('output', () => describeOutput(db));
