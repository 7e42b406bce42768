export { GET } from '../../facts/route';

export const runtime = 'edge';
