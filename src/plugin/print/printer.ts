import type { Mode } from '../../schema/registries.js';
import type { Node } from '../../schema/run/node.js';
import type { Voice } from '../../schema/run/voice.js';
import type { DataPrinter } from './data.js';
import type { Listing } from './listing.js';

/** What the printer of each kind writes with. */
export interface Printer {
  readonly listing: Listing;
  readonly data: DataPrinter;
  readonly forms: boolean;
  /** Whether the user imported from the entry that reads dates with words. */
  readonly dateWords: boolean;
  node(node: Node): string;
  /** A function that gives the node. */
  later(node: Node): string;
  voice(voice: Voice): string;
  mode(mode: Mode): string;
}

export type KindPrinter<Kind> = (node: Kind, printer: Printer) => string;
