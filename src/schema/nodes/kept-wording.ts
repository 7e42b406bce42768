import type { Refusal } from '../../values/refusal.js';
import type { Key } from '../run/place.js';
import type { Run } from '../run/run.js';
import type { Scope } from '../run/scope.js';
import { type Site, siteFor } from '../run/site.js';
import { failingOf, type RuleNode } from './rule.js';

/** Words a rule's failure once, where the message does not depend on the data. */
export class KeptWording {
  #site: Site | undefined | null = null;

  constructor(private readonly node: RuleNode) {}

  report(
    value: unknown,
    { place, settings }: Scope,
    key: Key,
    run: Run,
    verdict: false | Refusal,
  ): boolean {
    if (run.isTrial || run.stopped || key === undefined || place.notes) return false;
    if (this.#site === null) {
      const failing = failingOf(this.node);
      this.#site = failing && siteFor(failing);
    }
    this.#site?.reportIn(value, verdict, run, settings, place, key);
    return this.#site !== undefined;
  }
}
