import PgBoss10 from 'pg-boss';

/** The module with what only `npm run test:postgres:current` installs. */
const CURRENT = new URL('../../../scripts/postgres-current/packages.js', import.meta.url).href;

export const current = process.env.CURRENT_PACKAGES === 'true' ? await import(CURRENT) : undefined;

/** The releases of pg-boss that this run tests. `source` is how another process imports one. */
export const bosses = current
  ? [
      { version: 11, PgBoss: current.PgBoss11, source: [CURRENT, 'PgBoss11'] },
      { version: 12, PgBoss: current.PgBoss12, source: [CURRENT, 'PgBoss12'] },
    ]
  : [{ version: 10, PgBoss: PgBoss10, source: ['pg-boss', 'default'] }];
