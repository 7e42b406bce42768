import { facts } from '../../facts';

export const GET = () => Response.json(facts());
