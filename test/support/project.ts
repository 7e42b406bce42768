/** Whether schemas run as the plugin would print them. There, rules are read once, at build time. */
export const isCompiled = process.env.SCHEMAS === 'compiled';
