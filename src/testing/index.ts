export { anEventId } from './event-id.js';
export { type Recorder, recordEvents } from './recorder.js';
export { type EventDescription, type EventSequence, published } from './sequence.js';
