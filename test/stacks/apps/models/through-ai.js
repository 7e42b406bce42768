// Prints the schemas that `ai` sends to each provider, and what it makes of the answer.
import { createAnthropic } from '@ai-sdk/anthropic';
import { createGoogleGenerativeAI } from '@ai-sdk/google';
import { createOpenAI } from '@ai-sdk/openai';
import { generateText, Output, tool } from 'ai';
import { toStandardJsonSchema } from 'paramguard/json-schema';
import { answering } from './providers.js';
import { answer, inputs, order } from './rules.js';

const PROVIDERS = {
  anthropic: {
    target: 'anthropic',
    modelOf: (options) => createAnthropic(options)('claude-sonnet-4-5'),
    toolsIn: ({ tools }) => tools.map((one) => one.input_schema),
    formatIn: (sent) => sent.output_config.format.schema,
  },
  openai: {
    target: 'openai-strict',
    modelOf: (options) => createOpenAI(options)('gpt-5'),
    toolsIn: ({ tools }) => tools.map((one) => one.parameters),
    formatIn: (sent) => sent.text.format.schema,
  },
  google: {
    target: 'gemini',
    modelOf: (options) => createGoogleGenerativeAI(options)('gemini-2.5-flash'),
    toolsIn: ({ tools }) =>
      tools[0].functionDeclarations.map((one) => one.parameters ?? one.parametersJsonSchema),
    formatIn: ({ generationConfig }) =>
      generationConfig.responseSchema ?? generationConfig.responseJsonSchema,
  },
};

const name = process.argv[2];
const { target, modelOf, toolsIn, formatIn } = PROVIDERS[name];

async function ask(request) {
  const { sent, options } = answering(name, answer);
  const result = await generateText({ model: modelOf(options), prompt: 'Order', ...request });
  return { sent, result };
}

const tools = Object.entries(inputs).map(([key, inputSchema]) => [key, tool({ inputSchema })]);
const withTools = await ask({ tools: Object.fromEntries(tools) });
const schema = toStandardJsonSchema(order, { target });
const structured = await ask({ output: Output.object({ schema }) });

console.log(
  JSON.stringify({
    tools: toolsIn(withTools.sent),
    format: formatIn(structured.sent),
    output: structured.result.output,
    warnings: [...withTools.result.warnings, ...structured.result.warnings],
  }),
);
