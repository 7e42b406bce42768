export { POST } from '../../gifts/route';

export const runtime = 'edge';
