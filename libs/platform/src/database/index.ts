export * from './database';
export { announceLongWork } from './connection-watch';
export { isDatabaseTrouble, isUniqueViolation } from './database-errors';
export type { Prisma, PrismaClient } from './generated/client';
export type * from './generated/models';
export type * from './sql';
export * from './columns-of';
export * from './path-key';
