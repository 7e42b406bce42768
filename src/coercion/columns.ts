// In `id[]=1&caption[]=&id[]=2&caption[]=Lake` the lists are a table's columns. The blank is a
// cell, though it looks like the hidden input by which Rails starts a group of checkboxes.
import { ownField } from '../values/fields.js';
import { type Fields, isPlainObject } from '../values/kinds.js';
import { isTickedBox } from './booleans.js';
import type { ColumnWatch } from './forms.js';
import { hasHiddenBlank, markColumn } from './indexed.js';

interface Group {
  readonly fields: Fields;
  readonly key: string;
  readonly outer: Group | undefined;
}

const isGroup = (value: unknown): value is Fields => Array.isArray(value) || isPlainObject(value);

function stepsTo(group: Group): string[] {
  const steps: string[] = [];
  for (let at = group; at.outer; at = at.outer) steps.push(at.key);
  return steps.reverse();
}

/** Whether the value that the steps of a key lead to may be a list. */
export type IsList = (steps: readonly string[]) => boolean;

export function watchColumns(isList?: IsList): ColumnWatch {
  /** For a group, the key of each entry that it got, from its first blank on. */
  const arrivals = new Map<object, string[]>();
  // A parser's group is not looked into until the end.
  let mayHaveBlankRow = false;
  return {
    noteArrival(holder, key, earlier, value, isList) {
      if (earlier === '' || (isList && value === '') || isGroup(value)) mayHaveBlankRow = true;
      const keys = arrivals.get(holder);
      if (keys) keys.push(String(key));
      else if (value === '') arrivals.set(holder, [String(key)]);
    },
    mark(data, lists) {
      if (!mayHaveBlankRow) return;
      for (const [group, list] of lists) arrivals.set(list, arrivals.get(group) ?? []);
      markColumns(data, arrivals, isList);
    },
  };
}

/** Marks each list whose first blank may be a row's. Not recursive: the client picks the depth. */
function markColumns(
  data: Fields,
  arrivals: ReadonlyMap<object, readonly string[]>,
  isList: IsList | undefined,
): void {
  const groups = new Map<Fields, Group>([[data, { fields: data, key: '', outer: undefined }]]);
  for (const [fields, group] of groups) {
    const lists = new Map<string, unknown[]>();
    for (const key of Object.keys(fields)) {
      const value = ownField(fields, key);
      if (Array.isArray(value)) lists.set(key, value);
      if (isGroup(value) && !groups.has(value))
        groups.set(value, { fields: value, key, outer: group });
    }
    // A ticked box and its hidden input send two values, which are no rows.
    const isColumn = (key: string, list: unknown[]) =>
      list[0] !== '' && (!isTickedBox(list) || isList?.([...stepsTo(group), key]) === true);
    if (lists.size > 1) markAmong(lists, arrivals.get(fields) ?? [], isColumn);
  }
}

function markAmong(
  lists: ReadonlyMap<string, unknown[]>,
  arrivals: readonly string[],
  isColumn: (key: string, list: unknown[]) => boolean,
): void {
  const doubted = new Map([...lists].filter(([, list]) => list.length > 1 && hasHiddenBlank(list)));
  if (doubted.size === 0) return;
  const columns = new Map([...lists].filter(([key, list]) => isColumn(key, list)));
  const lengths = new Set(Array.from(columns.values(), (list) => list.length));
  for (const list of doubted.values()) if (lengths.has(list.length)) markColumn(list);

  // A list is a column too if another had an entry between its blank and its next member.
  const cellsAtBlank = new Map<string, number>();
  let cells = 0;
  for (const key of arrivals) {
    if (columns.has(key)) cells++;
    const list = doubted.get(key);
    if (!list) continue;
    if (!cellsAtBlank.has(key)) cellsAtBlank.set(key, cells);
    else {
      if (cellsAtBlank.get(key) !== cells) markColumn(list);
      doubted.delete(key);
    }
  }
}
