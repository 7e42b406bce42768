import { sink, valid } from './outcome.js';

/** Posts each input to a route whose body has this schema. A refusal gives the response's text. */
export async function postingTo(body, { plugin, refusal }) {
  // Imported here, so that the other workloads' processes do not hold it.
  const { default: Fastify } = await import('fastify');
  const app = Fastify();
  if (plugin) await app.register(plugin);
  app.post('/charges', { schema: { body } }, (request, reply) => {
    sink.output = request.body;
    reply.send({ received: true });
  });
  await app.ready();

  return async (payload) => {
    const response = await app.inject({ method: 'POST', url: '/charges', payload });
    if (response.statusCode === 200) return valid;
    if (response.statusCode === refusal) return [response.body];
    throw new Error(`Answered with ${response.statusCode}: ${response.body}`);
  };
}
