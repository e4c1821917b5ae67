import { describe, expect, it } from 'vitest';
import { planServices } from './plan-services';

const gateways = [
  { svnPort: 1, httpPort: 2 },
  { svnPort: 3, httpPort: 4 },
];

describe('planServices', () => {
  it('tells every gateway of every replica, each on its own port', async () => {
    const plans = await planServices(gateways, {}, {});
    const of = (service: string) => plans.filter((plan) => plan.service === service);
    const trees = of('trees').map((plan) => `http://127.0.0.1:${plan.environment.TRUNKLINE_PORT}`);

    expect(new Set(plans.map((plan) => plan.port)).size).toBe(10);
    expect(of('gateway').map((plan) => plan.environment.TRUNKLINE_TREES_URL?.split(','))).toEqual([
      trees,
      trees,
    ]);
  });

  it("keeps the gateway's secrets from the other services", async () => {
    const plans = await planServices(gateways, {}, { SECRET: 'x' });
    const told = plans.filter((plan) => plan.environment.SECRET).map((plan) => plan.service);
    expect(told).toEqual(['gateway', 'gateway']);
  });
});
