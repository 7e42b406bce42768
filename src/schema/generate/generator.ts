// Writes a plan out as JavaScript. A node is written into its parent's function, and gets one of its
// own, behind a `Link`, where rules recurse, are known only in the call, or grow too long.
//
// The code decides whether a value passes. Wording a failure, and whatever else is rare, it leaves to
// the interpreter. Keys enter the source only as string literals, and all else as constants.
import { startRun } from '../interpret/interpreter.js';
import { FAILED } from '../interpret/outcome.js';
import type { RunNode } from '../interpret/run.js';
import { TOP } from '../place.js';
import type { Node } from '../plan/nodes.js';
import type { RootNode } from '../plan/root.js';
import type { Match, Pattern } from '../recognise/match.js';
import type { Template } from '../recognise/template.js';
import { CallResult, NO_FAILURES, resultOf } from '../result.js';
import type { Settings } from '../settings.js';
import { type Code, js } from './code.js';
import { emitField } from './field.js';
import { interpreted, Link, type NodeCode } from './link.js';
import { emitList, emitTuple } from './list.js';
import { emitMatch, generateMatch, isShort } from './match.js';
import { emitOptions, emitProcessors } from './nested-schema.js';
import { emitObject } from './object.js';
import { emitRecord } from './record.js';
import { emitReference } from './reference.js';
import { emitIsUnusual, emitRoot, emitUsualRoot } from './root.js';
import { type Emitters, type Frame, type Sink, Unit } from './unit.js';
import { emitVariants } from './variants.js';

/**
 * A whole call. It gives `undefined` for data that it leaves to the interpreter. A template's also
 * compares the `rules`, so that their values stay in variables, and gives the same if they differ.
 */
export type GeneratedCall = (
  data: unknown,
  settings: Settings,
  input: unknown,
  rules?: unknown,
) => CallResult | undefined;

/** Each gives `undefined` where no code can be made. */
export interface Generator {
  call(root: RootNode, template: Template | undefined): GeneratedCall | undefined;
  match(patterns: readonly Pattern[]): Match | undefined;
  /** Runs a node by its generated function. */
  readonly runNode: RunNode;
}

/** The builds for browsers and edge runtimes have `generator.portable.ts` in this file's place. */
export const generator: Generator | undefined = {
  call: (root, template) => attempt(() => generateCall(root, template)),
  match: (patterns) => attempt(() => generateMatch(patterns)),
  runNode: (node, scope, run) => linkTo(node, 0).runNode(node, scope, run),
};

let isForbidden = false;

function attempt<Made>(generate: () => Made): Made | undefined {
  try {
    return isForbidden ? undefined : generate();
  } catch (error) {
    if (error instanceof EvalError) isForbidden = true;
    // Writing code plans rules that no value has reached: they may be wrong, endless, or have a getter
    // that throws. The interpreter says so if it gets there. Only bad source is surely our own fault.
    else if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}

function emitNode(unit: Unit, node: Node, frame: Frame): Code {
  switch (node.kind) {
    case 'object':
      return emitObject(unit, node, frame);
    case 'list':
      return emitList(unit, node, frame);
    case 'tuple':
      return emitTuple(unit, node, frame);
    case 'record':
      return emitRecord(unit, node, frame);
    case 'variants':
      return emitVariants(unit, node, frame);
    case 'reference':
      return emitReference(unit, node, frame);
    case 'root':
      return emitRoot(unit, node, frame);
    case 'options':
      return emitOptions(unit, node, frame);
    case 'processors':
      return emitProcessors(unit, node, frame);
    default:
      return node satisfies never;
  }
}

const links = new WeakMap<Node, Link>();

function linkTo(node: Node, visitsBeforeCode: number): Link {
  let link = links.get(node);
  if (link === undefined) {
    link = new Link(node, visitsBeforeCode, generateNode);
    links.set(node, link);
  }
  return link;
}

const EMITTERS: Emitters = { field: emitField, node: emitNode, linkTo };

const reporting = (run: Code): Sink => ({
  run: () => run,
  failed: js`failures++; if (run.stopped) break walk;`,
  isTrial: false,
  isQuiet: false,
  isContested: false,
});

const TRYING: Sink = {
  run: () => js`run`,
  failed: js`{ failures++; break walk; }`,
  isTrial: true,
  isQuiet: false,
  isContested: 'maybe',
};

function generateCall(root: RootNode, template: Template | undefined): GeneratedCall {
  const unit = new Unit(EMITTERS, template && isShort(template.patterns) ? template : undefined);
  unit.sharesPaths = template === undefined;
  // Valid data seldom needs a run.
  const sink = reporting(js`(run ??= ${unit.constant(startRun)}(data, settings))`);
  const frame = { data: js`value`, place: unit.constant(TOP), path: [], depth: 0, sink };
  const body = emitUsualRoot(unit, root, { ...frame, enclosing: [root], isShared: false });
  return unit.build(js`function check(data, settings, input, object0) {
    ${emitBindings(unit, template)}
    if (${emitIsUnusual(unit, root, js`data`)} || settings.maxDepth <= ${unit.depth}) return undefined;
    ${unit.slotValues}
    let value = data, failures = 0, run, outcome, verdict;
    walk: { ${body} }
    return failures === 0
      ? new ${unit.constant(CallResult)}(input, value, ${unit.constant(NO_FAILURES)}, false)
      : ${unit.constant(resultOf)}(input, undefined, run, settings);
  }`) as GeneratedCall;
}

function emitBindings(unit: Unit, template: Template | undefined): Code {
  if (!template) return js`const bindings = undefined;`;
  const { tests, values } = isShort(template.patterns)
    ? emitMatch(unit, template.patterns)
    : {
        tests: js`const matched = ${unit.constant(template)}.match(object0); if (!matched) return;`,
        values: js`matched`,
      };
  return js`${tests}
    const bindings = { template: ${unit.constant(template)}, rules: object0, values: ${values}, outer: undefined };`;
}

/** Deeper data goes to the interpreter, which guards against the end of the stack. */
const MAX_DEPTH = 96;

const generateNode = (node: Node, isTrial: boolean): NodeCode | undefined =>
  attempt(() => {
    const unit = new Unit(EMITTERS);
    const sink = isTrial ? TRYING : reporting(js`run`);
    const frame = { data: js`value`, place: js`place`, path: undefined, depth: 0, sink };
    const body = emitNode(unit, node, {
      ...frame,
      enclosing: [node],
      isShared: false,
      tag: js`tag`,
    });
    return unit.build(js`function node(value, run, place, settings, bindings, tag) {
      if (place.depth + ${unit.depth} >= settings.maxDepth || place.depth > ${MAX_DEPTH} ${unit.closesObjects ? js`|| place.isShared` : js``}) {
        return ${unit.constant(interpreted(node))}(value, run, place, settings, bindings, tag);
      }
      ${unit.slotValues}
      let failures = 0, outcome, verdict;
      walk: { ${body} }
      return failures === 0 ? value : ${unit.constant(FAILED)};
    }`) as NodeCode;
  });
