// Imports resolve from here, since this folder has a node_modules of its own.
export { PrismaPg } from '@prisma/adapter-pg';
export { default as PgBoss11 } from 'pg-boss-11';
export { PgBoss as PgBoss12 } from 'pg-boss-12';
export { PrismaClient } from './node_modules/.prisma/client/index.js';
