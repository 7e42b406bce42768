import { charge } from '../shapes/paramguard.js';

let serial = 0;

const renamed = (object, suffix, convert) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key + suffix, convert(value)]));

const renamedRules = (fields, suffix) =>
  renamed(fields, suffix, (rules) =>
    rules.fields ? { ...rules, fields: renamedRules(rules.fields, suffix) } : rules,
  );

const renamedData = (value, suffix) =>
  typeof value === 'object' ? renamed(value, suffix, (inner) => renamedData(inner, suffix)) : value;

/** A charge and its rules, under field names that this process has never used. */
export function underNewNames(input) {
  const suffix = `_${serial++}`;
  return { data: renamedData(input, suffix), rules: renamedRules(charge(), suffix) };
}
