import type { Mode } from '../../schema/registries.js';
import type { Node } from '../../schema/run/node.js';
import type { Voice } from '../../schema/run/voice.js';
import type { DataPrinter } from './data.js';
import type { Listing } from './listing.js';

/**
 * How to print the coercion that a form switches on: as it is, as if it were off, or as depending on
 * the variable that `bothWays` sets.
 */
export type Switch = 'on' | 'off' | 'variable';

/** What the printer of each kind writes with. */
export interface Printer {
  readonly listing: Listing;
  readonly data: DataPrinter;
  readonly forms: boolean;
  /** Whether the user imported from the entry that reads dates with words. */
  readonly dateWords: boolean;
  readonly coercion: Switch;
  node(node: Node): string;
  /** A function that gives the node. */
  later(node: Node): string;
  voice(voice: Voice): string;
  mode(mode: Mode): string;
}

export type KindPrinter<Kind> = (node: Kind, printer: Printer) => string;
