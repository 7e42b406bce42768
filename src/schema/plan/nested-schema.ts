import type { OwnOptions } from '../settings.js';
import type { SchemaSource } from '../source.js';
import { PLANNED_OPTIONS } from './mode.js';
import type { ShapeNode } from './nodes.js';
import type { Shape } from './shape.js';

/** Enters a nested schema whose options are read during the call, such as `locale`. */
export interface OptionsNode {
  readonly kind: 'options';
  readonly source: SchemaSource;
  readonly next: ShapeNode;
}

/** Runs `processInput` before the rules, and `processOutput` after them. */
export interface ProcessorsNode {
  readonly kind: 'processors';
  readonly own: OwnOptions;
  readonly shape: Shape;
  readonly next: ShapeNode;
}

/** User code sees `context`, so the call needs it as well as the plan. */
const SETTLED_IN_PLAN = [
  ...PLANNED_OPTIONS.filter((name) => name !== 'context'),
  ...['partial', 'processInput', 'processOutput', 'name', 'codegen', 'issueText', 'meta'],
];

export const hasOptionsForCall = ({ options = {} }: SchemaSource): boolean =>
  Object.keys(options).some((name) => !SETTLED_IN_PLAN.includes(name));
