import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { localeFolder, shipped, speaking } from './shipped.js';

const english = shipped.en.phrases;
const formsOf = (template) => (typeof template === 'string' ? [template] : Object.values(template));
const placeholdersOf = (text) => (text.match(/\{[^}]*\}?|\}/g) ?? []).sort();

it('ships nine locales', () => {
  expect(Object.keys(shipped).join(' ')).toBe('de en es fr it ja nl pt-BR zh-CN');
});

describe.each(Object.entries(shipped))('locale %s', (name, locale) => {
  it('is plain data, named like its file, that loads nothing', () => {
    expect(locale.tag).toBe(name);
    expect(JSON.parse(JSON.stringify(locale))).toEqual(locale);
    const source = readFileSync(new URL(`${name}.ts`, localeFolder), 'utf8');
    expect(source).not.toMatch(/^import (?!type )/m);
  });

  it('has every phrase, each with its placeholders', () => {
    expect(Object.keys(locale.phrases)).toEqual(Object.keys(english));
    for (const [phrase, template] of Object.entries(locale.phrases)) {
      const expected = placeholdersOf(formsOf(english[phrase])[0]);
      for (const form of formsOf(template)) expect(placeholdersOf(form), phrase).toEqual(expected);
    }
  });

  it('has only plural forms that the language uses', () => {
    const { pluralCategories } = new Intl.PluralRules(name).resolvedOptions();
    const used = Object.values(locale.phrases).flatMap((template) =>
      typeof template === 'string' ? [] : Object.keys(template),
    );
    expect(pluralCategories).toEqual(expect.arrayContaining(used));
  });

  it.skipIf(name === 'en')('leaves nothing in English', () => {
    const same = Object.keys(english).filter(
      (phrase) => formsOf(locale.phrases[phrase])[0] === formsOf(english[phrase])[0],
    );
    expect(same.filter((phrase) => phrase !== 'sentence')).toEqual([]);
  });
});

describeBothPaths('shipped wording', (path) => {
  const { runField } = path.on(speaking(...Object.values(shipped)));
  const day = new Date('2026-05-27T00:00:00Z');

  it.each([
    ['en', '', { minLength: 1 }, 'x must be at least 1 character long'],
    ['de', [], { minLength: 1 }, 'x muss mindestens 1 Eintrag enthalten'],
    ['de', [], { lengthRange: [1, 2] }, 'x muss 1 bis 2 Einträge enthalten'],
    ['de', 0, { min: 12345.5 }, 'x muss mindestens 12.345,5 sein'],
    ['de', new Date(0), { min: day }, 'x darf nicht früher als 27. Mai 2026 sein'],
    ['de', 0, { includedIn: ['a', 'b', 'c'] }, 'x muss einer dieser Werte sein: a, b oder c'],
    ['es', 'a', { maxLength: 0 }, 'x debe tener como máximo 0 caracteres'],
    ['fr', 'a', { maxLength: 0 }, 'x doit contenir au plus 0 caractère'],
    ['it', [], { minLength: 2 }, 'x deve contenere almeno 2 elementi'],
    ['nl', 1, { type: 'string' }, 'x moet tekst zijn'],
    ['pt-BR', [], { minLength: 2 }, 'x deve ter pelo menos 2 itens'],
    ['ja', new Date(0), { min: day }, 'xは2026年5月27日以降で指定してください'],
    ['zh-CN', null, { required: true, label: '姓名' }, '姓名为必填项'],
  ])('in %s for %j against %j', (locale, value, rules, message) => {
    expect(runField(value, rules, { locale }).error.message).toBe(message);
  });
});
