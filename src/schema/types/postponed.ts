/**
 * `Exact` once `Written` has been inferred, and `Meanwhile` until then.
 *
 * While it infers a call, TypeScript works out a context for every property of the argument from
 * the parameter's constraint. Were that `Exact`, it would be expanded for each field's name, only
 * to be thrown away. Callbacks are typed later, when `Written` is known.
 */
export type Postponed<Written, Exact, Meanwhile> = Choose<Gate<Written>, Exact, Meanwhile>;

/** Always `true`, but its constraint is `unknown`. */
type Gate<Written> = [Written] extends [unknown] ? true : unknown;

// The constraint of a distributive type is that type applied to its argument's constraint.
type Choose<Known, Exact, Meanwhile> = Known extends unknown
  ? unknown extends Known
    ? Meanwhile
    : Exact
  : never;
