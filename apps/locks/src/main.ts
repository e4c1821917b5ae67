import { LOCKS } from '@trunkline/contracts';
import { LocksModule, LocksService } from '@trunkline/locks';
import {
  ClusterSettings,
  readRedisTls,
  readSettings,
  RedisLeaseStore,
  runProcess,
  startBackService,
} from '@trunkline/platform';

await runProcess(() => {
  const { TRUNKLINE_REDIS_URL: url, TRUNKLINE_REDIS_PREFIX: prefix } = readSettings(ClusterSettings.leases);
  const tls = readRedisTls(url);
  return startBackService(LOCKS, LocksService, (logger) =>
    LocksModule.register(new RedisLeaseStore({ url, prefix, tls }, logger)),
  );
});
