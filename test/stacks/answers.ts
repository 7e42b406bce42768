// The results of probe/everywhere.js.
const order = { day: '2026-03-03', lines: [{ sku: 'a', count: 2 }] };

export const everywhere = {
  outputs: [order, order],
  nested: { lines: { 0: { count: ['must be at least 1'] } } },
  alternatives: 'id must be a string or an integer',
  requiredRule: 'Not even',
  german: 'name muss mindestens 2 Zeichen lang sein',
  async: { name: ['is taken'] },
  monthAgo: '2026-02-28',
  isOurError: true,
  heard: ['min', 'anyOf', 'even', 'minLength', 'check', 'required'],
};

export const onServers = {
  published: ['day', 'lines'],
  mistake: 'RuleError: name: minLength takes a whole number from 0, not -1',
};
