import { events } from 'paramguard';
import { sink } from '../outcome.js';
import * as unheard from './paramguard.js';

events.on('validation.failed', ({ failures }) => {
  sink.output = failures;
});

export const shapes = { charge: unheard.shapes.charge };
export const styles = { prepared: unheard.styles.prepared };
