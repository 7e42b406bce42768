import { describe, expect, test } from 'vitest';
import { breachesOf } from '../json-schema/providers.js';
import { useStack } from './stack.js';

const TARGETS = { anthropic: 'anthropic', openai: 'openai-strict', google: 'gemini' };
const FIELDS = ['by', 'mail', 'phone', 'terms', 'code', 'size', 'count', 'tags', 'to', 'pay'];
const OUTPUT = { by: 'phone', terms: true, size: 2, count: 1, to: { city: 'Oslo' }, pay: { v: 2 } };

const printedBy = async (stack, ...args) => JSON.parse(await stack.run('node', ...args));

describe.each([
  ['6.0.347', '3.0.146', '3.0.141', '3.0.152'],
  ['7.1.5', '4.0.119', '4.0.133', '4.0.137'],
])('ai %s', (ai, anthropic, openai, google) => {
  const stack = useStack('models', [
    `ai@${ai}`,
    `@ai-sdk/anthropic@${anthropic}`,
    `@ai-sdk/openai@${openai}`,
    `@ai-sdk/google@${google}`,
    'zod@4.6.7',
  ]);

  test.each(Object.keys(TARGETS))('sends %s what it takes', async (provider) => {
    const { tools, format, output, warnings } = await printedBy(stack, 'through-ai.js', provider);
    expect(warnings).toEqual([]);
    expect(tools).toHaveLength(4);
    expect(Object.keys(tools[0].properties)).toEqual(FIELDS);
    expect(Object.keys(format.properties)).toEqual(FIELDS);
    expect(output).toMatchObject(OUTPUT);
    expect(tools.flatMap((tool) => breachesOf(tool, 'tool'))).toEqual([]);
    // Google's provider may rewrite the schema in a dialect of OpenAPI, with `nullable`.
    expect(breachesOf(format, provider === 'google' ? 'tool' : TARGETS[provider])).toEqual([]);
  });
});

describe("the providers' own SDKs", () => {
  const stack = useStack('models', [
    '@anthropic-ai/sdk@1.25.0',
    'openai@6.49.0',
    '@google/genai@2.32.0',
  ]);

  test.each(Object.entries(TARGETS))('%s takes the target %s', async (provider, target) => {
    const { format, output } = await printedBy(stack, 'through-sdk.js', provider);
    expect(Object.keys(format.properties)).toEqual(FIELDS);
    expect(breachesOf(format, target)).toEqual([]);
    expect(output).toMatchObject(OUTPUT);
  });
});
