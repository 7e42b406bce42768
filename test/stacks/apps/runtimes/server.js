import { strictSchema } from 'paramguard';
import { validateBody, withValidation } from 'paramguard/http';

const upload = strictSchema({ report: 'file', cover: 'file?' });

const fetch = withValidation(async (request) => {
  const { report, cover } = await validateBody(request, upload);
  return Response.json({ report: report.name, cover: cover?.name });
});

const place = { hostname: '127.0.0.1', port: 0 };
if (globalThis.Bun) console.log(`${globalThis.Bun.serve({ ...place, fetch }).url}`);
else globalThis.Deno.serve(place, fetch);
