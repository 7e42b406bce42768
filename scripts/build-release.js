// Builds an earlier release from the git history, to compare the present code with.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectRoot } from './entry-points.js';

export const release = '94ac763';

// Inside the checkout, so that it reaches the installed dependencies.
const folder = join(projectRoot, '.scratch', `release-${release}`);
const urlOf = (file) => pathToFileURL(join(folder, file));

export const releaseEntry = urlOf('dist/index.js');

/** Makes `releaseEntry` importable. False if the history lacks the release, as a shallow clone's does. */
export async function buildRelease() {
  if (existsSync(releaseEntry)) return true;
  const files = ['src', 'scripts', 'package.json', 'tsconfig.json'];
  const archive = spawnSync('git', ['archive', release, ...files], {
    cwd: projectRoot,
    maxBuffer: 2 ** 26,
  });
  if (archive.status !== 0) return false;
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-xf', '-'], { cwd: folder, input: archive.stdout });
  const { bundle } = await import(urlOf('scripts/bundle.js'));
  await bundle(join(folder, 'dist'));
  return true;
}
