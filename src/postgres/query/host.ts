import { RuleError } from '../../mistakes/rule-error.js';

interface NodeProcess {
  readonly env?: Record<string, string | undefined>;
  readonly stdout?: { readonly isTTY?: boolean };
  getBuiltinModule?(name: 'node:fs/promises'): {
    readFile(path: string | URL): Promise<Uint8Array>;
  };
}

// Looked up and not imported, so that a bundle for PGlite in a browser needs nothing of Node's.
const nodeProcess = () => (globalThis as { process?: NodeProcess }).process;

export function isColourTerminal(): boolean {
  const node = nodeProcess();
  return node?.stdout?.isTTY === true && !node.env?.NO_COLOR && node.env?.TERM !== 'dumb';
}

/** Reads UTF-8, without the byte order mark that PostgreSQL would take for part of a word. */
export async function readText(path: string | URL): Promise<string> {
  const files = nodeProcess()?.getBuiltinModule?.('node:fs/promises');
  if (!files) throw new RuleError('executeFile needs a file system');
  return new TextDecoder('utf-8', { fatal: true }).decode(await files.readFile(path));
}
