import { deepEqual } from '../../values/equality.js';
import type { Path } from '../../values/paths.js';
import { type Answers, noting, type Place } from './place.js';

/** One place. A long list has one for each member, so it is kept small. */
export class Cell {
  entries: unknown[] | undefined = undefined;
  #fields: Map<string, Cell> | undefined = undefined;
  #members: Cell[] | undefined = undefined;

  under(key: string | number): Cell {
    if (typeof key === 'number') {
      this.#members ??= [];
      this.#members[key] ??= new Cell();
      return this.#members[key];
    }
    this.#fields ??= new Map();
    const cell = this.#fields.get(key) ?? new Cell();
    this.#fields.set(key, cell);
    return cell;
  }

  add(entry: unknown): void {
    // `push` would reserve room for sixteen more.
    this.entries = this.entries?.concat([entry]) ?? [entry];
  }
}

/**
 * What was found out at each place beneath one container. It is kept by place and not by object,
 * since one object may stand in several, and it goes when the work that made it ends.
 */
export class Memory {
  readonly #top = new Cell();

  /** `depth` is that of the container. */
  constructor(readonly depth: number) {}

  /** The place at the end of a path from the container. */
  cellAt(path: Path): Cell {
    let cell = this.#top;
    for (const key of path) cell = cell.under(key);
    return cell;
  }

  /** Its entries, for the caller to search and add to. */
  at<Entry>(path: Path): Entry[] {
    const cell = this.cellAt(path);
    cell.entries ??= [];
    return cell.entries as Entry[];
  }
}

interface Answer {
  readonly askers: readonly unknown[];
  readonly given: unknown;
  answer: unknown;
}

const MAX_COMPARED_DEPTH = 128;

class KeptAnswers extends Memory implements Answers {
  answer(path: Path, askers: readonly unknown[], given: unknown, ask: () => unknown): unknown {
    const answers = this.at<Answer>(path);
    const known = answers.find(
      (one) =>
        one.askers.length === askers.length &&
        one.askers.every((asker, at) => asker === askers[at]) &&
        (Object.is(one.given, given) || deepEqual(one.given, given, MAX_COMPARED_DEPTH) === true),
    );
    if (known) return known.answer;
    const entry: Answer = { askers, given, answer: undefined };
    answers.push(entry);
    try {
      entry.answer = ask();
    } catch (error) {
      answers.splice(answers.indexOf(entry), 1);
      throw error;
    }
    return entry.answer;
  }
}

/** The place, with a memory for what `once` is asked there and beneath. */
export const remembering = (place: Place): Place =>
  place.notes?.memory ? place : noting(place, { memory: new KeptAnswers(place.depth) });
