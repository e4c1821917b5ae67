import { freePort } from '@trunkline/test-services';
import { backServices, type ServicePlan } from './service-process';

export interface GatewayPorts {
  readonly svnPort: number;
  readonly httpPort: number;
  readonly sshPort?: number;
  /** Needs `TRUNKLINE_TLS_CERT` and `TRUNKLINE_TLS_KEY` in the environment. */
  readonly httpsPort?: number;
}

type Environment = Readonly<Record<string, string>>;

/** Plans one replica of every back service for each gateway, and tells each gateway of them all. */
export async function planServices(
  gateways: readonly GatewayPorts[],
  shared: Environment,
  gatewayOnly: Environment,
): Promise<ServicePlan[]> {
  const plans: ServicePlan[] = [];
  const urls: Record<string, string> = {};
  for (const service of backServices) {
    const ports = await Promise.all(gateways.map(() => freePort()));
    urls[`TRUNKLINE_${service.toUpperCase()}_URL`] = ports
      .map((port) => `http://127.0.0.1:${port}`)
      .join(',');
    for (const [replica, port] of ports.entries()) {
      plans.push({ service, replica, port, environment: { ...shared, TRUNKLINE_PORT: String(port) } });
    }
  }
  for (const [replica, { svnPort, httpPort, sshPort, httpsPort }] of gateways.entries()) {
    const ports = {
      TRUNKLINE_SVN_PORT: String(svnPort),
      TRUNKLINE_HTTP_PORT: String(httpPort),
      ...(sshPort && { TRUNKLINE_SSH_PORT: String(sshPort) }),
      ...(httpsPort && { TRUNKLINE_HTTPS_PORT: String(httpsPort) }),
    };
    const environment = { ...gatewayOnly, ...urls, ...shared, ...ports };
    plans.push({ service: 'gateway', replica, port: httpPort, environment });
  }
  return plans;
}
