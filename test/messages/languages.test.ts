import { RuleError, ValidationError } from 'paramguard';
import { describe, expect, it } from 'vitest';
import { describeBothPaths } from '../support/paths.js';
import { oddKeys } from '../support/values.js';
import { shipped, speaking } from './shipped.js';

const { de, fr, 'pt-BR': ptBR, 'zh-CN': zhCN } = shipped;
const required = { x: { required: true } };
const ENGLISH = 'x is required';
const GERMAN = 'x ist erforderlich';

describeBothPaths('languages', (path) => {
  /** Binds the rules once, giving the message for a locale. */
  function sayer(api, rules = required, data = {}) {
    const run = path.on(api).prepare(rules);
    return (locale) => run(data, { locale }).error.message;
  }

  describe('option locale', () => {
    it('may change from call to call', () => {
      const say = sayer(speaking(de, fr));
      const tags = ['de', 'de', 'de', undefined, 'fr', 'de'];
      expect(tags.map(say)).toEqual([GERMAN, GERMAN, GERMAN, ENGLISH, 'x est obligatoire', GERMAN]);
    });

    it('follows configure', () => {
      const api = speaking(de);
      const say = sayer(api);
      api.configure({ locale: 'de' });
      expect([undefined, 'en'].map(say)).toEqual([GERMAN, ENGLISH]);
    });

    it.each([
      ...['de-AT', 'DE', 'de_AT', 'de-Latn-CH-1996', 'de-'].map((tag) => [tag, GERMAN]),
      ...['pt', 'pt-br', 'pt-PT'].map((tag) => [tag, 'x não pode faltar']),
      ...['zh', 'zh-Hans', 'zh-Hans-CN', 'zh-SG'].map((tag) => [tag, 'x为必填项']),
      ...['zh-TW', 'zh-Hant', 'fr', 'en-GB', 'del'].map((tag) => [tag, ENGLISH]),
    ])('finds the nearest language to %s', (tag, message) => {
      expect(sayer(speaking(de, ptBR, zhCN))(tag)).toBe(message);
    });

    it('falls back phrase by phrase, from de-AT to de to en', () => {
      const api = speaking(
        { tag: 'de', phrases: { required: 'fehlt', string: 'ist kein Text' } },
        { tag: 'de-AT', phrases: { required: 'geht ab' } },
      );
      const rules = { ...required, y: { type: 'string' }, z: { type: 'number' } };
      expect(sayer(api, rules, { y: 1, z: '' })('de-AT')).toBe(
        'x geht ab\ny ist kein Text\nz must be a number',
      );
    });

    it('gives an English phrase English plurals, numbers and lists', () => {
      const rules = { x: { minLength: 21 }, y: { min: 1234.5, includedIn: [1, 2] } };
      expect(sayer(speaking({ tag: 'ru', phrases: {} }), rules, { x: '', y: 0 })('ru')).toBe(
        'x must be at least 21 characters long\ny must be at least 1,234.5\ny must be one of: 1, 2',
      );
    });

    it('picks among all the plural forms of a language', () => {
      const minItems = { one: '{arg} one', few: '{arg} few', other: '{arg} other' };
      const api = speaking({ tag: 'pl', phrases: { minItems } });
      const said = [1, 22, 5].map((minLength) => sayer(api, { x: { minLength } }, { x: [] })('pl'));
      expect(said).toEqual(['x 1 one', 'x 22 few', 'x 5 other']);
    });

    it('takes any odd text for English', () => {
      const api = speaking(de, ptBR);
      api.setMessage('min', 'for all');
      api.setMessage('min', 'English', { locale: 'en' });
      const say = sayer(api, { x: { max: 1000, min: 3000 } }, { x: 2000 });
      for (const tag of [...oddKeys, '*', '+', '-', 'pt-!', 'x-'.repeat(100_000)]) {
        expect(say(tag)).toBe('x must be at most 1,000\nEnglish');
      }
    });

    it('refuses what is not text', () => {
      expect(() => sayer(speaking(de))(de)).toThrow(RuleError);
    });
  });

  describe('a custom message', () => {
    it('serves its language, its regions and the tags that its locale serves', () => {
      const api = speaking(de, fr, ptBR);
      api.setMessage('required', '{label} fehlt', { locale: 'de' });
      api.setMessage('required', 'falta {label}', { locale: 'pt-BR' });
      api.setMessage('required', 'give {label}', { locale: 'en' });
      expect(['de-AT', 'pt', 'fr', 'sv'].map(sayer(api))).toEqual([
        'x fehlt',
        'falta x',
        'x est obligatoire',
        'give x',
      ]);
    });

    it("is needed to translate a custom rule, which otherwise 'is invalid'", () => {
      const api = speaking(de, fr);
      api.addValidator('never', () => false);
      api.setMessage('never', 'nie {arg}', { locale: 'de' });
      const say = sayer(api, { x: { never: 1.5 } }, { x: 1 });
      expect(['de', 'fr'].map(say)).toEqual(['nie 1,5', 'x n’est pas valide']);
    });
  });

  describe('error.localize', () => {
    it('words nested failures as the option would, and leaves the original alone', () => {
      const run = path.on(speaking(de)).prepare({
        items: { each: { fields: { qty: { min: 1 }, name: { required: true, label: 'Name' } } } },
        tags: { keys: { minLength: 2 } },
      });
      const data = { items: [{ qty: 0 }], tags: { a: 1 } };
      const { error } = run(data);
      const before = error.toJSON();
      const german = error.localize('de-AT');
      expect(german.message.split('\n')).toEqual([
        'items[0].qty muss mindestens 1 sein',
        'Name ist erforderlich',
        'der Schlüssel tags.a muss mindestens 2 Zeichen lang sein',
      ]);
      expect(german.failures).toEqual(run(data, { locale: 'de' }).failures);
      expect(german.messages.items).toEqual({
        0: { qty: ['muss mindestens 1 sein'], name: ['ist erforderlich'] },
      });
      expect(german.localize('en').toJSON()).toEqual(before);
      expect(error.toJSON()).toEqual(before);
    });

    it('uses locales and messages that were added after the failure', () => {
      const api = speaking();
      const { error } = path.on(api).run({ y: 0 }, { ...required, y: { min: 1 } });
      api.addLocale(de);
      api.setMessage('min', '{label} ist zu klein', { locale: 'de' });
      expect(error.localize('de').message).toBe(`${GERMAN}\ny ist zu klein`);
    });

    it("keeps the application's own text", () => {
      const rules = { a: { min: 1, message: 'Too few' }, b: { check: () => 'Taken' }, ...required };
      const { failures } = path.on(speaking(de)).run({ a: 0, b: 1 }, rules);
      const error = new ValidationError([...failures, { key: 'c', message: 'Gone' }]);
      expect(error.localize('de').message).toBe(`Too few\nTaken\n${GERMAN}\nGone`);
    });

    it('refuses what is not text', () => {
      const { error } = path.run({}, required);
      expect(() => error.localize(undefined)).toThrow('locale takes a string, not undefined');
    });
  });

  describe('addLocale', () => {
    it('can be undone in any order, also for rules that are in use', () => {
      const api = speaking();
      const say = sayer(api);
      expect(say('de')).toBe(ENGLISH);
      const undoFirst = api.addLocale(de);
      expect(say('de')).toBe(GERMAN);
      const undoSecond = api.addLocale({ tag: 'de', phrases: { required: 'fehlt' } });
      undoFirst();
      expect(say('de')).toBe('x fehlt');
      undoSecond();
      expect(say('de')).toBe(ENGLISH);
    });

    it('can amend English', () => {
      const api = speaking();
      const say = sayer(api, { ...required, y: { min: 1 } }, { y: 0 });
      const undo = api.addLocale({ tag: 'en', phrases: { required: 'is missing' } });
      expect(say()).toBe('x is missing\ny must be at least 1');
      undo();
      expect(say()).toBe(`${ENGLISH}\ny must be at least 1`);
    });

    it('keeps a copy', () => {
      const phrases = { required: 'fehlt' };
      const say = sayer(speaking({ tag: 'de', phrases }));
      phrases.required = 'changed';
      expect(say('de')).toBe('x fehlt');
    });
  });
});

it("localizes an application's error to an equal one", () => {
  const cause = new Error('no row');
  const error = new ValidationError('Gone', { key: 'a[0]', rule: 'exists', value: 4, cause });
  const copy = error.localize('de');
  expect([copy.toJSON(), copy.value, copy.cause]).toEqual([error.toJSON(), 4, cause]);
});

it.each([
  ['de', 'addLocale takes a locale'],
  [{ tag: 'de_AT', phrases: {} }, 'addLocale takes a locale'],
  [{ tag: 'de', phrases: { requird: 'fehlt' } }, 'did you mean required?'],
  [{ tag: 'de', phrases: { min: 1 } }, 'phrase min takes a string'],
  [{ tag: 'de', phrases: { minItems: { one: 'a' } } }, 'phrase minItems takes'],
  [{ tag: 'de', phrases: { minItems: { single: 'a', other: 'b' } } }, 'phrase minItems takes'],
])('addLocale refuses %j', (locale, message) => {
  expect(() => speaking(locale)).toThrow(RuleError);
  expect(() => speaking(locale)).toThrow(message);
});
