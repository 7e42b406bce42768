import { expect, test } from 'vitest';
import { buildRelease, releases } from '../../scripts/build-release.js';
import { projectRoot } from '../../scripts/entry-points.js';
import { runNode } from './scratch.js';

// In a process of its own, as vitest would rewrite the release's modules.
test.each(releases)(
  'release %s builds, and its entries share their registries',
  async (release) => {
    const program = `
    import { buildRelease, releaseEntry } from './scripts/build-release.js';
    await buildRelease('${release}');
    const { addValidator } = await import(releaseEntry('${release}'));
    const { safeValidate } = await import(releaseEntry('${release}', 'paramguard/lite'));
    addValidator('isOdd', (value) => value % 2, { message: 'Not odd' });
    console.log(safeValidate({ a: 2 }, { a: { isOdd: true } }).error.message);`;
    const outcome = await runNode(['--input-type=module', '-e', program], projectRoot);
    expect(outcome).toEqual({ status: 0, stdout: 'Not odd\n', stderr: '' });
  },
);

test('a commit that is no release is refused', async () => {
  await expect(buildRelease('HEAD')).rejects.toThrow('HEAD is not a release');
});
