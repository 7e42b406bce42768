import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { compilers } from './compilers.js';
import { projectRoot } from './entry-points.js';

const dist = join(projectRoot, 'dist');
rmSync(dist, { recursive: true, force: true });
await bundle(dist);

const declarations = spawnSync(
  process.execPath,
  [compilers[7], '--project', projectRoot, '--emitDeclarationOnly'],
  { stdio: 'inherit' },
);
process.exitCode = declarations.status ?? 1;
