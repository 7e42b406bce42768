import { strictSchema } from 'paramguard';
import { validateBody, withValidation } from 'paramguard/http';

const gift = strictSchema({ amount: { type: 'integer', min: 1 } });

export const POST = withValidation(async (request: Request) => {
  const { amount } = await validateBody(request, gift);
  return Response.json({ cents: amount * 100 });
});
