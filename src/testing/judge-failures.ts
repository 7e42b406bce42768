import { RuleError, unknownName, wrongArgument } from '../mistakes/rule-error.js';
import type { Failure } from '../schema/errors/failure.js';
import { isObject, isPlainObject } from '../values/kinds.js';
import { printable } from '../values/printable.js';
import { type AsymmetricMatcher, differenceOf, type Equals, isAsymmetric } from './difference.js';
import { counted, listAround, show, showDifference } from './show.js';
import type { Verdict } from './verdict.js';

/** Part of a failure, such as `{ key: 'amount', rule: 'min' }`. */
export type FailureDescription =
  { readonly [Name in keyof Failure]?: Failure[Name] | AsymmetricMatcher } | AsymmetricMatcher;

type Expected = readonly FailureDescription[];

const FAILURE_FIELDS = ['key', 'path', 'rule', 'arg', 'value', 'reason', 'message', 'causes'];

/** The argument of `toFailValidation`, or a `RuleError` if no error could ever match it. */
export function expectedFailures(args: readonly unknown[]): Expected | undefined {
  if (args.length === 0) return undefined;
  const [list] = args;
  const isDescription = (item: unknown) => isPlainObject(item) || isAsymmetric(item);
  if (args.length > 1 || !Array.isArray(list) || list.length === 0 || !list.every(isDescription)) {
    const expected = 'one list of at least one { key, rule }';
    throw new RuleError(wrongArgument('toFailValidation', expected, args.length > 1 ? args : list));
  }
  const stray = list
    .flatMap((item) => (isAsymmetric(item) ? [] : Object.keys(item)))
    .find((name) => !FAILURE_FIELDS.includes(name));
  if (stray === undefined) return list;
  throw new RuleError(`toFailValidation: ${unknownName('failure field', stray, FAILURE_FIELDS)}`);
}

/** The failures of a failed result, or of a copy of one. Any other value has none. */
export function failuresIn(returned: unknown): readonly Failure[] {
  if (!isObject(returned) || returned.ok !== false) return [];
  const { failures } = returned;
  const isFailure = (item: unknown) =>
    isObject(item) && typeof item.rule === 'string' && typeof item.message === 'string';
  return Array.isArray(failures) && failures.every(isFailure) ? failures : [];
}

/** Whether the failures are the expected ones, all and in order. None means that nothing failed. */
export function judgeFailures(
  failures: readonly Failure[],
  how: 'threw' | 'returned',
  expected: Expected | undefined,
  equals: Equals,
): Verdict {
  const problem = problemOf(failures, expected, equals);
  const message = () => {
    const focus = problem?.index ?? 0;
    const mark = (index: number) => {
      if (expected === undefined) return '✗';
      if (problem === undefined || index < focus) return '✓';
      return index === focus ? '✗' : ' ';
    };
    const unwanted = expected
      ? `The function ${how} just these failures, but must not.`
      : `The function ${how} a ${how === 'threw' ? 'ValidationError' : 'failed result'}, but must not.`;
    const parts = [problem?.sentence ?? unwanted];
    if (expected) {
      const list = listAround(expected, focus, (item, i) => `${mark(i)} ${i + 1}. ${show(item)}`);
      const heading = problem ? counted(expected.length, 'failure') : 'anything but';
      parts.push(`Expected ${heading}:\n${list}`);
    }
    if (failures.length > 0) {
      const line = ({ key, rule, message }: Failure, index: number) =>
        `${mark(index)} ${index + 1}. ${show({ key, rule })} ${printable(message)}`;
      parts.push(
        `Got ${counted(failures.length, 'failure')}:\n${listAround(failures, focus, line)}`,
      );
    }
    return parts.join('\n\n');
  };
  return { pass: problem === undefined, message };
}

function problemOf(failures: readonly Failure[], expected: Expected | undefined, equals: Equals) {
  if (failures.length === 0) {
    return {
      index: 0,
      sentence:
        'Expected a ValidationError, but the function threw nothing and returned no failed result.',
    };
  }
  if (expected === undefined) return undefined;
  for (const [index, description] of expected.entries()) {
    if (index === failures.length) {
      return { index, sentence: `Failure ${index + 1}, ${show(description)}, is missing.` };
    }
    const difference = differenceOf(failures[index], description, 'part', equals);
    if (difference) {
      return { index, sentence: `In failure ${index + 1}, ${showDifference(difference)}.` };
    }
  }
  const index = expected.length;
  const extra = failures[index];
  return (
    extra && {
      index,
      sentence: `Failure ${index + 1} is not expected: ${printable(extra.message)}`,
    }
  );
}
