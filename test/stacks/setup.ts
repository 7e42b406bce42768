import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { currentNode } from '../../scripts/current-node.js';
import { pack } from '../package/run.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
    node: string;
  }
}

/** Packs the package once, and finds a Node that every stack accepts. */
export default async function setup(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'paramguard-'));
  project.provide('tarball', await pack(folder));
  project.provide('node', currentNode());
  return () => rmSync(folder, { recursive: true, force: true });
}
