export { default } from '../../profile/page';

export const runtime = 'edge';
