import { fork } from 'node:child_process';

/** Starts a library's process. `ask` runs one of the commands of worker.js there. */
export async function startContender(name) {
  const child = fork(new URL('worker.js', import.meta.url), [name]);
  let pending;
  const reply = () =>
    new Promise((resolve, reject) => {
      pending = { resolve, reject };
    });
  const fail = (reason) => pending.reject(new Error(`${name}: ${reason}`));

  child.on('message', ({ value, error }) => (error ? fail(error) : pending.resolve(value)));
  child.on('error', fail);
  child.on('exit', (code, signal) => fail(`the process ended with ${signal ?? code}`));
  await reply();

  return {
    name,
    ask(command, argument) {
      child.send({ command, argument });
      return reply();
    },
    stop: () => child.kill(),
  };
}
