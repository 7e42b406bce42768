import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { everywhere, onServers } from './answers.js';
import { useStack } from './stack.js';

// Not wrangler 3, whose check for updates cannot be switched off. It has the same conditions.
describe.each(['4.173.1'])('Cloudflare Workers, with wrangler %s', (version) => {
  const stack = useStack('workers', [`wrangler@${version}`]);
  let url: string;
  beforeAll(async () => {
    await stack.run('wrangler', 'deploy', '--dry-run', '--outdir', 'built');
    const server = await stack.serve('node', 'serve.js');
    url = server.url;
    return server.stop;
  });

  test("a worker gets a server's build, with one set of registries", async () => {
    expect(await (await fetch(url)).json()).toEqual({ ...everywhere, ...onServers });
  });

  test('its bundle cannot generate code', () => {
    const bundle = readFileSync(join(stack.folder, 'built/worker.js'), 'utf8');
    expect(bundle).toContain('ValidationError');
    expect(bundle).not.toMatch(/\b(?:Function|eval)\(/);
  });

  test('the recipe reads a form, and answers bad JSON data with a 422', async () => {
    const form = new FormData();
    form.set('amount', '5');
    form.set('email', 'ada@example.com');
    const accepted = await fetch(url, { method: 'POST', body: form });
    expect(await accepted.json()).toEqual({ amount: 5, email: 'ada@example.com' });

    const headers = { 'content-type': 'application/json' };
    const refused = await fetch(url, { method: 'POST', headers, body: '{ "amount": 5 }' });
    expect(refused.status).toBe(422);
    expect(await refused.json()).toMatchObject({ errors: [{ pointer: '#/email' }] });
  });
});
