import { spawn } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { projectRoot } from '../../scripts/entry-points.js';
import { scratchPackage } from '../toolchain/scratch.js';

/** Runs an example's server against a fresh build, on a free port. */
export async function startExample(name: string) {
  const folder = await scratchPackage();
  const example = `examples/${name}`;
  cpSync(join(projectRoot, example), join(folder, example), { recursive: true });
  const server = spawn(process.execPath, [join(example, 'server.js')], {
    cwd: folder,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  };

  for await (const line of createInterface(server.stdout)) {
    const url = /http:\S+/.exec(line)?.[0];
    if (url) return { url, stop };
  }
  stop();
  throw new Error('The example ended without printing its address.');
}
