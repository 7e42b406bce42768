// Searching a long list of choices for each member of a long list would take the product of the two.
import { choicesIn } from './enums.js';
import { ALIKE, type IndexedChoices, isComposite } from './equality.js';
import { isDate, isPlainObject, timeOf } from './kinds.js';

/** Searching this many is as quick as finding an index. */
export const FEW_CHOICES = 32;
/** Making an index costs about as much as this many searches. */
const SEARCHES_BEFORE_INDEX = 32;
/** Searches are noted only once they have come to this many choices, so a single one pays nothing. */
const NOTED_AT = 4096;

const SKETCHED_LEVELS = 3;
const SKETCHED_MEMBERS = 32;

/** Text that deeply equal values share, and that most others do not. */
function sketchOf(value: unknown, levels = SKETCHED_LEVELS): string {
  if (typeof value === 'string') return value.slice(0, 200);
  if (!isComposite(value)) return typeof value === 'function' ? '' : String(value);
  if (isDate(value)) return String(timeOf(value));
  // A schema does not copy instances, so they may change.
  if (levels === 0 || !(Array.isArray(value) || isPlainObject(value))) return '';
  const members = Array.isArray(value)
    ? [...value.slice(0, SKETCHED_MEMBERS)]
    : Object.keys(value)
        .sort()
        .slice(0, SKETCHED_MEMBERS)
        .map((key) => value[key]);
  return `[${members.map((member) => sketchOf(member, levels - 1))}]`;
}

class ChoiceIndex extends Set<unknown> implements IndexedChoices {
  #bySketch: Map<string, object[]> | undefined;

  [ALIKE](value: object): readonly object[] {
    this.#bySketch ??= this.#group();
    // Failing those, any other serves to find that the value is too deep to compare.
    const [other] = this.#bySketch.values();
    return this.#bySketch.get(sketchOf(value)) ?? other?.slice(0, 1) ?? [];
  }

  #group(): Map<string, object[]> {
    const groups = new Map<string, object[]>();
    for (const choice of this) {
      if (!isComposite(choice)) continue;
      const sketch = sketchOf(choice);
      if (!groups.get(sketch)?.push(choice)) groups.set(sketch, [choice]);
    }
    return groups;
  }
}

interface Usage {
  /** By these, a list that a callback adds to or takes from shows that it has changed. */
  readonly size: number | undefined;
  readonly last: unknown;
  searched: number;
  index: ChoiceIndex | undefined;
}

const usages = new WeakMap<object, Map<unknown, Usage>>();
let unnoted = 0;

/**
 * A list, `Set` or enum of choices in the form to search for `value`: an index, once that pays.
 * The index lasts as long as `holder`, which must end with the call unless the choices cannot change.
 */
export const searchable = (choices: unknown, holder: object, value?: unknown): unknown =>
  Array.isArray(choices) && choices.length <= FEW_CHOICES
    ? choices
    : indexIfBusy(choices, holder, value);

function indexIfBusy(choices: unknown, holder: object, value: unknown): unknown {
  const isList = Array.isArray(choices);
  const size = isList ? choices.length : (choices as Partial<Set<unknown>>).size;
  // A `Set` is its own index for all but objects.
  if (!isList && size !== undefined && !isComposite(value) && !isPlainObject(choices))
    return choices;
  const last: unknown = isList ? choices.at(-1) : undefined;
  const known = usages.get(holder)?.get(choices);
  const current = known?.size === size && Object.is(known?.last, last) ? known : undefined;
  if (current?.index) return current.index;

  const members = choicesIn(choices);
  const count = Array.isArray(members) ? members.length : (size as number);
  if (count > FEW_CHOICES) unnoted += count;
  if (unnoted < NOTED_AT) return members;
  const usage = current ?? { size, last, searched: 0, index: undefined };
  usages.set(holder, (usages.get(holder) ?? new Map()).set(choices, usage));
  usage.searched += Math.max(count, NOTED_AT);
  unnoted = 0;
  if (usage.searched > SEARCHES_BEFORE_INDEX * Math.max(count, NOTED_AT / 2)) {
    usage.index = new ChoiceIndex(members);
  }
  return members;
}
