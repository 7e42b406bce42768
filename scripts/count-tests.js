// Adds up vitest's JSON reports. Usage: node scripts/count-tests.js <failed steps> <report>...
import { readFileSync } from 'node:fs';

const [failedSteps, ...reports] = process.argv.slice(2);
const counts = { passed: 0, failed: 0, skipped: 0 };

for (const report of reports) {
  for (const file of JSON.parse(readFileSync(report, 'utf8')).testResults) {
    const statuses = file.assertionResults.map(({ status }) => status);
    for (const status of statuses) counts[status in counts ? status : 'skipped']++;
    // A file that fails to load, or fails in a hook, has no failed test to show for it.
    if (file.status === 'failed' && !statuses.includes('failed')) counts.failed++;
  }
}

// A red run must never close on "0 failed", as it would when only the linter objects.
const failed = Math.max(counts.failed, Number(failedSteps));
const skipped = counts.skipped > 0 ? `, ${counts.skipped} skipped` : '';
console.log(`${counts.passed} passed, ${failed} failed${skipped}`);
