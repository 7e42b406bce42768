import type {
  DomainEvent,
  Listener,
  ListenerOptions,
  ReplacingOptions,
  Subscription,
} from '../../events/types.js';
import type { Infer, Whole } from './infer.js';
import type { Coercion, OptionsFor } from './options.js';
import type { RulesFor } from './rules.js';
import type { RulesArgument } from './rules-argument.js';

/** Adds a listener for one type of domain event. */
interface SubscribeToType<Data, Event> {
  (listener: Listener<Data, Event>, options?: ListenerOptions<Data, Event>): Subscription;
  <Given>(
    listener: Listener<Given, Event>,
    options: ReplacingOptions<Data, Event, Given>,
  ): Subscription;
}

/** A type of domain event with rules for its payload. */
export interface EventDefinition<Type extends string = string, Data = unknown, Input = Data> {
  readonly type: Type;
  /** Listens in the first phase. */
  readonly before: SubscribeToType<Data, DomainEvent<Data, Type>>;
  /** Listens in the main phase. */
  readonly on: SubscribeToType<Data, DomainEvent<Data, Type>>;
  /** Listens in the last phase. */
  readonly after: SubscribeToType<Data, DomainEvent<Data, Type>>;
  /** `on` with `{ once: true }`. */
  readonly once: SubscribeToType<Data, DomainEvent<Data, Type>>;
  /** Emits the event on `events` and returns it. A bad payload throws a `ValidationError`. */
  publish(data: Input): DomainEvent<Data, Type>;
}

/** The type of `defineEvent`. It takes the options that leave the payload's type as the rules say. */
export type DefineEvent = <Type extends string, Written, const Given extends RulesFor<Written>>(
  type: Type,
  rules: RulesArgument<Written, Given>,
  options?: OptionsFor<false, Coercion, never, never>,
) => EventDefinition<Type, Infer<Given>, Whole<Given, 'input'>>;
