import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** The one address on the allow list. */
export const ALLOWED_ADDRESS = '127.0.0.2';

export interface Received {
  headers: IncomingHttpHeaders;
  body: string;
  status: number | 'hang';
}

/** A listener for webhooks that lasts for one test. */
export class Receiver {
  readonly requests: Received[] = [];
  status: Received['status'] = 204;
  location = '';
  url = '';

  static async start(address = ALLOWED_ADDRESS, tls?: { cert: string; key: string }) {
    const receiver = new Receiver();
    const listener: RequestListener = (request, response) => {
      const answer = (body: string) => {
        const { status, location } = receiver;
        receiver.requests.push({ headers: request.headers, body, status });
        if (status !== 'hang') response.writeHead(status, { location }).end();
      };
      text(request).then(answer, () => undefined);
    };
    const server = tls
      ? createSecureServer({ cert: readFileSync(tls.cert), key: readFileSync(tls.key) }, listener)
      : createServer(listener);
    await once(server.listen(0, address), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    receiver.url = `${tls ? 'https' : 'http'}://${address}:${(server.address() as AddressInfo).port}/hook`;
    return receiver;
  }

  /** The payloads that it accepted. */
  get payloads() {
    return this.requests.filter(({ status }) => status === 204).map(({ body }) => JSON.parse(body));
  }

  get revisions() {
    return this.payloads.map(({ revision }) => revision);
  }
}

export function isSignedWith(secret: string, { headers, body }: Received) {
  const signed = [headers['webhook-id'], headers['webhook-timestamp'], body].join('.');
  const digest = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64')).update(signed);
  return headers['webhook-signature'] === `v1,${digest.digest('base64')}`;
}
