// The limit: the same checks as plain conditions, with fixed messages and no paths.
import { accept, catching, messagesOf } from '../outcome.js';

const tokenFormat = /^tok_[a-z0-9]+$/;
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isPositiveInteger = (value) => Number.isInteger(value) && value >= 1;

function add(failures, message) {
  if (failures === undefined) return [{ message }];
  failures.push({ message });
  return failures;
}

function checkCharge(input) {
  if (!isObject(input)) return add(undefined, 'input must be an object');
  const { amount, token, currency, note, recurring, donor } = input;
  let found;
  if (!isPositiveInteger(amount) || amount > 1_000_000) found = add(found, 'amount is invalid');
  if (typeof token !== 'string' || !tokenFormat.test(token)) found = add(found, 'token is invalid');
  if (currency !== 'usd' && currency !== 'eur' && currency !== 'gbp') {
    found = add(found, 'currency is invalid');
  }
  if (note !== undefined && (typeof note !== 'string' || note.length > 200)) {
    found = add(found, 'note is invalid');
  }
  if (typeof recurring !== 'boolean') found = add(found, 'recurring is invalid');
  if (!isObject(donor)) return add(found, 'donor must be an object');
  if (!isPositiveInteger(donor.id)) found = add(found, 'donor.id is invalid');
  if (typeof donor.name !== 'string') found = add(found, 'donor.name is invalid');
  return found;
}

function checkOrder(input) {
  if (!isObject(input)) return add(undefined, 'input must be an object');
  let found;
  if (!isPositiveInteger(input.id)) found = add(found, 'id is invalid');
  if (!Array.isArray(input.items)) return add(found, 'items must be an array');
  const { items } = input;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (!isObject(item)) {
      found = add(found, 'item must be an object');
      continue;
    }
    if (typeof item.sku !== 'string') found = add(found, 'sku is invalid');
    if (!isPositiveInteger(item.quantity)) found = add(found, 'quantity is invalid');
    if (!Number.isFinite(item.price) || item.price < 0) found = add(found, 'price is invalid');
  }
  return found;
}

const toBoolean = (text) => (text === 'true' ? true : text === 'false' ? false : text);

function convertCharge({ amount, token, currency, note, recurring, donor, paidAt }) {
  const output = {
    amount: Number(amount),
    token,
    currency,
    recurring: toBoolean(recurring),
    donor: isObject(donor) ? { id: Number(donor.id), name: donor.name } : donor,
    paidAt: new Date(paidAt),
  };
  if (note !== undefined) output.note = note;
  return output;
}

function checkDatedCharge(output) {
  const found = checkCharge(output);
  return Number.isNaN(output.paidAt.getTime()) ? add(found, 'paidAt is invalid') : found;
}

export const shapes = { charge: checkCharge, order: checkOrder, strings: checkDatedCharge };

const prepared = (check) => (input) => {
  const failures = check(input);
  return failures === undefined ? accept(input) : messagesOf(failures);
};

function thrown(check) {
  function assert(input) {
    const failures = check(input);
    if (failures === undefined) return input;
    throw new Error('Invalid input', { cause: failures });
  }
  return catching(assert, (error) => error.cause);
}

const coerced = (check) => (input) => {
  const output = convertCharge(input);
  const failures = check(output);
  return failures === undefined ? accept(output) : messagesOf(failures);
};

// Checks written by hand share no code, so other rule sets in the process would change nothing.
export const styles = {
  prepared,
  crowded: prepared,
  inline: prepared,
  coerced,
  thrown,
};
