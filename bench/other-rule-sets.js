// Fifty rule sets, each on data with keys of its own. They show V8 as many object shapes as an
// application would. A library's `vocabulary` says how it writes each kind of rule.
const RULE_SETS = 50;
const CALLS_EACH = 2000;

/** Each gives a field's rules and a value that passes them. */
const kinds = [
  (say, seed) => [say.integer(seed), seed + 1],
  (say, seed) => [say.text(20 + seed), `text ${seed}`],
  (say, seed) => [say.choice(['a', `b${seed}`, 'c']), `b${seed}`],
  (say, seed) => [say.number(seed + 1), seed + 0.5],
  (say, seed) => [say.boolean(), seed % 2 === 0],
  (say, seed) => [say.pattern(new RegExp(`^id${seed}_\\d+$`)), `id${seed}_7`],
  (say, seed) => [say.list(say.integer(seed)), [seed, seed + 1]],
  (say, seed) => [
    say.object({ [`inner${seed}`]: say.required(say.text(30)) }),
    { [`inner${seed}`]: 'text' },
  ],
];

function ruleSet(say, set) {
  const fields = {};
  const data = {};
  for (let at = 0; at < 3 + (set % 6); at++) {
    const [rules, value] = kinds[(set + at * 3) % kinds.length](say, set * 10 + at);
    fields[`field${set}_${at}`] = at % 3 === 2 ? say.optional(rules) : say.required(rules);
    data[`field${set}_${at}`] = value;
  }
  const parsed = (value) => JSON.parse(JSON.stringify(value));
  return {
    rules: say.root(fields),
    good: parsed(data),
    bad: parsed({ ...data, [`field${set}_0`]: null }),
  };
}

/** Wraps a style, so that it first runs the other rule sets. One call in ten fails. */
export const afterOtherRuleSets = (vocabulary, style) => (define) => {
  const sets = Array.from({ length: RULE_SETS }, (_, set) => {
    const { rules, good, bad } = ruleSet(vocabulary, set);
    return { call: style(() => rules), good, bad };
  });
  for (let turn = 0; turn < CALLS_EACH; turn++) {
    const shouldFail = turn % 10 === 9;
    for (const { call, good, bad } of sets) {
      const input = shouldFail ? bad : good;
      const failed = call(input).length > 0;
      if (failed !== shouldFail) throw new Error(`Wrong verdict on ${JSON.stringify(input)}`);
    }
  }
  return style(define);
};
