import { WARM_UP } from '../../src/schema/recognise/warm-up.js';
import { TEMPERATURES } from './warm.js';

Object.assign(WARM_UP, TEMPERATURES.hot);
