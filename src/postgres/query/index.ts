export type { Match } from './conditions.js';
export type { Delete } from './delete.js';
export type { ConflictTarget, Insert } from './insert.js';
export type { Direction } from './ordering.js';
export type { Query } from './query.js';
export type { Clause, Select } from './select.js';
export type { Params } from './template.js';
export type { Update } from './update.js';
