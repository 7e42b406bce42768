import type { CustomValidator, Rule } from '../../validators/define.js';
import { Context } from '../interpret/context.js';
import { absorb } from '../interpret/report.js';
import { judgeAtOnce } from '../interpret/user-code.js';
import type { Step, UserCodeKind } from '../plan/field.js';
import { type Code, js } from './code.js';
import type { Spot, Unit } from './unit.js';

/** For each kind: the answers that need no judging. */
const PLAIN_ANSWERS: Record<UserCodeKind, Code> = {
  custom: js`outcome === true`,
  check: js`(outcome === true || outcome === undefined)`,
  transform: js`typeof outcome !== "object"`,
  foreign: js`false`,
};

export function emitUserCode(unit: Unit, spot: Spot, step: Step): Code {
  const { value, frame } = spot;
  const { sink } = frame;
  const kind = step.kind as UserCodeKind;
  const [label, ctx] = [unit.name(js`user`), unit.name(js`ctx`)];
  const context = unit.constant(Context);
  const output = kind === 'transform' || kind === 'foreign' ? value : undefined;
  const judged = js`${unit.constant(judgeAtOnce)}(outcome, ${sink.run()}, ${value}, ${ctx}, ${unit.constant(step)})`;
  unit.noteUserCode();
  return js`${label}: {
    const ${ctx} = new ${context}(${sink.run()}.call, ${unit.target(spot)});
    try { outcome = ${emitInvoke(unit, spot, step, ctx)}; } catch (error) {
      ${unit.constant(absorb)}(error, ${sink.run()}, ${context}.targetOf(${ctx}));
      ${sink.failed}
      break ${label};
    }
    if (${PLAIN_ANSWERS[kind]} && ${context}.complaintsOf(${ctx}) === undefined) {
      ${output ? js`${output} = outcome;` : js``}
    } else { ${unit.outcome(judged, sink, output)} }
  }`;
}

function emitInvoke(unit: Unit, { value, scope }: Spot, step: Step, ctx: Code): Code {
  const arg = unit.part(step.arg);
  if (step.kind === 'foreign') return js`${arg}["~standard"].validate(${value})`;
  // The comma keeps the list of slots from becoming `this`.
  if (step.kind !== 'custom') return js`(0, ${arg})(${value}, ${ctx})`;
  const { validate } = (step.rule as Rule).custom as CustomValidator;
  return js`${unit.constant(validate)}(${value}, ${arg}, ${scope}.data, ${ctx})`;
}
