/// <reference types="node" />
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Driver } from './driver.js';
import type { Scope } from './scope.js';

const storage = new AsyncLocalStorage<ReadonlyMap<Driver, Scope>>();

/** The innermost transaction on this driver that the caller is inside, and that has not ended. */
export function ambientScope(driver: Driver): Scope | undefined {
  let scope = storage.getStore()?.get(driver);
  while (scope && !scope.isOpen) scope = scope.parent;
  return scope;
}

export const insideScope = <Value>(driver: Driver, scope: Scope, work: () => Value): Value =>
  storage.run(new Map(storage.getStore()).set(driver, scope), work);

export const outsideScopes = <Value>(work: () => Value): Value => storage.run(new Map(), work);
