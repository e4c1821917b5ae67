export type { GatewayPorts } from './plan-services';
export type { ServiceName, ServiceProcess } from './service-process';
export { type Cluster, type ClusterOptions, startCluster } from './start-cluster';
export { wholeNumberUpTo } from './whole-number';
