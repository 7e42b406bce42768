export type { DatabaseClient } from './connection/clients.js';
export { connect, type Database, type Transaction } from './database.js';
export type { Row, Statement } from './session.js';
