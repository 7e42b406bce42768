import fc from 'fast-check';
import { RuleError, safeValidate } from 'paramguard';
import { toJsonSchema } from 'paramguard/json-schema';
import { expect, test } from 'vitest';
import { assertProperty } from '../support/properties.js';
import { compile, TARGETS } from './ajv.js';
import { scenario } from './scenarios.js';

function isExact(rules, options) {
  try {
    return Boolean(toJsonSchema(rules, options));
  } catch (error) {
    if (error instanceof RuleError && error.message.includes('no exact form')) return false;
    throw error;
  }
}

const hasPadding = (data) => /" | "/.test(JSON.stringify(data));

test.each(['draft-2020-12', 'openapi-3.0'])(
  'the readable style passes what the rules pass, on %s',
  (target) => {
    let passed = 0;
    const check = ({ rules, options, samples }) => {
      const readable = toJsonSchema(rules, { ...options, target, style: 'readable' });
      const text = JSON.stringify(readable, (key, value) =>
        key === 'format' || key === 'discriminator' ? undefined : value,
      );
      const passes = compile(JSON.parse(text), target);
      const written = JSON.stringify(rules, (_, value) => value?.rules ?? value);
      if (JSON.stringify([rules, written]).includes('coerce')) return;
      for (const data of samples) {
        if (
          !safeValidate(data, rules, options).ok ||
          (hasPadding(data) && written.includes('trim'))
        )
          continue;
        if (!passes(data)) throw new Error(JSON.stringify({ data, readable }));
        passed++;
      }
    };
    assertProperty(fc.noShrink(scenario), check, 150);
    expect(passed).toBeGreaterThan(1000);
  },
  120_000,
);

test.each(TARGETS)('ajv agrees with the rules on %s', (target) => {
  const counts = { passed: 0, failed: 0, omitted: 0 };
  const check = ({ rules, options, samples }) => {
    const exact = isExact(rules, { ...options, target });
    const [input, output] = ['input', 'output'].map((io) =>
      compile(toJsonSchema(rules, { ...options, target, io, unrepresentable: 'omit' }), target),
    );
    for (const data of samples) {
      const result = safeValidate(data, rules, options);
      const report = (side, value) => {
        throw new Error(JSON.stringify({ ok: result.ok, data, value, schema: side.schema }));
      };
      if ((exact || result.ok) && input(data) !== result.ok) report(input);
      if (result.ok && !output(JSON.parse(JSON.stringify(result.output))))
        report(output, result.output);
      counts[exact ? (result.ok ? 'passed' : 'failed') : 'omitted']++;
    }
  };
  assertProperty(fc.noShrink(scenario), check, 120);
  const total = counts.passed + counts.failed + counts.omitted;
  for (const count of Object.values(counts)) expect(count / total).toBeGreaterThan(0.15);
});
