import { WARM_UP } from '../../src/schema/run/warm-up.js';
import { TEMPERATURES } from './warm.js';

Object.assign(WARM_UP, TEMPERATURES.hot);
