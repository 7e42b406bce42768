/** The parts of a pg client that tell whether it is in a transaction. */
export interface WithStatus {
  /** Older releases of pg lack it. */
  getTransactionStatus?(): string | null;
  readonly readyForQuery?: boolean;
  readonly connection?: {
    on(name: 'readyForQuery', listener: (message: { status: string }) => void): void;
  };
}

/** `unsure` lasts until the next answer. A client that never tells is `untold`. */
export type Status = 'idle' | 'inTransaction' | 'unsure' | 'untold';

const overheard = new WeakMap<WithStatus, string | null>();

/** The server ends every answer with the status, though older releases of pg do not keep it. */
function overhear(client: WithStatus): string | null | undefined {
  if (!overheard.has(client) && client.connection?.on) {
    overheard.set(client, null);
    client.connection.on('readyForQuery', ({ status }) => overheard.set(client, status));
  }
  return overheard.get(client);
}

/** What is known without asking the server. */
export function statusOf(client: WithStatus): Status {
  const letter = client.getTransactionStatus ? client.getTransactionStatus() : overhear(client);
  if (letter === undefined) return 'untold';
  // The letter is that of the last answer, so it says nothing while a statement is under way.
  if (letter === null || !client.readyForQuery) return 'unsure';
  return letter === 'I' ? 'idle' : 'inTransaction';
}
