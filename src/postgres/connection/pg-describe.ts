type Listener = (message: { dataTypeIDs: number[] }) => void;

interface Wire {
  parse(message: { text: string }): void;
  describe(message: { type: 'S' }): void;
  sync(): void;
  on(name: 'parameterDescription', listener: Listener): void;
  off(name: 'parameterDescription', listener: Listener): void;
}

/**
 * Asks the server for the types of a statement's parameters, without running it. pg has no method
 * for that, so this is a "submittable", the interface that its cursors use.
 */
export function parameterTypes(
  client: { query(submittable: object): unknown },
  text: string,
): Promise<readonly number[]> {
  return new Promise((resolve, reject) => {
    let types: readonly number[] = [];
    let wire: Wire | undefined;
    const listener: Listener = ({ dataTypeIDs }) => {
      types = dataTypeIDs;
    };
    const request = {
      submit(given: Wire) {
        wire = given;
        wire.on('parameterDescription', listener);
        wire.parse({ text });
        wire.describe({ type: 'S' });
        wire.sync();
      },
      // pg wraps this to clear the timer of `query_timeout`.
      callback(error?: unknown) {
        wire?.off('parameterDescription', listener);
        if (error) reject(error);
        else resolve(types);
      },
      handleRowDescription() {},
      handleError: (error: unknown) => request.callback(error),
      handleReadyForQuery: () => request.callback(),
    };
    client.query(request);
  });
}
