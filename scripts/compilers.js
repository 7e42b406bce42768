import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { projectRoot } from './entry-points.js';

/** By path, because both packages claim the `tsc` command and either may have won it. */
export const compilers = {
  7: join(projectRoot, 'node_modules/typescript/bin/tsc'),
  5.9: join(projectRoot, 'node_modules/typescript-5.9/bin/tsc'),
};

/**
 * Type-checks a project and gives the compiler's complaints, one string each.
 * File names in them are relative to `cwd`.
 *
 * @returns {Promise<string[]>}
 */
export function typeErrors(version, project, cwd = projectRoot) {
  const args = [compilers[version], '--project', project, '--noEmit', '--pretty', 'false'];
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 26 }, (error, stdout) => {
      // Indented lines continue the complaint above them.
      const complaints = stdout.split(/\n(?=\S)/).filter((text) => text.trim() !== '');
      if (error && complaints.length === 0) reject(error);
      else resolve(complaints.map((text) => text.trimEnd()));
    });
  });
}
