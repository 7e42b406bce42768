import { isObject } from '../values/kinds.js';

// Registered, so that two installed copies of the package know each other's errors.
const BRAND = Symbol.for('paramguard.BodyError');

/** A request's body could not be read, so no rule ran. The message never quotes the body. */
export class BodyError extends Error {
  constructor(
    /** 400 if the body is malformed, 413 if too large, 415 if of a kind that is not read. */
    readonly status: 400 | 413 | 415,
    message: string,
  ) {
    super(message);
  }

  static {
    Object.defineProperties(BodyError.prototype, {
      name: { value: 'BodyError', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
    // Consoles print the class's own name, which bundlers change.
    Object.defineProperty(BodyError, 'name', { value: 'BodyError' });
  }
}

export const isBodyError = (error: unknown): error is BodyError =>
  isObject(error) && BRAND in error;
