// Runs a plan as it stands: for first calls, for calls that may wait, and wherever code cannot be
// generated. Generated code comes here too, to report failures and for what is rare.
//
// `field.ts` takes a value through its steps, and each kind of node has a file. Both give an
// `Outcome`, and put failures on the `Run`. What the call decides is in the `Scope`.
import type { Node } from '../plan/nodes.js';
import type { Settings } from '../settings.js';
import { checkField } from './field.js';
import { runList, runTuple } from './list.js';
import { runOptions, runProcessors } from './nested-schema.js';
import { runObject } from './object.js';
import type { Outcome } from './outcome.js';
import { runRecord } from './record.js';
import { runReference } from './reference.js';
import { runRoot } from './root.js';
import { type Call, Run, stopAtOf } from './run.js';
import type { Scheduler } from './scheduler.js';
import type { Scope } from './scope.js';
import { runVariants } from './variants.js';

export function runNode(node: Node, scope: Scope, run: Run): Outcome {
  switch (node.kind) {
    case 'object':
      return runObject(node, scope, run);
    case 'list':
      return runList(node, scope, run);
    case 'root':
      return runRoot(node, scope, run);
    case 'variants':
      return runVariants(node, scope, run);
    case 'reference':
      return runReference(node, scope, run);
    case 'record':
      return runRecord(node, scope, run);
    case 'tuple':
      return runTuple(node, scope, run);
    case 'options':
      return runOptions(node, scope, run);
    case 'processors':
      return runProcessors(node, scope, run);
    default:
      return node satisfies never;
  }
}

/** The run of one call. An async call brings a scheduler. */
export function startRun(root: unknown, settings: Settings, scheduler?: Scheduler): Run {
  const call: Call = {
    root,
    checkField,
    runNode,
    runLong: undefined,
    scheduler,
    mayGenerate: settings.codegen,
    planner: undefined,
    resolved: undefined,
    tried: undefined,
    winners: undefined,
    isCutShort: false,
  };
  return new Run(call, stopAtOf(settings), false);
}
