import { clusterUnavailable } from '@trunkline/test-services';
import { describe, expect, it } from 'vitest';
import { keyring, passwordOf, User } from '../harness';
import { eventually } from '../harness/eventually';
import { directoryFlows } from './directory-flows';
import { mailFlows } from './mail-flows';
import { Receiver } from './receiver';
import { useSite, type Site } from './site';
import { ssoFlows } from './sso-flows';
import { Visitor } from './visitor';
import { webhookFlows } from './webhook-flows';

const harry = new User('harry');

function survivesACrash(site: Site) {
  it('loses no delivery and no mail, and keeps their order, when every gateway is killed in mid-attempt', async () => {
    const { trunkline, mailServer } = site;
    const { name, route } = await trunkline.createRepository(undefined, 'crash');
    const receiver = await Receiver.start();
    await trunkline.admin('POST', `${route}/webhooks`, { url: receiver.url });
    await trunkline.addUser('cora');
    await trunkline.admin('PATCH', '/users/cora/mail', { address: 'cora@example.com' });
    await trunkline.admin('POST', '/users/cora/watches', { repo: name });
    const commit = (count: number) =>
      Promise.all(
        Array.from({ length: count }, (_, gateway) =>
          harry.put(`${trunkline.url(name, gateway)}/${count}-${gateway}`, 'x', 'Add'),
        ),
      );

    receiver.status = 'hang';
    mailServer.refusals.set('cora@example.com', 451);
    await commit(4);
    await eventually(() => receiver.requests.length).toBeGreaterThan(0);
    await site.crash();
    receiver.status = 204;
    mailServer.refusals.clear();
    await commit(8);

    const revisions = Array.from({ length: 12 }, (_, index) => index + 1);
    await eventually(() => receiver.revisions).toEqual(revisions);
    await eventually(() => mailServer.subjectsTo('cora')).toEqual(
      revisions.map((number) => `[crash] r${number} by harry: Add`),
    );
    expect(new Set(receiver.requests.map(({ headers }) => headers['webhook-id'])).size).toBe(12);
  });
}

describe.skipIf(await clusterUnavailable())('in a cluster of two replicas', () => {
  const site = useSite('cluster');
  describe('webhooks', () => webhookFlows(site));
  describe('mail', () => mailFlows(site));
  describe('a directory', () => directoryFlows(site));
  describe('single sign-on', () => ssoFlows(site));
  survivesACrash(site);
});

describe("embedded, with a provider for the directory's accounts", () => {
  const site = useSite('embedded', { TRUNKLINE_OIDC_ACCOUNTS: 'ldap' });

  it('signs in whom the directory knows by that name, and nobody else', async () => {
    const { trunkline, provider, slapd } = site;
    provider.register(trunkline.httpUrl);
    for (const uid of ['both', 'admin'])
      await slapd.add(`cn=${uid},${slapd.base}`, { objectClass: 'inetOrgPerson', sn: uid, uid });
    const pages = [];
    for (const name of ['both', 'stranger', 'admin']) {
      provider.visitor = { sub: name, preferred_username: name, groups: ['staff'] };
      const visitor = new Visitor();
      pages.push(new URL(await visitor.step(await visitor.approach(trunkline.httpUrl))).search);
    }
    expect(pages).toEqual(['', '?sso=refused', '?sso=refused']);
    expect(await trunkline.admin('GET', '/users/both')).toMatchObject({ source: 'ldap' });
  });

  survivesACrash(site);
});

describe('embedded, with TLS from the start', () => {
  const site = useSite('embedded', { TRUNKLINE_WEBHOOK_ALLOW: '127.0.0.0/30' }, { ldaps: true });
  const { trunkline } = site;

  it('signs in over ldaps://', async () => {
    const entry = { objectClass: 'inetOrgPerson', sn: 'tess', uid: 'tess', userPassword: passwordOf('tess') };
    await site.slapd.add(`cn=tess,${site.slapd.base}`, entry);
    expect((await trunkline.api('GET', '/session', undefined, 'tess')).body.name).toBe('tess');
    await eventually(() => site.slapd.process.output).toMatch(/BIND dn="cn=tess.* ssf=[1-9]/);
  });

  it('posts over HTTPS, but not to a host that the certificate does not name', async () => {
    const { url, route } = await trunkline.createRepository();
    const tls = await keyring.certificate();
    const [named, other] = [await Receiver.start('127.0.0.1', tls), await Receiver.start('127.0.0.2', tls)];
    await trunkline.admin('POST', `${route}/webhooks`, { url: named.url });
    const { id } = await trunkline.admin('POST', `${route}/webhooks`, { url: other.url });
    await harry.put(`${url}/a`, 'a');

    await eventually(() => named.revisions).toEqual([1]);
    await eventually(() => trunkline.admin('GET', `${route}/webhooks/${id}/deliveries`)).toMatchObject({
      items: [{ state: 'pending', detail: expect.stringContaining('certificate') }],
    });
    expect(other.requests).toEqual([]);
  });
});

describe("embedded, where a provider's word lasts some seconds", () => {
  const site = useSite('embedded', { TRUNKLINE_OIDC_TRUST_DAYS: '0.0001' });

  it('ends the access of someone who does not sign in again', async () => {
    const { trunkline, provider } = site;
    provider.register(trunkline.httpUrl);
    provider.visitor = { sub: '1', preferred_username: 'brief', groups: ['staff'] };
    const visitor = new Visitor();
    expect(await visitor.step(await visitor.approach(trunkline.httpUrl))).toBe(`${trunkline.httpUrl}/`);
    await eventually(async () => (await visitor.fetch(`${trunkline.httpUrl}/api/v1/session`)).status).toBe(
      401,
    );
    expect(await trunkline.admin('GET', '/users/brief')).toMatchObject({ lapsed: true });
  });
});
