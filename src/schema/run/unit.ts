// What the emitters in ../nodes/ write with. Generated code decides whether a value passes. Wording a
// failure, and whatever else is rare, it leaves to the node's own `check`.

import type { Settings } from '../settings.js';
import { type Code, js, Program } from './code.js';
import { CHANGES, may, nodesAt, READS_SIBLINGS, WAITS } from './facts.js';
import { type Node, ValueNode } from './node.js';
import { FAILED, type Outcome, Pending } from './outcome.js';
import type { Key, Place } from './place.js';
import type { Run } from './run.js';
import { Scope, type Tag } from './scope.js';
import { IMPLIED_RULES, isFixedFor } from './site.js';
import { type Bindings, bindingsOf, Slot } from './slot.js';

/** Where failures go, and what the code does after one. */
export interface Sink {
  /** An expression for the run, which may be made only then. */
  run(): Code;
  readonly failed: Code;
  /** A trial leaves at its first failure. */
  readonly isTrial: boolean;
  /** Whether what it loses counts, as in the choice among alternatives. */
  readonly isWeighed: boolean;
  /** Set in a trial that can be run again, should the cause of its failure be wanted. */
  readonly isQuiet: boolean;
  /** Whether the run has a contest. Only a call can tell, if `'maybe'`. */
  readonly isContested: boolean | 'maybe';
}

/** A key that is known now, or an expression for one that is known only in the call. */
export type Segment = Key | { readonly code: Code; readonly isIndex: boolean };

/** A scope as the generator knows it. `settings` and `bindings` are the same in a whole function. */
export interface Frame {
  /** The variable that holds the container. */
  readonly data: Code;
  /** An expression, so that a place is made only where it is needed. */
  readonly place: Code;
  /** The place itself, if it is the same in every call. */
  readonly fixed: Place | undefined;
  /** The way from the top, if the function starts there. */
  readonly path: readonly Segment[] | undefined;
  /** Counted from the function's own place. */
  readonly depth: number;
  readonly sink: Sink;
  /** The containers being written out around this point. Meeting one again means recursion. */
  readonly enclosing: readonly Node[];
  /** Whether a value further out may lend its wording to the container itself. */
  readonly isOwned: boolean;
  /** A variable for the outcome of each field, should the object fail. If it waits, that is a list. */
  readonly outcomes?: Code | undefined;
  /** What `variants` has read: variables, or an expression for a `Tag` that may be `undefined`. */
  readonly tag?: { readonly sent: Code; readonly value: Code } | Code | undefined;
  /** Set among an object's fields. */
  readonly fields?: FieldsInCode | undefined;
}

interface FieldsInCode {
  /** The variable for the scope that has the fields as they were read. It is made only if this is called. */
  scope(): Code;
  readonly place: Code;
  /** A sibling's value, if reading it was all that prepares it. */
  plainValue(name: string): Code | undefined;
  readonly mayBeLeftOut: boolean;
  /** Whether user code would be shown the object as it was sent, and so needs no fields as read. */
  readonly areAsSent: boolean;
}

/** The arguments of a node's `check`. */
export interface Spot {
  readonly frame: Frame;
  readonly key: Segment;
  /** The variable that holds the value, and ends up holding the output. */
  readonly value: Code;
}

/** Gives `undefined` to have the code call the node's `check`. */
export type Emitter<Kind extends Node> = (node: Kind, spot: Spot, unit: Unit) => Code | undefined;

/** The function that runs one container's node. */
export type NodeCode = (
  value: unknown,
  run: Run,
  place: Place,
  settings: Settings,
  bindings: Bindings | undefined,
  tag: Tag | undefined,
) => Outcome;

/** How code calls a container's node that it does not write out. Each function is made when needed. */
export interface Link {
  run: NodeCode;
  /** The same in a trial, which is written otherwise. */
  trial: NodeCode;
  /** The same in an async call. */
  waiting: NodeCode;
}

/** What `../generate/` lends to the emitters, which cannot import each other. */
export interface Kinds {
  emit(node: Node, spot: Spot, unit: Unit): Code | undefined;
  /** An expression for what a node's reader gives. */
  emitRead(node: ValueNode, sent: Code, frame: Frame, key: Segment, unit: Unit): Code;
  linkTo(node: Node, visitsBeforeCode: number): Link;
}

export const slotVariable = (index: number): Code => js`slot${index}`;

const MAX_TERSE_FIELDS = 100;

/** One generated function while it is written. */
export class Unit extends Program {
  /** The depth of the deepest container that the code enters. */
  depth = 0;
  /** Past this many fields the code is terse, since V8 does not optimise a function that is long. */
  fieldBudget = 40;
  /** How many more branches and alternatives are written out. They can multiply without end. */
  choiceBudget = 200;
  readonly #declarations: Code[] = [];
  readonly #values = new Map<object, Code>();
  /** For some rules, the variable that {@link passedBy} made. */
  readonly passed = new Map<Node, Code>();

  constructor(
    readonly kinds: Kinds,
    /**
     * Whether it serves async calls. There, code that ends with a pending outcome leaves that in the
     * variable `pending`, and the pipe or container around it takes it from there.
     */
    readonly waits: boolean,
    /** The template that the function itself compares rules with. */
    private readonly matched?: object | undefined,
  ) {
    super();
  }

  emit(node: Node, spot: Spot): Code {
    return this.kinds.emit(node, spot, this) ?? this.byCheck(node, spot);
  }

  /** Whether the code for a node may leave a pending outcome. */
  mayWait(node: Node): boolean {
    return this.waits && may(node, WAITS);
  }

  /** Declares the variable `value` for what is read of `sent`, and checks it. */
  emitValue(node: ValueNode, sent: Code, spot: Spot): Code {
    const read = this.kinds.emitRead(node, sent, spot.frame, spot.key, this);
    return js`let ${spot.value} = ${read}; ${this.emit(node, spot)}`;
  }

  /** Calls the node's own `check`. `needsFields` is asked of its facts and messages unless it is given. */
  byCheck(node: Node, spot: Spot, needsFields = readsFields(node)): Code {
    const call = js`${this.constant(node)}.check(${this.args(spot, needsFields)})`;
    return this.outcome(call, spot.frame.sink, may(node, CHANGES) ? spot.value : undefined);
  }

  /** The arguments of `check`. */
  args({ frame, key, value }: Spot, needsFields: boolean): Code {
    return js`${value}, ${this.scope(frame, needsFields)}, ${this.key(key)}, ${frame.sink.run()}`;
  }

  scope(frame: Frame, needsFields = false): Code {
    const { data, place, fields } = frame;
    if (fields && needsFields) {
      return place === fields.place ? fields.scope() : js`${fields.scope()}.at(${place})`;
    }
    const tag = frame.tag && !fields ? js`, ${this.tag(frame)}` : js``;
    return js`new ${this.constant(Scope)}(${data}, ${place}, settings, bindings${tag})`;
  }

  tag({ tag }: Frame): Code {
    return typeof tag === 'object'
      ? js`{ sent: ${tag.sent}, value: ${tag.value} }`
      : (tag ?? js`undefined`);
  }

  canWriteOut(node: Node, { enclosing }: Frame): boolean {
    // A function of its own would cost a small container more than it spares.
    const isSmall = (node.contents?.members.length ?? Infinity) <= 4;
    return this.fieldBudget > (isSmall ? -MAX_TERSE_FIELDS : 0) && !enclosing.includes(node);
  }

  /** Runs a container's node on the frame's data: in place, or by a call. */
  container(node: Node, frame: Frame): Code {
    if (!this.canWriteOut(node, frame)) return this.call(this.link(node), frame);
    const inner = { ...frame, enclosing: [...frame.enclosing, node] };
    return js`{ ${this.emit(node, { frame: inner, key: undefined, value: frame.data })} }`;
  }

  link(node: Node): Code {
    return this.constant(this.kinds.linkTo(node, 0));
  }

  call(link: Code, frame: Frame, { settings = js`settings`, bindings = js`bindings` } = {}): Code {
    const { data, place, sink } = frame;
    const way = sink.isTrial ? js`trial` : this.waits ? js`waiting` : js`run`;
    const call = js`${link}.${way}(${data}, ${sink.run()}, ${place}, ${settings}, ${bindings}, ${this.tag(frame)})`;
    return this.outcome(call, sink, data);
  }

  /** A part of the rules: a constant, or what fills its slot. */
  part(part: unknown): Code {
    if (!(part instanceof Slot)) return this.constant(part);
    if (part.template === this.matched) return slotVariable(part.index);
    const values = this.#values.get(part.template) ?? this.name(js`values`);
    this.#values.set(part.template, values);
    return js`${values}[${part.index}]`;
  }

  /** A variable for the rules that fill a template's slots. If none do, no rules equal it. */
  rulesBoundTo(template: object): Code {
    const [name, own] = [this.name(js`bound`), this.constant(template)];
    this.#declarations.push(
      js`const ${name} = bindings?.template === ${own} ? bindings.rules : ${own};`,
    );
    return name;
  }

  /** A variable for a value that a reader knows to pass a rule, which then need not test it. */
  passedBy(rule: Node): Code {
    const known = this.passed.get(rule);
    if (known) return known;
    const name = this.name(js`passed`);
    this.passed.set(rule, name);
    // No value equals `NaN`.
    this.#declarations.push(js`let ${name} = NaN;`);
    return name;
  }

  /** Declares the variables that serve the whole function. */
  get declarations(): Code[] {
    const values = [...this.#values].map(
      ([template, name]) =>
        js`const ${name} = ${this.constant(bindingsOf)}(${this.constant(template)}, bindings)?.values;`,
    );
    return [...values, ...this.#declarations];
  }

  key(key: Segment): Code {
    return typeof key === 'object' ? key.code : this.constant(key);
  }

  /** Runs code that gives an `Outcome`. The output goes into the variable `output`, if one is given. */
  outcome(code: Code, { failed, isTrial }: Sink, output?: Code): Code {
    // What is still under way when the run stops needs no heir: the call waits for it anyway.
    const ifPending = js`else if (outcome instanceof ${this.constant(Pending)}) {
      if (run.stopped) { ${failed} }
      pending = outcome;
    }`;
    return js`if ((outcome = ${code}) === ${this.constant(FAILED)}) { ${failed} }
      ${this.waits && !isTrial ? ifPending : js``}
      ${output ? js`else ${output} = outcome;` : js``}`;
  }

  differs(one: Code, other: Code): Code {
    // Comparing objects or text takes V8 one instruction, and `Object.is` a call.
    return js`(typeof ${other} === "string" ? typeof ${one} !== "string" || ${one} !== ${other} : typeof ${other} === "object" ? ${one} !== ${other} : ${other} === undefined ? ${one} !== undefined : !${this.constant(Object.is)}(${one}, ${other}))`;
  }

  /** The same for the output of a node. What it lets through as a container needs no `Object.is`. */
  differsFor({ kind, voice }: ValueNode, output: Code, sent: Code): Code {
    const isContainer = kind === 'presence' && (voice.type === 'object' || voice.type === 'array');
    return isContainer ? js`${output} !== ${sent}` : this.differs(output, sent);
  }

  isObject(value: Code): Code {
    return js`(typeof ${value} === "object" && ${value} !== null && !${this.constant(Array.isArray)}(${value}))`;
  }

  hasTag(value: Code): Code {
    return js`(${value}[${this.constant(Symbol.toStringTag)}] !== undefined)`;
  }
}

/** Whether checking a node, or wording its failures, may look at the value's siblings. */
export function readsFields(start: Node): boolean {
  return [...nodesAt(start)].some((node) => {
    const { voice, name } = node as Partial<ValueNode & { name: string }>;
    const rules = node instanceof ValueNode || !name ? IMPLIED_RULES : [name, ...IMPLIED_RULES];
    return (
      (node.traits & READS_SIBLINGS) !== 0 || (voice !== undefined && !isFixedFor(voice, rules))
    );
  });
}
