// The examples that pages.test.ts type-checks and leaves to this file to run.
import { projectRoot } from '../../scripts/entry-points.js';
import { blocksIn } from './pages.js';
import { startsDatabase, testRunning } from './running.js';

testRunning(blocksIn(projectRoot).filter((block) => !block.isFragment && startsDatabase(block)));
