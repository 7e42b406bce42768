import { logError } from '../../events/errors.js';
import type { Answer, Session, Statement } from '../session.js';
import { ambientScope, insideScope } from './ambient.js';
import type { Connection, Driver, Work } from './driver.js';
import { Scope } from './scope.js';

type SessionWork<Value> = (session: DriverSession) => Promise<Value>;

/** A session on a driver. Without a scope of its own, it joins the caller's transaction. */
export class DriverSession implements Session {
  readonly #driver: Driver;
  readonly #ownScope: Scope | undefined;

  constructor(driver: Driver, scope?: Scope) {
    this.#driver = driver;
    this.#ownScope = scope;
  }

  get isInTransaction(): boolean {
    return this.#ownScope?.isOpen || this.#joinedScope() !== undefined;
  }

  async query(statement: Statement): Promise<Answer> {
    return (this.#scope() ?? this.#driver).borrow((connection) => connection.query(statement));
  }

  async script(text: string): Promise<Answer> {
    const scope = this.#scope();
    if (scope) return scope.borrow((connection) => connection.script(text));
    return this.#driver.borrow((connection) =>
      connection.script(text).catch(async (error) => {
        // A script that fails after a BEGIN of its own would leave the connection unusable.
        if (/\b(begin|start)\b/i.test(text)) await connection.script('ROLLBACK').catch(() => {});
        throw error;
      }),
    );
  }

  /** Takes its turn at once, and keeps the transaction from committing unless `work` succeeds. */
  beforeCommit(work: Work<void>): Promise<void> {
    return (this.#scope() ?? this.#driver).borrow(work, { isVital: true });
  }

  async transaction<Value>(work: SessionWork<Value>): Promise<Value> {
    const parent = this.#scope();
    if (!parent) return this.#outermost(work);
    // Savepoints are a stack, so one has the connection to itself until it ends.
    return parent.borrow((connection) => this.#savepoint(connection, parent, work));
  }

  afterCommit(callback: () => unknown): void {
    const scope = this.#scope();
    if (scope) scope.afterCommit.push(callback);
    else void this.#callInTurn([callback]);
  }

  afterRollback(callback: () => void): void {
    this.#scope()?.afterRollback.push(callback);
  }

  /** An outer `tx` used inside a savepoint joins it, since waiting for it would never end. */
  #joinedScope(): Scope | undefined {
    const ambient = ambientScope(this.#driver);
    return !this.#ownScope || ambient?.isWithin(this.#ownScope) ? ambient : undefined;
  }

  #scope(): Scope | undefined {
    const scope = this.#joinedScope() ?? this.#ownScope;
    if (!scope || scope.isOpen) return scope;
    throw new Error(
      'This transaction has ended. Await all work on it inside the function given to transaction().',
    );
  }

  #enter<Value>(scope: Scope, work: SessionWork<Value>): Promise<Value> {
    const session = new DriverSession(this.#driver, scope);
    return scope.run(() => insideScope(this.#driver, scope, async () => work(session)));
  }

  async #outermost<Value>(work: SessionWork<Value>): Promise<Value> {
    let scope: Scope | undefined;
    const value = await this.#driver
      .transaction((connection) => {
        scope = new Scope(connection);
        return this.#enter(scope, work);
      })
      .catch(async (error) => {
        await this.#undo(scope);
        throw error;
      });
    await this.#callInTurn(scope?.afterCommit ?? []);
    return value;
  }

  async #savepoint<Value>(connection: Connection, parent: Scope, work: SessionWork<Value>) {
    const scope = new Scope(connection, parent);
    const savepoint = `SAVEPOINT paramguard_${scope.depth}`;
    await connection.script(savepoint);
    try {
      const value = await this.#enter(scope, work);
      await connection.script(`RELEASE ${savepoint}`);
      for (const callback of scope.afterCommit) parent.afterCommit.push(callback);
      for (const callback of scope.afterRollback) parent.afterRollback.push(callback);
      return value;
    } catch (error) {
      // If this fails, so does the parent. The first error is the one that explains both.
      await connection.script(`ROLLBACK TO ${savepoint}; RELEASE ${savepoint}`).catch(() => {});
      await this.#undo(scope);
      throw error;
    }
  }

  /** Last first, so that what each callback restores ends up as it was at the start. */
  #undo(scope: Scope | undefined): Promise<void> {
    return this.#callInTurn(scope?.afterRollback.toReversed() ?? []);
  }

  async #callInTurn(callbacks: readonly (() => unknown)[]): Promise<void> {
    for (const callback of callbacks) {
      try {
        await callback();
      } catch (error) {
        logError(error);
      }
    }
  }
}
