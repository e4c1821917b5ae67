export * from './columns-of';
export { announceLongWork } from './connection-watch';
export * from './database';
export { isDatabaseTrouble, isUniqueViolation } from './database-errors';
export type { Prisma, PrismaClient } from './generated/client';
export type * from './generated/models';
export * from './path-key';
export type * from './short-memory';
export type * from './sql';
