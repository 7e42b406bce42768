import { expect, test } from 'vitest';

// Without this, a flag that failed to reach the workers would leave both runs on the same path.
test(`code generation is ${process.env.CODE_GENERATION} in this run`, () => {
  const generate = () => new Function('return 1')();
  if (process.env.CODE_GENERATION === 'forbidden') expect(generate).toThrow(EvalError);
  else expect(generate()).toBe(1);
});
