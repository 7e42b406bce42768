import { Observable } from 'paramguard';
import { expect, test } from 'vitest';
import { startPhases } from '../../src/events/phases.js';
import { idle } from '../support/deferred.js';
import { setUp, throwing } from './support.js';

test('runs one phase at a time, with one event, class listeners first', async () => {
  class Row extends Observable {}
  const row = new Row();
  const log = [];
  const events = new Set();
  for (const phase of ['after', 'on', 'before']) {
    row[phase]('save', (_, event) => events.add(event) && log.push(`row ${phase}`));
    Row[phase]('save', () => idle().then(() => log.push(`Row ${phase}`)));
  }
  const run = startPhases(row, 'save', 1);
  expect([await run('before'), log.splice(0)]).toEqual([true, ['Row before', 'row before']]);
  expect([await run('after'), log]).toEqual([true, ['Row after', 'row after']]);
  expect(events.size).toBe(1);
});

test('a stop holds for the later phases', async () => {
  const { bus, log, note } = setUp();
  bus.before('save', (_, event) => event.stop());
  bus.on('save', note('on'));
  const run = startPhases(bus, 'save', 1);
  expect([await run('before'), await run('on'), log]).toEqual([false, false, []]);
});

test('an error goes to the caller of its phase, past onError', async () => {
  const { bus, log, note } = setUp();
  bus.onError(note('handled'));
  bus.on('save', throwing('x'));
  const run = startPhases(bus, 'save', 1);
  await expect(run('on')).rejects.toBe('x');
  expect([await run('after'), log]).toEqual([true, []]);
});
