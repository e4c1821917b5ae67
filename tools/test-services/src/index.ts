export { freePort } from './free-port';
export { killIfOrphaned, LocalProcess } from './local-process';
export { clusterUnavailable, freshDatabaseUrl, testKafkaBrokers, testRedisUrl } from './run/shared-servers';
export { removeScratchFolder, scratchFolder } from './scratch-folder';
export { clusterObstacle } from './servers/cluster-obstacle';
export { type RunningKafka, startKafka } from './servers/start-kafka';
export { type RunningPostgres, startPostgres } from './servers/start-postgres';
export { type RunningRedis, startRedis } from './servers/start-redis';
export { svnkitJars } from './svnkit-jars';
