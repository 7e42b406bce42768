import { publish } from 'paramguard';
import { recordEvents } from 'paramguard/testing';

const recorder = recordEvents();
publish('paid', { amount: 5 });
console.log(recorder.received('paid', { with: { amount: 5 } }));
