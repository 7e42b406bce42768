import type { Postponed } from './postponed.js';
import type { FieldFor, TailoredRules } from './rules.js';

/**
 * Lets TypeScript infer what was written before it has typed the callbacks inside. It infers
 * nothing from an object that holds an untyped callback, except key by key through a mapped type.
 */
type Outline<Written> = { [Key in keyof Written]: Written[Key] | Outline<Written[Key]> };

/**
 * The parameter of a function that takes rules, declared as
 * `<Written, const Given extends RulesFor<Written>>(rules: RulesArgument<Written, Given>)`.
 * `Written` is inferred first and types the callbacks; `Given` is then the exact rules.
 */
export type RulesArgument<Written, Given> = Argument<Written, Given, TailoredRules<Written>>;

/** `RulesArgument` for the rules of one field. */
export type FieldArgument<Written, Given> = Argument<Written, Given, FieldFor<Written>>;

type Argument<Written, Given, Accepted> = Postponed<
  Written,
  | NoInfer<Accepted>
  // Always `never`: these branches are there to be inferred from, not to accept anything.
  | ([Written] extends [unknown] ? never : Given)
  | ([Written] extends [unknown] ? never : Outline<Written>),
  Given
>;
