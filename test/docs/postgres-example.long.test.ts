import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { projectRoot } from '../../scripts/entry-points.js';
import { runNode, scratchPackage } from '../toolchain/scratch.js';

const stdout = `Two donations in one transaction
  saved A-1
  saved A-2
  committed: receipt for A-1
  committed: receipt for A-2
An invalid donation
  refused: nonprofit_id does not exist
  refused: amount must be at least 100
  refused: reference is already taken
A transaction that is rolled back sends no receipt
  saved B-1
  refused: nonprofit_id does not exist
River Trust has received 3000
`;

test('the PostgreSQL example validates, saves, and announces only what is committed', async () => {
  const folder = await scratchPackage();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(projectRoot, 'examples/postgres'), folder, { recursive: true });
  expect(await runNode(['main.js'], folder)).toEqual({ status: 0, stdout, stderr: '' });
});
