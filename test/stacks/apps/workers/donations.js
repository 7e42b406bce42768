import { strictSchema } from 'paramguard';
import { validateBody, withValidation } from 'paramguard/http';

const donation = strictSchema({ amount: { type: 'integer', min: 1 }, email: 'email' });

export default {
  fetch: withValidation(async (request) => Response.json(await validateBody(request, donation))),
};
