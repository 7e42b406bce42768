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

  #restore(checkpoint: Checkpoint): void {
    const index = this.#checkpoints.indexOf(checkpoint);
    if (index < 0) return;
    const undone = this.#checkpoints.splice(index).map(({ changes }) => changes);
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
