import { LOCKS } from '@trunkline/contracts';
import { LocksModule, LocksService } from '@trunkline/locks';
import {
  ClusterSettings,
  readSettings,
  RedisLeaseStore,
  runProcess,
  startBackService,
} from '@trunkline/platform';

await runProcess(() => {
  const { TRUNKLINE_REDIS_URL: url, TRUNKLINE_REDIS_PREFIX: prefix } = readSettings(ClusterSettings.leases);
  return startBackService(LOCKS, LocksService, (logger) =>
    LocksModule.register(new RedisLeaseStore({ url, prefix }, logger)),
  );
});
