// Each provider's side of a request, behind a `fetch` that reaches no network.

const REPLIES = {
  anthropic: (text) => ({
    type: 'message',
    id: 'm',
    role: 'assistant',
    content: [{ type: 'text', text }],
    stop_reason: 'end_turn',
    usage: { input_tokens: 1, output_tokens: 1 },
  }),
  openai: (text) => ({
    id: 'r',
    object: 'response',
    created_at: 1,
    status: 'completed',
    output: [
      {
        type: 'message',
        id: 'm',
        role: 'assistant',
        content: [{ type: 'output_text', text, annotations: [] }],
      },
    ],
    usage: { input_tokens: 1, output_tokens: 1 },
  }),
  google: (text) => ({
    candidates: [{ content: { role: 'model', parts: [{ text }] }, finishReason: 'STOP' }],
  }),
};

/** Options for a client whose model answers with `value`. `sent` gets the body of its request. */
export function answering(provider, value) {
  const sent = {};
  const fetch = async (_url, { body }) => {
    Object.assign(sent, JSON.parse(body));
    return Response.json(REPLIES[provider](JSON.stringify(value)));
  };
  return { sent, options: { apiKey: 'none', baseURL: 'http://127.0.0.1', fetch } };
}
