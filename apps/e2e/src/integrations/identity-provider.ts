import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import Provider from 'oidc-provider';

const CLIENT = { client_id: 'trunkline', client_secret: 'oidc-sesame' };

/** A real OpenID Connect provider, at an address that a browser takes for another site than Trunkline's. */
export class IdentityProvider {
  /** The claims of whoever is at the keyboard. Without any, they cancel. */
  visitor?: { sub: string; [claim: string]: unknown };
  issuer = '';
  private provider?: Provider;
  private readonly server = createServer((request, response) => void this.answer(request, response));

  /** Returns the variables that point Trunkline at it. It is out of order until a client is registered. */
  async start() {
    await once(this.server.listen(0, '127.0.0.2'), 'listening');
    this.issuer = `http://127.0.0.2:${(this.server.address() as AddressInfo).port}`;
    return {
      TRUNKLINE_OIDC_ISSUER: this.issuer,
      TRUNKLINE_OIDC_CLIENT_ID: CLIENT.client_id,
      TRUNKLINE_OIDC_CLIENT_SECRET: CLIENT.client_secret,
      TRUNKLINE_OIDC_LABEL: 'Corp ID',
      TRUNKLINE_OIDC_REQUIRED_GROUP: 'staff',
    };
  }

  register(httpUrl: string) {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    this.provider = new Provider(this.issuer, {
      clients: [{ ...CLIENT, redirect_uris: [`${httpUrl}/sso/callback`] }],
      jwks: { keys: [privateKey.export({ format: 'jwk' })] },
      cookies: { keys: ['for tests'] },
      pkce: { required: () => true },
      features: { devInteractions: { enabled: false } },
      claims: { profile: ['preferred_username', 'groups'], email: ['email'] },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_context, accountId) => ({
        accountId,
        claims: () => ({ ...this.visitor, sub: accountId }),
      }),
    });
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  private async answer(request: IncomingMessage, response: ServerResponse) {
    const { provider, visitor } = this;
    if (!provider) return response.writeHead(503).end();
    if (!request.url?.startsWith('/interaction/')) return provider.callback()(request, response);
    if (request.method === 'GET')
      return response
        .writeHead(200, { 'content-type': 'text/html' })
        .end('<link rel=icon href=data:,><form method=post><button>Go on');
    if (!visitor) return provider.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new provider.Grant({ accountId: visitor.sub, clientId: CLIENT.client_id });
    grant.addOIDCScope('openid profile email');
    const result = { login: { accountId: visitor.sub }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }
}
