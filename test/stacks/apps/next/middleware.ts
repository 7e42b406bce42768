import { facts } from './facts';

export const config = { matcher: '/middleware/facts' };

export const middleware = () => Response.json(facts());
