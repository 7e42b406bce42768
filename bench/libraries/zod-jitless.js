import * as z from 'zod';
import * as plain from './zod.js';

z.config({ jitless: true });

export const shapes = plain.shapes;
export const styles = { prepared: plain.styles.prepared, stripped: plain.styles.stripped };
