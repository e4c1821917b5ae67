import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { Agent } from 'node:https';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import {
  checkServerIdentity,
  connect,
  createSecureContext,
  rootCertificates,
  type TLSSocket,
} from 'node:tls';
import { ErrorCode, SvnError } from '@trunkline/domain';
import { decodeTextFile } from '@trunkline/formats';
import { ClientErrorCode } from '../../client-error-code';
import type { AccessOptions, CertificateFailure } from '../access-options';

const HANDSHAKE_MS = 60_000;

const WORDS: Record<CertificateFailure, string> = {
  'unknown-ca': 'issuer is not trusted',
  'cn-mismatch': 'certificate issued for a different hostname',
  expired: 'certificate has expired',
  'not-yet-valid': 'certificate is not yet valid',
  other: 'certificate is invalid',
};

/** An agent whose connections carry no byte before the server's certificate has been checked. */
export async function verifyingAgent(host: string, port: number, options: AccessOptions): Promise<Agent> {
  const { caFile, acceptedCertificateFailures = [] } = options;
  const ca = caFile ? [...rootCertificates, ...(await readAuthorities(caFile))] : undefined;
  const secureContext = createSecureContext({ ca });
  const open = async (): Promise<TLSSocket> => {
    const servername = isIP(host) ? undefined : host;
    const socket = connect({ host, port, servername, secureContext, rejectUnauthorized: false }).setNoDelay();
    // A request's own limit starts only once it has its connection.
    const timer = setTimeout(
      () => socket.destroy(new SvnError(ErrorCode.ConnectionClosed, 'Connection timed out')),
      HANDSHAKE_MS,
    );
    await once(socket, 'secureConnect').finally(() => clearTimeout(timer));
    const failures = failuresOf(socket, host);
    // OpenSSL reports one fault of a chain, so a wrong date or any other fault may hide an unknown issuer.
    const mustAccept = failures.some((it) => it !== 'cn-mismatch')
      ? [...failures, 'unknown-ca' as const]
      : failures;
    if (mustAccept.every((failure) => acceptedCertificateFailures.includes(failure))) return socket;
    socket.destroy();
    throw new SvnError(
      ClientErrorCode.CertificateUntrusted,
      `Server SSL certificate verification failed: ${failures.map((failure) => WORDS[failure]).join(', ')}`,
      {
        hint: failures.includes('unknown-ca')
          ? 'To trust its issuer, use --ca-file or set TRUNKLINE_CA_FILE.'
          : undefined,
      },
    );
  };

  const agent = new Agent({ keepAlive: true, maxSockets: 16 });
  return Object.assign(agent, {
    createConnection(_options: unknown, done: (error: Error | null, socket?: Duplex) => void): undefined {
      open().then((socket) => done(null, socket), done);
    },
  });
}

function failuresOf(socket: TLSSocket, host: string): CertificateFailure[] {
  if (socket.authorized) return [];
  const certificate = socket.getPeerCertificate();
  const fault = String(socket.authorizationError);
  const found: Record<CertificateFailure, boolean> = {
    'cn-mismatch': checkServerIdentity(host, certificate) !== undefined,
    expired: fault === 'CERT_HAS_EXPIRED' || Date.parse(certificate.valid_to) < Date.now(),
    'not-yet-valid': fault === 'CERT_NOT_YET_VALID' || Date.parse(certificate.valid_from) > Date.now(),
    'unknown-ca': /SELF_SIGNED|UNABLE_TO_GET_ISSUER|UNABLE_TO_VERIFY_LEAF|CERT_UNTRUSTED/.test(fault),
    other: false,
  };
  const failures = (Object.keys(found) as CertificateFailure[]).filter((failure) => found[failure]);
  const isExplained = found['unknown-ca'] || /^CERT_(HAS_EXPIRED|NOT_YET_VALID)$|ALTNAME_INVALID/.test(fault);
  return isExplained && failures.length > 0 ? failures : [...failures, 'other'];
}

/** PEM in any encoding and among any other text, or DER. */
async function readAuthorities(file: string): Promise<string[]> {
  try {
    const bytes = await readFile(file);
    const isDer = bytes[0] === 0x30 && bytes[1] === 0x82;
    const blocks = isDer
      ? [bytes]
      : decodeTextFile(bytes).match(/-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----/g);
    if (!blocks) throw new Error('it holds no certificate');
    return blocks.map((block) =>
      new X509Certificate(isDer ? block : String(block).replace(/\s*[\r\n]\s*/g, '\n')).toString(),
    );
  } catch (cause) {
    throw new SvnError(
      ErrorCode.BadConfigValue,
      `Cannot use the certificate file '${file}': ${(cause as Error).message}`,
    );
  }
}
