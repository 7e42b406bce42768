import { emitAnyOf } from '../nodes/any-of.js';
import { emitCatch } from '../nodes/catch.js';
import { emitObject } from '../nodes/emit-object.js';
import { emitEnter } from '../nodes/enter.js';
import { emitList, emitTuple } from '../nodes/list.js';
import { emitFeeding } from '../nodes/needs.js';
import { emitOptions, emitProcessors } from '../nodes/nested-schema.js';
import { emitPipe } from '../nodes/pipe.js';
import { emitPrepared } from '../nodes/prepare.js';
import { emitPresence } from '../nodes/presence.js';
import { emitAfterwards, emitAsRead, emitRemembering } from '../nodes/recheck.js';
import { emitRecord } from '../nodes/record.js';
import { emitReference } from '../nodes/reference.js';
import { emitRoot } from '../nodes/root.js';
import { emitRule } from '../nodes/rule.js';
import { emitShared } from '../nodes/shared.js';
import { emitOpaque } from '../nodes/unknown-keys.js';
import { emitUserCode } from '../nodes/user-code.js';
import { emitVariants } from '../nodes/variants.js';
import { emitWhen } from '../nodes/when.js';
import type { Emitter } from '../run/unit.js';

/** By kind of node. For a kind that has none, generated code calls the node's `check`. */
export const EMITTERS: Readonly<Record<string, Emitter<never>>> = {
  anyOf: emitAnyOf,
  asRead: emitAsRead,
  catch: emitCatch,
  code: emitUserCode,
  custom: emitUserCode,
  demanded: emitAfterwards,
  enter: emitEnter,
  feeding: emitFeeding,
  list: emitList,
  object: emitObject,
  opaque: emitOpaque,
  options: emitOptions,
  pipe: emitPipe,
  prepare: emitPrepared,
  presence: emitPresence,
  processors: emitProcessors,
  recheck: emitAfterwards,
  record: emitRecord,
  reference: emitReference,
  remembering: emitRemembering,
  root: emitRoot,
  rule: emitRule,
  shared: emitShared,
  tuple: emitTuple,
  variants: emitVariants,
  when: emitWhen,
};
