import { expect, test } from 'vitest';
import { checking, useProjects } from './project.js';

const { bundle } = useProjects();

test.each(['concurrency: 0', 'maxFailures: -1', 'maxDepth: NaN', "maxDepth: '5'"])(
  'a compiled schema refuses the limit %s',
  async (option) => {
    const { run, isFull } = await bundle({
      'main.js': checking(`const s = schema({ a: {} }); s.validate({}, { ${option} });`),
    });
    expect(isFull()).toBe(false);
    expect(run).toThrow(`option ${option.split(':')[0]} takes a whole number from 1`);
  },
);

test('a compiled schema calls a misspelt option unknown', async () => {
  const { run, isFull } = await bundle({
    'main.js': checking('const s = schema({ a: {} }); s.validate({}, { abortEarli: true });'),
  });
  expect(isFull()).toBe(false);
  expect(run).toThrow('unknown option "abortEarli"');
});
