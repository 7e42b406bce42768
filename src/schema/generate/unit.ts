import { FAILED } from '../interpret/outcome.js';
import { Scope } from '../interpret/scope.js';
import type { Key } from '../place.js';
import type { Field } from '../plan/field.js';
import type { Node } from '../plan/nodes.js';
import { bindingsOf, Slot } from '../plan/slot.js';
import { type Code, js, Program } from './code.js';
import type { Link } from './link.js';
import { slotVariable } from './match.js';

/** Where failures go, and what the code does after one. */
export interface Sink {
  /** An expression for the run, which may be made only then. */
  run(): Code;
  readonly failed: Code;
  /** A trial leaves at its first failure. */
  readonly isTrial: boolean;
  /** Set in a trial that can be run again, should the cause of its failure be wanted. */
  readonly isQuiet: boolean;
  /** In a trial: whether other rules enter the same containers. Only a call can tell, if `'maybe'`. */
  readonly isContested: boolean | 'maybe';
}

/** A key that is known now, or an expression for one that is known only in the call. */
export type Segment = Key | { readonly code: Code; readonly isIndex: boolean };

/** A container as the generator knows it. `settings` and `bindings` are the same in a whole function. */
export interface Frame {
  /** The variable that holds the container, and ends up holding its output. */
  readonly data: Code;
  /** An expression, so that a place is made only where it is needed. */
  readonly place: Code;
  /** The way from the top, if the function starts there and no secret may lie on it. */
  readonly path: readonly Segment[] | undefined;
  /** Whether other steps within this function describe the container too, or one around it. */
  readonly isShared: boolean;
  /** Counted from the function's own place. */
  readonly depth: number;
  readonly sink: Sink;
  /** The nodes being written out around this point. Meeting one again means recursion. */
  readonly enclosing: readonly Node[];
  /** A variable for the outcome of each field, should the object fail. */
  readonly outcomes?: Code | undefined;
  /** What `variants` has read: variables, or an expression for a `Tag` that may be `undefined`. */
  readonly tag?: { readonly sent: Code; readonly value: Code } | Code | undefined;
}

/** One field or member of a frame. */
export interface Spot {
  readonly frame: Frame;
  readonly field: Field;
  readonly key: Segment;
  readonly scope: Code;
  /** The variable that holds the prepared value, and ends up holding the output. */
  readonly value: Code;
  /** Whether `variants` prepared the value, by other rules than the field's. */
  readonly isTag?: boolean;
  /** The value's own place, where an `anyOf` around this field owns it. */
  readonly within?: Code | undefined;
  /** The prepared value of a declared sibling. */
  readonly sibling?: (name: string) => Code | undefined;
}

/** How the kinds reach each other. Passed along, since imports would form a cycle. */
export interface Emitters {
  field(unit: Unit, spot: Spot): Code;
  node(unit: Unit, node: Node, frame: Frame): Code;
  linkTo(node: Node, visitsBeforeCode: number): Link;
}

/** One generated function while it is written. */
export class Unit extends Program {
  /** The depth of the deepest container that the code enters. */
  depth = 0;
  /** Past this many fields the code is terse, since V8 does not optimise a function that is long. */
  fieldBudget = 40;
  /** Whether failures at a fixed path share one frozen list. Those of plain rules never do. */
  sharesPaths = false;
  /** How many more branches and alternatives are. They can multiply without end. */
  choiceBudget = 200;
  /** Whether the code strips or rejects keys, and so must know that no other rules name them. */
  closesObjects = false;
  #changes = 0;
  #userCalls = 0;
  readonly #values = new Map<object, Code>();

  constructor(
    readonly emit: Emitters,
    /** The template that the function itself compares rules with. */
    private readonly matched?: object | undefined,
  ) {
    super();
  }

  /** Notes that the code being written can replace a value. */
  noteChange(): void {
    this.#changes++;
  }

  noteUserCode(): void {
    this.#userCalls++;
  }

  /** Writes some code, and says what it can do. Most can replace no value, and need copy nothing. */
  watching<Written>(write: () => Written): {
    code: Written;
    canChange: boolean;
    callsUser: boolean;
  } {
    const [changes, userCalls] = [this.#changes, this.#userCalls];
    const code = write();
    return { code, canChange: this.#changes > changes, callsUser: this.#userCalls > userCalls };
  }

  /** A part of the plan: a constant, or what fills its slot. */
  part(part: unknown): Code {
    if (!(part instanceof Slot)) return this.constant(part);
    if (part.template === this.matched) return slotVariable(part.index);
    const values = this.#values.get(part.template) ?? this.name(js`values`);
    this.#values.set(part.template, values);
    return js`${values}[${part.index}]`;
  }

  /** Declares what {@link part} has used. */
  get slotValues(): Code[] {
    return [...this.#values].map(
      ([template, name]) =>
        js`const ${name} = ${this.constant(bindingsOf)}(${this.constant(template)}, bindings)?.values;`,
    );
  }

  key(key: Segment): Code {
    return typeof key === 'object' ? key.code : this.constant(key);
  }

  scope({ data, place }: Frame, prepared: Code = js``): Code {
    return js`new ${this.constant(Scope)}(${data}, ${place}, settings, bindings, ${prepared})`;
  }

  target({ field, key, scope, within }: Spot): Code {
    const more = within ? js`, within: ${within}` : js``;
    return js`{ field: ${this.constant(field)}, key: ${this.key(key)}, scope: ${scope}${more} }`;
  }

  /** Runs code that gives an `Outcome`. The output goes into the variable `output`, if one is given. */
  outcome(code: Code, { failed }: Sink, output?: Code): Code {
    if (output) this.noteChange();
    return js`if ((outcome = ${code}) === ${this.constant(FAILED)}) { ${failed} }
      ${output ? js`else ${output} = outcome;` : js``}`;
  }

  differs(one: Code, other: Code): Code {
    // Comparing objects takes V8 one instruction, and `Object.is` a call.
    return js`(typeof ${other} === "object" ? ${one} !== ${other} : ${other} === undefined ? ${one} !== undefined : !${this.constant(Object.is)}(${one}, ${other}))`;
  }
}
