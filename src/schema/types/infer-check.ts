/** What a `check`, or a list of them, proves with type predicates: `unknown` if nothing. */
type Guarded<Check> = Check extends ((value: never, ...rest: never) => unknown) | undefined
  ? Predicate<Check>
  : Check extends readonly [infer First, ...infer Rest]
    ? Predicate<First> & Guarded<Rest>
    : unknown;

type Predicate<Check> = Check extends (value: infer Value, ...rest: never[]) => unknown
  ? Check extends Guard<Value, infer Proven>
    ? Proven
    : unknown
  : unknown;

type Guard<Value, Proven extends Value> = (value: Value, ...rest: never[]) => value is Proven;

/** `Value` once it has passed `Check`. */
export type Narrowed<Value, Check> =
  unknown extends Guarded<Check> ? Value : Overlap<Value, Guarded<Check>>;

type Overlap<Value, Proven> = [Value] extends [Proven]
  ? Value
  : [Proven] extends [Value]
    ? WithoutAny<Proven>
    : Value & WithoutAny<Proven>;

// `Array.isArray` proves `any[]`.
type WithoutAny<Proven> = Proven extends unknown[]
  ? unknown[] extends Proven
    ? unknown[]
    : Proven
  : Proven;
