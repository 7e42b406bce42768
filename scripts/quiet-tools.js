/** Switches off the telemetry and update checks of the tools that the tests run. */
export const QUIET_TOOLS = {
  // Bun and Turbopack, among others
  DO_NOT_TRACK: '1',
  // Prisma
  CHECKPOINT_DISABLE: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  // Swagger UI's install script
  SCARF_ANALYTICS: 'false',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  // Wrangler looks for an update when it prints its banner.
  WRANGLER_HIDE_BANNER: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};
