import { addValidator, messages, safeValidate, setMessage } from 'paramguard';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

describeBothPaths('custom messages', ({ run, runField, prepare }) => {
  const messagesOf = (value, rules) => runField(value, rules).failures.map((f) => f.message);

  it('are the whole sentence, and also the reason', () => {
    onTestFinished(setMessage('min', ({ key }) => `${key} is too small`));
    expect(runField(0, { min: 1 }).failures).toMatchObject([
      { message: 'x is too small', reason: 'x is too small' },
    ]);
  });

  it('given as `message` cover every rule of the field, but not its children', () => {
    expect(messagesOf(0.5, { min: 1, isInteger: true, message: 'No' })).toEqual(['No', 'No']);
    expect(messagesOf(undefined, { required: true, message: 'No' })).toEqual(['No']);
    expect(messagesOf([0], { each: { min: 1 }, message: 'No' })).toEqual([
      'x[0] must be at least 1',
    ]);
  });

  it('given as `messages` cover the rules that they name', () => {
    expect(messagesOf(0.5, { min: 1, isInteger: true, messages: { min: 'More' } })).toEqual([
      'More',
      'x must be an integer',
    ]);
  });

  it('fill their placeholders', () => {
    const rules = { min: 5, label: 'Amount', message: '{label} ({key}): {value} < {arg}, {arg}' };
    expect(messagesOf(2, rules)).toEqual(['Amount (x): 2 < 5, 5']);
  });

  it.each(['{arg}', '{label}', '{value}', '$& $1 $$'])('leave the value %s as it is', (value) => {
    const rules = { equals: 'a', message: '{value}, not {arg}' };
    expect(messagesOf(value, rules)).toEqual([`${value}, not a`]);
  });

  it('leave placeholders in a label and in the return of a function as they are', () => {
    expect(messagesOf(0, { min: 1, label: '{arg}' })).toEqual(['{arg} must be at least 1']);
    expect(messagesOf('{arg}', { min: 1, message: ({ value }) => value })).toEqual(['{arg}']);
  });

  it('given as a function get the facts of the failure, once', () => {
    const message = vi.fn(() => 'No');
    const data = { items: [{ qty: 0 }] };
    const qty = { min: 1, label: 'Quantity', message };
    expect(run(data, { items: { arrayOfHashes: { qty } } }).error.message).toContain('No');
    expect(message).toHaveBeenCalledOnce();
    expect(message.mock.calls[0][0]).toMatchObject({
      key: 'items[0].qty',
      label: 'Quantity',
      path: ['items', 0, 'qty'],
      value: 0,
      arg: 1,
      data: { qty: 0 },
    });
  });

  it('are chosen from the most specific source', () => {
    const shown = (rules) => messagesOf(1, { never: true, ...rules })[0];
    onTestFinished(addValidator('never', () => false, { message: '{key} from addValidator' }));
    expect(shown({})).toBe('x from addValidator');
    const undoForLocale = setMessage('never', 'for the locale', { locale: 'en' });
    onTestFinished(setMessage('never', 'for all languages'));
    expect(shown({})).toBe('for the locale');
    expect(shown({ message: 'message' })).toBe('message');
    expect(shown({ messages: { never: 'messages' }, message: 'message' })).toBe('messages');
    undoForLocale();
    expect(shown({})).toBe('for all languages');
  });

  it('set for another locale are not used', () => {
    onTestFinished(setMessage('min', 'zu klein', { locale: 'de' }));
    expect(messagesOf(0, { min: 1 })).toEqual(['x must be at least 1']);
  });

  it('reach rules already in use, until undone', () => {
    const runPrepared = prepare({ x: { min: 1 } });
    const shown = () => runPrepared({ x: 0 }).failures[0].message;
    const before = shown();
    const undo = setMessage('min', '{label} is below {arg}', { locale: 'en' });
    const during = shown();
    undo();
    expect([before, during, shown()]).toEqual(['x must be at least 1', 'x is below 1', before]);
  });
});

describe('messages', () => {
  it('shows the built-ins and what was set', () => {
    onTestFinished(setMessage('dollars', 'must be in dollars'));
    expect(Object.keys(messages)).toEqual(expect.arrayContaining(['required', 'min', 'dollars']));
  });

  it('is read-only', () => {
    expect(() => Object.assign(messages, { min: 'changed' })).toThrow();
    expect(() => delete messages.min).toThrow();
    expect(safeValidate({ x: 0 }, { x: { min: 1 } }).failures[0].reason).toBe('must be at least 1');
  });
});
