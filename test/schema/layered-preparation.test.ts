import { expect, it, vi } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const when = (rules) => ({ if: { k: '1' }, rules });

describeBothPaths('a layer of `when`', ({ output }) => {
  const x = (query, rules) => output(new URLSearchParams(`${query}&k=1`), { x: rules }).x;

  it('decides what blank text becomes', () => {
    expect(x('x=', { type: 'string', when: when({ nullable: true }) })).toBeNull();
    expect(x('x=', { type: 'string', when: when({ allowBlank: true }) })).toBe('');
  });

  it("keeps a tuple's positions", () => {
    const position = { type: 'integer', required: false };
    const rules = { type: 'array', when: when({ tuple: [position, position] }) };
    expect(x('x[1]=5', rules)).toEqual([undefined, 5]);
  });

  it("runs the field's own default once, and yields to the layer's", () => {
    const once = vi.fn(() => 7);
    expect(x('x=', { default: once, when: when({ min: 1 }) })).toBe(7);
    expect(once).toHaveBeenCalledOnce();
    expect(x('x=', { default: 7, when: when({ default: 8 }) })).toBe(8);
  });
});
