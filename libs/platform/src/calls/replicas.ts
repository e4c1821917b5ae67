import { ErrorCode, SvnError } from '@trunkline/domain';
import * as http from 'node:http';
import * as https from 'node:https';
import { CALLER_IDLE_MS, PROBE_DELAY_MS } from './allow-long-calls';
import { authorizationFor } from './authorization';
import { CONTENT_TYPE } from './frame';

const CONNECT_TIMEOUT_MS = 5000;

/** The agent's `timeout` closes idle connections only. */
const AGENT_OPTIONS = {
  keepAlive: true,
  keepAliveMsecs: PROBE_DELAY_MS,
  noDelay: true,
  timeout: CALLER_IDLE_MS,
};

interface Replica {
  readonly base: string;
  readonly agent: http.Agent;
}

/** The processes that run one service, taken in turn. */
export class Replicas {
  private readonly replicas: readonly Replica[];
  private readonly headers: http.OutgoingHttpHeaders;
  private turn = 0;

  constructor(
    private readonly service: string,
    urls: readonly string[],
    secret: string,
  ) {
    if (urls.length === 0) throw new SvnError(ErrorCode.BadConfigValue, `The ${service} service has no URL`);
    this.replicas = urls.map((url) => replicaAt(service, url));
    this.headers = { authorization: authorizationFor(secret), 'content-type': CONTENT_TYPE };
  }

  /**
   * Gives a request that is connected, and of which no byte has been sent. Replicas are passed over only
   * before that point, so a call never runs twice.
   */
  async connect(method: string): Promise<http.ClientRequest> {
    const first = this.turn++ % this.replicas.length;
    const faults: string[] = [];
    for (const replica of [...this.replicas.slice(first), ...this.replicas.slice(0, first)]) {
      const outcome = await this.connectTo(replica, method);
      if (!(outcome instanceof Error)) return outcome;
      faults.push(outcome.message || `${(outcome as NodeJS.ErrnoException).code} ${replica.base}`);
    }
    throw this.unavailable(faults.join('; '));
  }

  unavailable(reason: string, cause?: unknown): SvnError {
    return new SvnError(ErrorCode.Unavailable, `The ${this.service} service is unavailable: ${reason}`, {
      cause,
    });
  }

  private async connectTo({ base, agent }: Replica, method: string): Promise<http.ClientRequest | Error> {
    const transport = agent instanceof https.Agent ? https : http;
    for (;;) {
      const request = transport.request(`${base}/calls/${method}`, {
        method: 'POST',
        agent,
        headers: this.headers,
      });
      const fault = await whenConnected(request);
      if (!fault) return request;
      if (!request.reusedSocket) return fault;
    }
  }
}

function replicaAt(service: string, url: string): Replica {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    throw new SvnError(ErrorCode.BadConfigValue, `The ${service} service's URL '${url}' is not an HTTP URL`);
  }
  const { Agent } = url.startsWith('https:') ? https : http;
  return { base: url.replace(/\/+$/, ''), agent: new Agent(AGENT_OPTIONS) };
}

/** Resolves with the fault, if there is one. */
function whenConnected(request: http.ClientRequest): Promise<Error | undefined> {
  return new Promise((resolve) => {
    request.on('error', resolve).once('socket', (socket) => {
      if (!socket.connecting) {
        // Two turns span one poll for I/O, which shows whether the peer has closed this idle connection.
        setImmediate(() => setImmediate(() => socket.destroyed || resolve(undefined)));
        return;
      }
      const timer = setTimeout(() => request.destroy(new Error('connecting timed out')), CONNECT_TIMEOUT_MS);
      request.once('close', () => clearTimeout(timer));
      socket.once('connect', () => {
        clearTimeout(timer);
        socket.setKeepAlive(true, PROBE_DELAY_MS);
        resolve(undefined);
      });
    });
  });
}
