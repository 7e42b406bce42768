import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import express from 'express';
import { validationErrorHandler } from 'paramguard/express';
import { ValidationError, validate } from 'paramguard/lite';
import paramguard from 'paramguard/plugin';
import { donation, languages } from './rules.js';
import { texts } from './texts.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const policy = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
const closedCampaigns = new Set(['roof']);

const { PORT } = validate(
  process.env,
  { PORT: { type: 'integer', inRange: [0, 65_535], default: 3000 } },
  { coerce: true, unknown: 'strip' },
);

// Bundled at start-up, so that the example needs no build step of its own.
const { outputFiles } = await build({
  entryPoints: [here('client.js')],
  bundle: true,
  format: 'esm',
  minify: true,
  // With `strict`, a schema that would need the full library in the page stops the build.
  plugins: [paramguard.esbuild({ strict: true })],
  write: false,
});

const app = express();
app.use((_request, response, next) => {
  response.set('Content-Security-Policy', policy);
  next();
});
app.use(express.static(here('public')));
app.get('/client.js', (_request, response) => response.type('js').send(outputFiles[0].text));

app.post('/donations', express.urlencoded(), (request, response) => {
  // The form names its language, because that decides whether "1.000" is one or a thousand.
  const { language } = validate(request.body, {
    language: { required: true, type: 'string', includedIn: languages },
  });
  const gift = donation[language].validate(request.body);

  // Only the server knows this.
  if (closedCampaigns.has(gift.campaign)) {
    throw new ValidationError(texts[language].campaignOpen, {
      key: 'campaign',
      rule: 'campaignOpen',
    });
  }
  response.status(201).json(gift);
});
app.use(validationErrorHandler());

const server = app.listen(PORT, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`The donation form is at http://127.0.0.1:${server.address().port}/`);
});
