// Random rules with input that mostly suits them, as JSON or as a form. An example is plain data,
// so that it can be shrunk, spelled in several ways and given to several releases.
import { copyOf } from './shrink.js';
import { randomFrom } from './tangled-rules.js';

const NAMES = ['a', 'b', 'c'];
const USD = { currency: 'USD' };

const isNotTwo = (value) => value !== 2 && value !== 'two';
const wrapped = (value) => ({ was: value });
const doubled = (value) => (typeof value === 'string' ? value + value : value);

/** Rules for a single value, with what JSON and a form would send for them, right and wrong. */
const SCALARS = [
  {
    rules: { type: 'string' },
    extras: [{ trim: true }, { minLength: 2 }, { maxLength: 3 }, { normalize: 'lowercase' }],
    json: ['ab', ' Ab ', 'two', 'x'],
  },
  {
    rules: { type: 'string', trim: true },
    extras: [{ includedIn: ['ab', 'x'] }, { notBlank: true }, { coerce: doubled }],
    json: ['ab', ' ab ', 'x'],
  },
  { rules: { isEmail: true }, extras: [{ trim: true }], json: ['a@example.com', 'b@example.com'] },
  {
    rules: { type: 'integer' },
    extras: [{ min: 1 }, { max: 5 }, { multipleOf: 2 }],
    json: [1, 2, 4],
    text: ['1', ' 2 ', '04', '0'],
  },
  { rules: { type: 'number' }, extras: [{ lessThan: 2 }], json: [1.5, 1], text: ['1.5', '1e0'] },
  {
    rules: { type: 'boolean' },
    extras: [{ equals: true }],
    json: [true, false],
    text: ['on', '0', 'true', ['0', '1']],
  },
  {
    rules: { type: 'date' },
    extras: [{ min: new Date(1000) }],
    json: [new Date(5000)],
    text: ['2026-05-27T10:00:00Z'],
  },
  { rules: { includedIn: [1, 2] }, extras: [{}], json: [1, 2], text: ['1', '2'] },
  { rules: {}, extras: [{ maxLength: 2 }, { trim: true }], json: ['x', ' y ', 1], text: ['x'] },
  {
    rules: { type: 'number', coerce: USD },
    extras: [{ coerce: { ...USD, minorUnits: true } }, { coerce: { percent: true } }, { min: 2 }],
    json: [5, '$5'],
    text: ['$5', '$1,250', '1.50', '5%'],
  },
];
const STRAYS = ['', '', ' ', 'x', '7', 7, true, false, null, [], {}, ['x', 'y'], { z: '1' }, '[1]'];

export function sentExample(seed) {
  const { below, chance, pick, some } = randomFrom(seed);
  const isForm = chance(0.5);
  const options = {
    ...(chance(isForm ? 0.05 : 0.5) && { coerce: !isForm }),
    ...(chance(0.08) && { coerce: { split: ',' } }),
    ...(chance(0.5) && { unknown: pick('strip', 'reject') }),
  };
  const sendsText = options.coerce ?? isForm;

  // Each of these gives rules, and a function that makes a value for them.
  function scalar() {
    const { rules, extras, json, text = json } = pick(...SCALARS);
    const own = Object.assign({}, rules, ...some(0, 2, () => pick(...extras)));
    const send = () => pick(...(sendsText && (isForm || chance(0.7)) ? text : json));
    return { rules: own, send, fallback: json[0] };
  }

  function shape(depth) {
    const fields = [...new Set(some(1, 3, () => pick(...NAMES)))].map((key) => [key, field(depth)]);
    const rules = Object.fromEntries(fields.map(([key, one]) => [key, one.rules]));
    const hasFlag = chance(0.2);
    if (hasFlag) {
      rules.flag = { type: 'boolean', ...(chance(0.5) && { default: false }) };
      const added = pick({ required: true }, { nullable: true }, { maxLength: 1 });
      Object.assign(
        fields[0][1].rules,
        pick({ requiredIf: { flag: true } }, { when: { if: { flag: true }, rules: added } }),
      );
    }
    function send(isBlank) {
      const sent = fields.filter(() => chance(0.9)).map(([key, one]) => [key, one.send(isBlank)]);
      if (hasFlag && !isBlank && chance(0.7)) sent.push(['flag', sendsText ? 'on' : true]);
      if (chance(0.12)) sent.push(['z', isBlank ? '' : '1']);
      return Object.fromEntries(sent);
    }
    return { rules, send };
  }

  function group(depth) {
    const { rules, send } = shape(depth);
    const own = chance(0.15) && { unknown: pick('keep', 'strip', 'reject') };
    return { rules: { fields: rules, ...own }, send, fallback: {} };
  }

  function listOf(rules, members) {
    const isSplit = chance(0.2);
    const extra = chance(0.3) && pick({ distinct: true }, { minLength: 2 }, { distinct: 'a' });
    function send(isBlank) {
      const list = members(isBlank);
      const isFlat = list.every((one) => typeof one !== 'object');
      if (isFlat && (isSplit || options.coerce?.split) && chance(0.7)) return list.join(',');
      return sendsText && isFlat && list.length === 1 && chance(0.3) ? list[0] : list;
    }
    return { rules: { ...rules, ...extra, ...(isSplit && { coerce: { split: ',' } }) }, send };
  }

  function list(depth) {
    const { rules, send } = field(depth);
    return { ...listOf({ each: rules }, (blank) => some(0, 3, () => send(blank))), fallback: [] };
  }

  function tuple(depth) {
    const members = some(1, 2, () => field(depth));
    const rules = { tuple: members.map((one) => one.rules) };
    return listOf(rules, (isBlank) => members.map((one) => one.send(isBlank)));
  }

  function record(depth) {
    const member = field(depth);
    const send = (isBlank) =>
      Object.fromEntries(some(1, 2, () => [pick('k', 'long', '7'), member.send(isBlank)]));
    const keys = chance(0.2) && { keys: { maxLength: 1 } };
    return { rules: { values: member.rules, ...keys }, send, fallback: {} };
  }

  function variants(depth) {
    const cases = { x: shape(depth), y: shape(depth) };
    function send(isBlank) {
      const kind = pick('x', 'y');
      return { kind: isBlank ? '' : kind, ...cases[kind].send(isBlank) };
    }
    return {
      rules: { variants: { by: 'kind', cases: { x: cases.x.rules, y: cases.y.rules } } },
      send,
    };
  }

  function alternatives(depth) {
    const all = some(2, 2, () => field(depth));
    const send = (isBlank) => pick(...all).send(isBlank);
    return { rules: { anyOf: all.map((one) => one.rules) }, send };
  }

  function field(depth) {
    const kinds = [group, group, group, list, list, tuple, record, variants, alternatives];
    const kind = depth > 0 && chance(0.6) ? pick(...kinds) : scalar;
    const { rules, send, fallback } = kind(depth - 1);
    const presence = [
      ...[{ required: true }, { required: true }, { nullable: true }, { nullable: false }],
      ...[{ allowBlank: true }, { omittable: true }, { default: fallback }],
    ];
    const others = [{ check: isNotTwo }, { transform: wrapped }, { catch: 'caught' }];
    Object.assign(rules, ...some(0, 2, () => chance(0.7) && pick(...presence)));
    if (chance(0.2)) Object.assign(rules, pick(...others, { coerce: rules.coerce ?? true }));
    // The fields that are spelled another way. The number picks the way, where ways are mixed.
    if (chance(0.5)) rules.$spelled = below(1000);
    return {
      rules,
      send(isBlank) {
        const isContainer = kind !== scalar;
        if (chance(0.04)) return structuredClone(pick(...STRAYS));
        const blank = isBlank || chance(sendsText ? 0.15 : 0.03);
        return blank && !isContainer ? '' : structuredClone(send(blank));
      },
    };
  }

  const { rules, send } = shape(pick(1, 2, 2, 3));
  const form = isForm && { lists: pick('[]', '[]', 'index', 'bare'), dots: chance(0.3) };
  // A copy, so that shrinking leaves the tables above alone.
  return copyOf({ rules, data: send(false), options, ...(form && { form }) });
}

function entriesOf(key, value, style) {
  if (value === undefined) return [];
  if (value instanceof Date) return [[key, value.toISOString()]];
  if (typeof value !== 'object' || value === null) return [[key, String(value ?? '')]];
  const isFlatList = Array.isArray(value) && value.every((one) => typeof one !== 'object');
  return Object.entries(value).flatMap(([name, member]) => {
    const step = style.dots && !Array.isArray(value) ? `.${name}` : `[${name}]`;
    const listStep = { '[]': '[]', bare: '' }[style.lists];
    return entriesOf(key + ((isFlatList ? listStep : undefined) ?? step), member, style);
  });
}

/** What an example sends, made anew. */
export function inputOf({ data, form }) {
  if (!form) return structuredClone(data);
  const entries = Object.entries(data).flatMap(([key, value]) => entriesOf(key, value, form));
  return new URLSearchParams(entries);
}
