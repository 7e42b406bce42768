// Prints the schema that a provider's own SDK sends for its target, and the answer once validated.
import Anthropic from '@anthropic-ai/sdk';
import { betaStandardSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/beta/standard-schema';
import { GoogleGenAI } from '@google/genai';
import OpenAI from 'openai';
import { standardTextFormat } from 'openai/helpers/standard-schema';
import { toJsonSchema, toStandardJsonSchema } from 'paramguard/json-schema';
import { answering } from './providers.js';
import { answer, order } from './rules.js';

const name = process.argv[2];
const { sent, options } = answering(name, answer);

const CALLS = {
  async anthropic() {
    const schema = toStandardJsonSchema(order, { target: 'anthropic' });
    const { parsed_output: output } = await new Anthropic(options).beta.messages.parse({
      model: 'any',
      max_tokens: 100,
      messages: [{ role: 'user', content: 'Order' }],
      output_config: { format: betaStandardSchemaOutputFormat(schema) },
    });
    return { format: sent.output_config.format.schema, output };
  },
  async openai() {
    const schema = toStandardJsonSchema(order, { target: 'openai-strict' });
    const { output_parsed: output } = await new OpenAI(options).responses.parse({
      model: 'any',
      input: 'Order',
      text: { format: standardTextFormat(schema, 'order') },
    });
    return { format: sent.text.format.schema, output };
  },
  async google() {
    globalThis.fetch = options.fetch;
    const { apiKey, baseURL: baseUrl } = options;
    const { models } = new GoogleGenAI({ apiKey, httpOptions: { baseUrl } });
    const responseJsonSchema = toJsonSchema(order, { target: 'gemini' });
    const { text } = await models.generateContent({
      model: 'any',
      contents: 'Order',
      config: { responseMimeType: 'application/json', responseJsonSchema },
    });
    const output = order.validate(JSON.parse(text));
    return { format: sent.generationConfig.responseJsonSchema, output };
  },
};

console.log(JSON.stringify(await CALLS[name]()));
