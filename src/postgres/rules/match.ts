import { isMissing, listOf } from '../../values/kinds.js';
import type { Row } from '../session.js';
import { type ColumnValues, itemOf } from './column-values.js';

/** The values that one column may hold. */
export interface Allowed extends ColumnValues {
  readonly orNull: boolean;
}

/** Rows in which each column holds one of its values. */
export type Match = readonly Allowed[];

export const matchOf = (values: Readonly<Row>): Match =>
  Object.entries(values).map(([column, value]) => ({
    column,
    items: listOf(value).flatMap((member) => itemOf(member) ?? []),
    orNull: listOf(value).some(isMissing),
  }));

export const columnsOf = (match: Match): string[] => match.map(({ column }) => column);

export const areSame = (one: Allowed, other: Allowed | undefined): boolean =>
  one === other ||
  (one.orNull === other?.orNull &&
    one.items.length === other.items.length &&
    one.items.every((item, at) => item.valueOf() === other.items[at]?.valueOf()));
