export type { Lease, LeaseKey, LeaseStore } from './lease-store';
export { RedisLeaseStore, type RedisOptions } from './redis-lease-store';
export { TableLeaseStore } from './table-lease-store';
