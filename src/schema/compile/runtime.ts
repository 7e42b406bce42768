import { isBlankText } from '../../values/blank.js';
import type { Failure } from '../errors/failure.js';
import type { Settings } from '../settings.js';
import { startRun } from '../walk/field.js';
import { endsWalk, type Run, stopAtOf } from '../walk/run.js';

// What generated code calls. It keeps a bare list of failures, and a run only for the walker's sake.

/** A run that adds to the list, and knows what generated code has added meanwhile. */
export function runOver(found: Failure[], run: Run | undefined, root: unknown, settings: Settings) {
  const current = run ?? startRun(root, settings, undefined, found);
  current.count = found.length;
  return current;
}

/** Whether the failure just added was the last that can be reported. */
export const isFull = (found: Failure[], settings: Settings): boolean =>
  found.length >= stopAtOf(settings) || endsWalk(found[found.length - 1] as Failure);

/** Whether coercion would hand a value straight to its converter. */
export const hasContent = (value: unknown): boolean =>
  typeof value === 'string' ? !isBlankText(value) : value !== undefined && value !== null;
