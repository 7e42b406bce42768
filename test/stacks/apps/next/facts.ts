import { RuleError, schema, strictSchema, validate } from 'paramguard';

function explanationOfMistake() {
  try {
    schema({ name: { maxLength: -1 } });
  } catch (error) {
    if (error instanceof RuleError) return error.message;
  }
}

/** Counts the attempts to make code from text while some work runs. */
function attemptsToGenerate(work: () => void) {
  const original = globalThis.Function;
  let attempts = 0;
  const counted = (target: FunctionConstructor, args: string[]) => {
    attempts++;
    return target(...args);
  };
  globalThis.Function = new Proxy(original, {
    construct: counted,
    apply: (target, _this, args) => counted(target, args),
  });
  try {
    work();
  } finally {
    globalThis.Function = original;
  }
  return attempts;
}

/** What tells one build of the package from another. */
export function facts() {
  const item = strictSchema({ qty: { type: 'integer', min: 1 } });
  return {
    generates:
      attemptsToGenerate(() => {
        for (let qty = 1; qty < 1200; qty++) item.validate({ qty });
      }) > 0,
    isEdge: 'EdgeRuntime' in globalThis,
    date: validate({ on: '3 March 2026' }, { on: { type: 'date', coerce: true } }).on,
    jsonSchema: item['~standard'].jsonSchema.input({ target: 'draft-07' }),
    mistake: explanationOfMistake(),
  };
}
