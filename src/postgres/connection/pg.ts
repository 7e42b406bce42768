import type { Statement } from '../session.js';
import {
  abortedError,
  answerOf,
  type Connection,
  type Driver,
  type DriverResult,
  type Work,
} from './driver.js';
import { dependsOnType, parameterText, storableText } from './parameters.js';
import { parameterTypes } from './pg-describe.js';
import { Turns } from './turns.js';

export interface PgClient {
  query(request: string | object, values?: unknown[]): Promise<DriverResult>;
  on(name: 'error', listener: () => void): void;
  off(name: 'error', listener: () => void): void;
}

export interface PgPool {
  connect(): Promise<PgClient & { release(destroy: boolean): void }>;
}

/** Whether the server refused a statement and is still there to take the next. */
function isRefusal(error: unknown): boolean {
  const { severity, code } = Object(error);
  return severity !== undefined && !/^(08|57P|25P03)/.test(code);
}

class PgConnection implements Connection {
  /** Set once the connection's state is in doubt, so that a pool does not lend it again. */
  isBroken = false;
  readonly #client: PgClient;

  constructor(client: PgClient) {
    this.#client = client;
  }

  async query({ text, values }: Statement) {
    storableText(text);
    const types = values.some(dependsOnType)
      ? await this.#watch(parameterTypes(this.#client, text))
      : [];
    const texts = values.map((value, index) => parameterText(value, types[index]));
    // Without the mode, pg would run several statements when there happen to be no values.
    // It copies a request object slowly, so the usual query does without one.
    const request = texts.length === 0 ? { text, queryMode: 'extended' } : text;
    return answerOf(await this.#watch(this.#client.query(request, texts)));
  }

  async script(text: string) {
    return answerOf(await this.#send(storableText(text)));
  }

  async transaction<Value>(work: Work<Value>): Promise<Value> {
    let value: Value;
    try {
      await this.#send('BEGIN');
      value = await work(this);
    } catch (error) {
      await this.#send('ROLLBACK').catch(() => {
        this.isBroken = true;
      });
      throw error;
    }
    if ((await this.#send('COMMIT')).command === 'ROLLBACK') throw abortedError();
    return value;
  }

  #send(text: string) {
    return this.#watch(this.#client.query(text));
  }

  async #watch<Value>(pending: Promise<Value>): Promise<Value> {
    try {
      return await pending;
    } catch (error) {
      if (!isRefusal(error)) this.isBroken = true;
      throw error;
    }
  }
}

type Borrow = <Value>(work: (connection: PgConnection) => Promise<Value>) => Promise<Value>;

const driverOf = (borrow: Borrow): Driver => ({
  borrow,
  transaction: (work) => borrow((connection) => connection.transaction(work)),
});

export function clientDriver(client: PgClient): Driver {
  const turns = new Turns();
  const connection = new PgConnection(client);
  return driverOf((work) => turns.take(() => work(connection)));
}

export function poolDriver(pool: PgPool): Driver {
  return driverOf(async (work) => {
    const client = await pool.connect();
    const connection = new PgConnection(client);
    // A pool does not listen to a client that it has lent, and an unheard error ends the process.
    const onError = () => {
      connection.isBroken = true;
    };
    client.on('error', onError);
    try {
      return await work(connection);
    } finally {
      client.release(connection.isBroken);
      client.off('error', onError);
    }
  });
}
