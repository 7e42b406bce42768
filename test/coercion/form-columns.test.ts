import { expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';

const form = (text) => new URLSearchParams(text);
const texts = { each: { type: 'string' } };
const lists = { id: { each: { type: 'integer' } }, caption: texts, tags: texts };
const rules = { ...lists, agree: { type: 'boolean' }, g: { fields: lists }, m: { each: texts } };

describeBothPaths('a first blank in a list', ({ output, failures }) => {
  it.each([
    ['id[]=1&caption[]=&id[]=2&caption[]=Lake', 'caption[0]'],
    ['caption[]=&id[]=1&caption[]=Lake&id[]=2', 'caption[0]'],
    ['id=1&caption=&id=2&caption=Lake', 'caption[0]'],
    ['caption[]=&caption[]=Lake&id[]=1&id[]=2', 'caption[0]'],
    ['id[0]=1&id[1]=2&caption[]=&caption[]=Lake', 'caption[0]'],
    ['id[]=1&caption[]=&id[]=2&caption[]=Lake&id[]=3', 'caption[0]'],
    ['id[]=0&caption[]=&id[]=1&caption[]=Lake', 'caption[0]'],
    ['g[id][]=0&g[caption][]=&g[id][]=1&g[caption][]=Lake', 'g.caption[0]'],
    ['m[0][]=a&m[1][]=&m[0][]=b&m[1][]=c&m[0][]=d', 'm[1][0]'],
  ])('may be a row in %s, so it keeps its place', (sent, key) => {
    expect(failures(form(sent), rules)).toEqual([`${key} required`]);
  });

  it('is a row without a value where the members are nullable', () => {
    const caption = { each: { type: 'string', nullable: true } };
    const sent = form('id[]=1&caption[]=&id[]=2&caption[]=Lake');
    expect(output(sent, { ...lists, caption })).toEqual({ id: [1, 2], caption: [null, 'Lake'] });
  });

  it.each([
    ['id[]=&id[]=1&tags[]=&tags[]=a', { id: [1], tags: ['a'] }],
    ['id[]=&tags[]=&id[]=1&tags[]=a&tags[]=b', { id: [1], tags: ['a', 'b'] }],
    ['id[]=1&tags[]=', { id: [1], tags: [] }],
    ['id[]=1&tags[]=&tags[]=a', { id: [1], tags: ['a'] }],
    ['tags[]=&tags[]=a&id[]=1&tags[]=b', { id: [1], tags: ['a', 'b'] }],
    ['g[id][]=1&tags[]=&g[id][]=2&tags[]=a', { g: { id: [1, 2] }, tags: ['a'] }],
    ['tags[]=&agree=0&agree=1&tags[]=a', { agree: true, tags: ['a'] }],
  ])('is a hidden input in %s', (sent, expected) => {
    expect(output(form(sent), rules)).toEqual(expected);
  });
});
