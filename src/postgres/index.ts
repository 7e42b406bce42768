export type { Row, Statement } from './session.js';
