import { copyData } from '../../values/copy.js';
import { writeField } from '../../values/fields.js';
import type { Row, Session } from '../session.js';
import { changesIn } from './stored-values.js';

/** What it takes to undo a write that is not committed yet. */
interface Checkpoint {
  readonly stored: Row | undefined;
  /** The changes that were unsaved, as they were given: before any `transform`. */
  readonly changes: Row;
}

const copyOf = (row: Row | undefined) => copyData(row) as Row | undefined;

/** A record's attributes and its row, kept in step with commits and rollbacks. */
export class RecordState {
  /** The row as the database has it, or last had it. */
  stored: Row | undefined;
  isRemoved = false;
  /** How many rollbacks it has been through. */
  rollbacks = 0;
  /** For each field, the last rollback that made its change unsaved again. */
  readonly #undoneBy = new Map<string, number>();
  /** The attributes as the last write left them. What differs from them is the user's doing. */
  #settled: Row | undefined;
  #checkpoints: Checkpoint[] = [];

  constructor(public attributes: Row) {}

  /** Takes a row in place, since the phases of an event share the attributes as their data. */
  load(row: Row): void {
    for (const name of Object.keys(this.attributes)) delete this.attributes[name];
    for (const [name, value] of Object.entries(row)) writeField(this.attributes, name, value);
    this.stored = copyOf(row);
    this.#settled = this.stored;
  }

  /** Runs a write. If it is rolled back, now or later, its changes become unsaved again. */
  async track(session: Session, write: () => Promise<void>): Promise<void> {
    const changes = copyOf(changesIn(this.attributes, this.#settled)) as Row;
    const checkpoint = { stored: this.stored, changes };
    this.#checkpoints.push(checkpoint);
    session.afterRollback(() => this.#restore(checkpoint));
    session.afterEnd(() => {
      this.#checkpoints = this.#checkpoints.filter((other) => other !== checkpoint);
    });
    try {
      await write();
    } catch (error) {
      // Or the next attempt would take transformed values for input.
      this.#settled = copyOf(this.attributes);
      throw error;
    }
  }

  /**
   * Runs a write that was asked for after `rollbacks` rollbacks. What later ones have undone was
   * another caller's, so it stays unsaved unless `given` names it.
   */
  async withoutUndone<Value>(
    rollbacks: number,
    given: Row,
    write: () => Promise<Value>,
  ): Promise<Value> {
    const { stored } = this;
    if (!stored || rollbacks === this.rollbacks) return write();
    const undone = Object.entries(changesIn(this.attributes, stored)).filter(
      ([name]) => (this.#undoneBy.get(name) ?? 0) > rollbacks && given[name] === undefined,
    );
    const asStored = undone.map(([name]) => [name, copyData(stored[name])]);
    this.attributes = { ...this.attributes, ...Object.fromEntries(asStored) };
    try {
      return await write();
    } finally {
      this.attributes = { ...this.attributes, ...Object.fromEntries(undone) };
    }
  }

  #restore(checkpoint: Checkpoint): void {
    const index = this.#checkpoints.indexOf(checkpoint);
    if (index < 0) return;
    const undone = this.#checkpoints.splice(index).map(({ changes }) => changes);
    this.rollbacks++;
    for (const name of undone.flatMap(Object.keys)) this.#undoneBy.set(name, this.rollbacks);
    const layers = [
      copyOf(checkpoint.stored),
      ...undone,
      changesIn(this.attributes, this.#settled),
    ];
    this.attributes = Object.fromEntries(layers.flatMap((layer) => Object.entries(layer ?? {})));
    this.stored = checkpoint.stored;
    this.#settled = checkpoint.stored;
    this.isRemoved = false;
  }
}
