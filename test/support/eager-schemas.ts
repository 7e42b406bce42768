// Few tests call a schema often enough to earn it generated code, so here it gets that at once.
// The `no-codegen` project runs the same tests on the nodes.
import { WARM_UP } from '../../src/schema/run/warm-up.js';

WARM_UP.schemaCalls = 0;
