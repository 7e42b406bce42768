import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll } from 'vitest';
import { typeErrors } from '../../scripts/compilers.js';
import { projectRoot } from '../../scripts/entry-points.js';
import { pack, run } from './run.js';

/**
 * Unpacks the package for the file's tests, inside the checkout, where programs also find the types
 * of Express, pg and the like. Gives a function that type-checks files as one program, in order.
 */
export function useTypedProject() {
  let root: string;
  beforeAll(async () => {
    mkdirSync(join(projectRoot, '.scratch'), { recursive: true });
    root = mkdtempSync(join(projectRoot, '.scratch/typed-'));
    const installed = join(root, 'node_modules/paramguard');
    mkdirSync(installed, { recursive: true });
    await run(installed, 'tar', '-xzf', await pack(root), '--strip-components=1');
    writeFileSync(join(root, 'package.json'), '{ "private": true, "type": "module" }');
    return () => rmSync(root, { recursive: true });
  });

  return (version: string, sources: [file: string, source: string][], options: object) => {
    const folder = mkdtempSync(join(root, 'program-'));
    for (const [file, source] of sources) writeFileSync(join(folder, file), source);
    const config = {
      compilerOptions: { target: 'ES2022', strict: true, skipLibCheck: true, ...options },
      files: sources.map(([file]) => file),
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    return typeErrors(version, '.', folder);
  };
}
