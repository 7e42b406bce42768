// The data of each shape, with its near misses.

export * from './inputs/callbacks.js';
export * from './inputs/charge.js';
export * from './inputs/dates.js';
export * from './inputs/money.js';
export * from './inputs/order.js';
export * from './inputs/product.js';
export * from './inputs/profile.js';
export * from './inputs/query.js';
export * from './inputs/reading.js';
export * from './inputs/record.js';
export * from './inputs/rows.js';
export * from './inputs/signup.js';
export * from './inputs/support.js';
export * from './inputs/tree.js';
export * from './inputs/union.js';
export * from './inputs/unseen.js';
