// Writes nodes out as JavaScript. A container is written into its parent's function, and gets one of
// its own, behind a `Link`, where rules recurse, are known only in the call, or grow too long.
// Keys enter the source only as string literals, and all else as constants.
import { emitRead } from '../nodes/prepare.js';
import { emitIsUnusual, emitUsualRoot, type Root } from '../nodes/root.js';
import { CallResult, endingOf, NO_FAILURES, resultOf } from '../result.js';
import { type Code, js } from '../run/code.js';
import { may, WAITS } from '../run/facts.js';
import type { Node } from '../run/node.js';
import { FAILED } from '../run/outcome.js';
import { TOP } from '../run/place.js';
import { startRun, startVerdict } from '../run/run.js';
import { Scheduler } from '../run/scheduler.js';
import { Scope } from '../run/scope.js';
import { type Kinds, type Link, type NodeCode, type Sink, Unit } from '../run/unit.js';
import { EMITTERS } from './emitters.js';
import type { Generator, Matched, Way } from './generated.js';
import { emitMatch, generateMatch, isShort } from './match.js';

/** The builds for browsers and edge runtimes have `generator.portable.ts` in this file's place. */
export const generator: Generator | undefined = {
  call: (root, way, template) => attempt(() => generateCall(root, way, template) as never),
  match: (patterns) => attempt(() => generateMatch(patterns)),
  linkTo: (node) => linkTo(node, 0),
  run: (node, { sent, place, settings, bindings }, run) =>
    run.call.scheduler && may(node, WAITS)
      ? byCheck(node)(sent, run, place, settings, bindings, undefined)
      : linkTo(node, 0).run(sent, run, place, settings, bindings, undefined),
};

let isForbidden = false;

function attempt<Made>(generate: () => Made): Made | undefined {
  try {
    return isForbidden ? undefined : generate();
  } catch (error) {
    if (error instanceof EvalError) isForbidden = true;
    // Writing code lowers rules that no value has reached: they may be wrong, endless, or have a getter
    // that throws. The node says so if one gets there. Only bad source is surely our own fault.
    else if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}

const byCheck =
  (node: Node): NodeCode =>
  (value, run, place, settings, bindings, tag) =>
    node.check(value, new Scope(value, place, settings, bindings, tag), undefined, run);

function linkTo(node: Node, visitsBeforeCode: number): Link {
  return (node.link as Link | undefined) ?? newLink(node, visitsBeforeCode);
}

function newLink(node: Node, visitsBeforeCode: number): Link {
  const fallback = byCheck(node);
  let visitsLeft = visitsBeforeCode;
  const warming =
    (way: keyof Link): NodeCode =>
    (...call) => {
      if (visitsLeft-- > 0) return fallback(...call);
      link[way] = attempt(() => generateNode(node, way)) ?? fallback;
      return link[way](...call);
    };
  const link: Link = { run: warming('run'), trial: warming('trial'), waiting: warming('waiting') };
  node.link = link;
  return link;
}

const KINDS: Kinds = {
  emit: (node, spot, unit) => EMITTERS[node.kind]?.(node as never, spot, unit),
  emitRead,
  linkTo,
};

const reporting = (run: Code): Sink => ({
  run: () => run,
  failed: js`failures++; if (run.stopped) break walk;`,
  isTrial: false,
  isWeighed: false,
  isQuiet: false,
  isContested: false,
});

const TRYING: Sink = {
  run: () => js`run`,
  failed: js`{ failures++; break walk; }`,
  isTrial: true,
  isWeighed: true,
  isQuiet: false,
  isContested: 'maybe',
};

/** Valid data seldom needs a run, so each of these makes one only when it is used. */
function sinkOfCall(way: Way, unit: Unit): Sink {
  if (way === 'verdict') {
    return {
      run: () => js`(run ??= ${unit.constant(startVerdict)}(data, settings))`,
      failed: js`return false;`,
      isTrial: true,
      isWeighed: false,
      isQuiet: true,
      isContested: false,
    };
  }
  const scheduler = unit.waits ? js`, new ${unit.constant(Scheduler)}(settings)` : js``;
  return reporting(js`(run ??= ${unit.constant(startRun)}(data, settings${scheduler}))`);
}

function generateCall(root: Root, way: Way, template: Matched | undefined): unknown {
  const matched = template && isShort(template.patterns) ? template : undefined;
  const unit = new Unit(KINDS, way === 'async' && may(root, WAITS), matched);
  const frame = {
    data: js`value`,
    place: unit.constant(TOP),
    fixed: TOP,
    path: [],
    depth: 0,
    sink: sinkOfCall(way, unit),
  };
  const body = emitUsualRoot(root, { ...frame, enclosing: [root], isOwned: false }, unit);
  return unit.build(js`function check(data, settings, input, object0) {
    ${emitBindings(unit, template)}
    if (${emitIsUnusual(root, js`data`, unit)} || settings.maxDepth <= ${unit.depth}) return undefined;
    ${unit.declarations}
    let value = data, failures = 0, run, outcome, verdict, pending;
    ${way === 'verdict' ? js`${body} return true;` : emitEnding(body, unit)}
  }`);
}

function emitEnding(body: Code, unit: Unit): Code {
  const result = js`return failures === 0
    ? new ${unit.constant(CallResult)}(input, value, ${unit.constant(NO_FAILURES)}, false)
    : ${unit.constant(resultOf)}(input, undefined, run, settings);`;
  if (!unit.waits) return js`walk: { ${body} } ${result}`;
  return js`try { walk: { ${body} } } catch (error) { run?.call.scheduler.close(); throw error; }
    if (run?.call.scheduler.isBusy) return ${unit.constant(endingOf)}(input, pending, run, settings);
    ${result}`;
}

function emitBindings(unit: Unit, template: Matched | undefined): Code {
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

/** Deeper data goes to the nodes, which guard against the end of the stack. */
const MAX_DEPTH = 96;

function generateNode(node: Node, way: keyof Link): NodeCode {
  const unit = new Unit(KINDS, way === 'waiting' && may(node, WAITS));
  const sink = way === 'trial' ? TRYING : reporting(js`run`);
  const value = js`value`;
  const start = {
    data: value,
    place: js`place`,
    fixed: undefined,
    path: undefined,
    depth: 0,
    sink,
  };
  const frame = { ...start, enclosing: [node], isOwned: true, tag: js`tag` };
  const body = unit.emit(node, { frame, key: undefined, value });
  return unit.build(js`function node(value, run, place, settings, bindings, tag) {
    if (place.depth + ${unit.depth} >= settings.maxDepth || place.depth > ${MAX_DEPTH}) {
      return ${unit.constant(byCheck(node))}(value, run, place, settings, bindings, tag);
    }
    ${unit.declarations}
    let failures = 0, outcome, verdict, pending;
    walk: { ${body} }
    return pending ?? (failures === 0 ? value : ${unit.constant(FAILED)});
  }`) as NodeCode;
}
