type Listener = (message: { dataTypeIDs: number[] }) => void;

interface Wire {
  parse(message: { text: string }): void;
  describe(message: { type: 'S' }): void;
  sync(): void;
  on(name: 'parameterDescription', listener: Listener): void;
  off(name: 'parameterDescription', listener: Listener): void;
}

type QueryClass = new (config: { text: string; callback(error: unknown): void }) => object;

/**
 * Asks the server for the types of a statement's parameters, without running it. pg has no method
 * for that, so this sends a query with its own `submit`, the interface that cursors use.
 */
export async function parameterTypes(
  client: { query(submittable: object): unknown; connection?: object },
  text: string,
): Promise<readonly number[]> {
  // In pipeline mode, pg takes only instances of its own class.
  const { Query } = client.constructor as { Query?: QueryClass };
  const wire = client.connection as Wire | undefined;
  // The native bindings have no wire to ask on.
  if (!Query || !wire) return [];

  let types: readonly number[] = [];
  const listener: Listener = ({ dataTypeIDs }) => {
    types = dataTypeIDs;
  };
  const submit = () => {
    wire.on('parameterDescription', listener);
    wire.parse({ text });
    wire.describe({ type: 'S' });
    wire.sync();
  };
  try {
    return await new Promise((resolve, reject) => {
      const callback = (error: unknown) => (error ? reject(error) : resolve(types));
      client.query(Object.assign(new Query({ text, callback }), { submit }));
    });
  } finally {
    wire.off('parameterDescription', listener);
  }
}
