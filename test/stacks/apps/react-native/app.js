import {
  createEmitter,
  Observable,
  publish,
  safeValidate,
  safeValidateAsync,
} from 'paramguard/lite';
import { everywhere, onServers, thrownBy } from './probe/everywhere.js';

const read = (x, rules, options) =>
  thrownBy(() => {
    const { output, error } = safeValidate({ x }, { x: rules }, options);
    return error?.message ?? output.x;
  });

const nameOf = (promise) => promise.then(undefined, (error) => error.name);

class Tab extends Observable {
  static trackInstances = true;
}

async function main() {
  const answers = { ...(await everywhere()), ...onServers() };
  const tab = new Tab();
  let closed = 0;
  tab.on('close', () => closed++);
  Tab.emitAll('close');
  const emitter = createEmitter();
  const waiting = nameOf(emitter.waitFor('never'));
  emitter.off('never');
  const device = {
    url: read('https://my_shop.example/a', { isUrl: true }),
    money: read('$1,250.50', { type: 'number', coerce: { currency: 'USD' } }),
    dateLocale: read('3. März 2026', { type: 'plainDate', coerce: true }, { dateLocale: 'de' }),
    publish: thrownBy(() => publish('order.paid', {})),
    aborted: await nameOf(safeValidateAsync({}, {}, { signal: { aborted: true } })),
    waiting: await waiting,
    closed,
  };
  console.log(JSON.stringify({ answers, device }));
}

main();
