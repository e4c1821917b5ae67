// One cluster with two replicas of every service, on servers of its own, serves all the tests that break its parts.
import { Stage } from '@trunkline/chaos';
import { localObstacle } from '@trunkline/test-services';
import { beforeAll, describe } from 'vitest';
import { passwordOf, Trunkline } from '../harness';
import { faultRun } from './fault-run';
import { losingRedis } from './losing-redis';
import { lostReplies } from './lost-replies';
import { outages, withoutKafka } from './outages';
import { twoGateways } from './two-gateways';

describe.skipIf(await localObstacle())('a cluster', () => {
  const trunkline = new Trunkline();
  let stage: Stage;

  beforeAll(async () => {
    const started = await Stage.start({ adminPassword: passwordOf('admin') });
    stage = started.stage;
    trunkline.cluster = stage.cluster;
    await Promise.all(['harry', 'sally'].map((name) => trunkline.addUser(name)));
    return () => started.stop();
  });

  describe('with two gateways', () => twoGateways(trunkline));
  describe('that loses Redis', () => losingRedis(trunkline, () => stage));
  describe("that loses a commit's reply", () => lostReplies(trunkline));
  describe('in an outage', () => outages(trunkline, () => stage));
  describe('struck by faults under load', () => faultRun(trunkline, () => stage));
  describe('whose broker is gone for good', () => withoutKafka(trunkline, () => stage));
});
