// Plain rules may be new objects at each call, or old ones that have changed, so they are known by
// their structure. Each call compares them with a template, which yields the values for its slots;
// the template's plans then serve as a schema's do. Rules without a template are planned for one call.

import { revision } from '../../registry/revision.js';
import { BoundedCache } from '../../values/bounded-cache.js';
import { type Fields, isObject } from '../../values/kinds.js';
import type { Registries } from '../registries.js';
import type { CallResult } from '../result.js';
import type { Bindings } from '../run/slot.js';
import { WARM_UP } from '../run/warm-up.js';
import type { Settings } from '../settings.js';
import { deepHash, hashOfNames } from './hash.js';
import { Template } from './template.js';

interface Recognised extends Bindings {
  readonly template: Template;
}

/** In a template's weight: over a thousand rule sets of usual size. */
const CAPACITY = 40_000;
/** Templates with the same hash are tried in turn. */
const MAX_NAMESAKES = 16;
/** From this many, rules with the same top-level names are told apart by a deeper look. */
const CROWD = 3;
/** Calls to wait before rules that gave no template are tried again. */
const AFTER_MISTAKE = 5000;
const MAX_SIGHTED = 4096;

const NONE: readonly Template[] = [];
const unsighted = () => ({ count: 0 });

/** The templates of one set of registries. */
export class Templates {
  readonly #byNames = new Map<number, Template[]>();
  readonly #sightings = new BoundedCache<number, { count: number }>(MAX_SIGHTED);
  readonly #crowded = new Set<number>();
  #latest: Template | undefined;
  #weight = 0;
  #revision = -1;

  constructor(readonly registries: Registries) {}

  /** The result of a call, if the rules are those of the last one and their code is all it needs. */
  checkAsLatest(data: unknown, rules: unknown, settings: Settings): CallResult | undefined {
    return this.#latest?.direct?.check(data, settings, rules);
  }

  /** The same for other rules that are hot. */
  checkAsKnown(data: unknown, rules: unknown, settings: Settings): CallResult | undefined {
    if (this.#latest === undefined || !isObject(rules)) return undefined;
    for (const template of this.#namesakesOf(rules)) {
      const result = template.direct?.check(data, settings, rules);
      if (result === undefined) continue;
      this.#latest = template;
      return result;
    }
    return undefined;
  }

  #namesakesOf(rules: Fields): readonly Template[] {
    try {
      return this.#byNames.get(this.#hashOf(rules)) ?? NONE;
    } catch {
      // A getter among the rules. Planning tells of it, if a value gets that far.
      return NONE;
    }
  }

  recognise(rules: Fields, mayGenerate: boolean): Recognised | undefined {
    if (this.#revision !== revision.ofCode) this.#clear();
    try {
      const latest = this.#latest;
      const values = latest?.match(rules);
      const found = values ? bound(latest as Template, rules, values) : this.#search(rules);
      if (mayGenerate) found?.template.warm();
      return found;
    } catch {
      // A mistake, or a getter that throws. Planning tells of it, if a value gets that far.
      return undefined;
    }
  }

  #search(rules: Fields): Recognised | undefined {
    const hash = this.#hashOf(rules);
    const namesakes = this.#byNames.get(hash) ?? NONE;
    for (const template of namesakes) {
      const values = template === this.#latest ? undefined : template.match(rules);
      if (!values) continue;
      this.#latest = template;
      return bound(template, rules, values);
    }
    const sightings = this.#sightings.get(hash, unsighted);
    // Where each new template pushes out another, making them must stay a small part of the work.
    const patience = namesakes.length < MAX_NAMESAKES ? 1 : 8;
    if (++sightings.count < WARM_UP.sightings * patience) return undefined;
    sightings.count = -AFTER_MISTAKE;
    const added = this.#add(rules, hash);
    if (added) sightings.count = 0;
    return added;
  }

  #hashOf(rules: Fields): number {
    const hash = hashOfNames(rules);
    return this.#crowded.has(hash) ? deepHash(rules) : hash;
  }

  #add(rules: Fields, hash: number): Recognised | undefined {
    const template = new Template(rules, this, this.registries);
    const values = template.match(rules);
    if (!values) return undefined;
    if (this.#weight > CAPACITY) this.#clear();
    this.#weight += template.weight;
    const others = this.#byNames.get(hash)?.slice(0, MAX_NAMESAKES - 1) ?? [];
    this.#byNames.set(hash, [template, ...others]);
    // Those that are filed so far get new templates under their deeper hash.
    if (others.length >= CROWD && hash === hashOfNames(rules)) this.#crowded.add(hash);
    this.#latest = template;
    return bound(template, rules, values);
  }

  #clear(): void {
    this.#byNames.clear();
    this.#crowded.clear();
    this.#sightings.clear();
    this.#latest = undefined;
    this.#weight = 0;
    this.#revision = revision.ofCode;
  }
}

const bound = (template: Template, rules: Fields, values: unknown[]): Recognised => ({
  template,
  rules,
  values,
  outer: undefined,
});
