/** A "no" that names its cause, where the rule's usual wording would mislead. */
export class Refusal {
  constructor(
    /** The locale's phrase for the cause. */
    readonly phrase: string,
    /** The rule to report, if not the one that refused. */
    readonly rule?: string,
    /** The argument to report with that rule. */
    readonly arg?: unknown,
  ) {}
}

export const tooDeep = (maxDepth: number): Refusal => new Refusal('maxDepth', 'maxDepth', maxDepth);
