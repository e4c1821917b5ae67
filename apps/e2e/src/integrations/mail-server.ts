import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { keyring } from '../harness';

const PASSWORD = 'smtp-sesame';

/** A mail server that wants STARTTLS and a password. */
export class MailServer {
  readonly mails: { to: string[]; head: string; body: string }[] = [];
  /** The code with which each of these recipients is refused. */
  readonly refusals = new Map<string, number>();
  private server?: SMTPServer;

  /** Returns the variables that point Trunkline at it. */
  async start() {
    const { cert, key } = await keyring.certificate();
    this.server = new SMTPServer({
      cert: readFileSync(cert),
      key: readFileSync(key),
      disableReverseLookup: true,
      closeTimeout: 1,
      onAuth: ({ username, password }, _session, done) =>
        password === PASSWORD ? done(null, { user: username }) : done(new Error('Wrong password')),
      onRcptTo: ({ address }, _session, done) => {
        const responseCode = this.refusals.get(address);
        done(responseCode ? Object.assign(new Error('Not this one'), { responseCode }) : undefined);
      },
      onData: (stream, { envelope }, done) => {
        const keep = (raw: string) => {
          const end = raw.indexOf('\r\n\r\n');
          const [head, body] = [
            raw.slice(0, end).replace(/\r\n(?=[ \t])/g, ''),
            raw.slice(end + 4).replaceAll('=\r\n', ''),
          ];
          this.mails.push({ to: envelope.rcptTo.map(({ address }) => address), head, body });
          done();
        };
        text(stream).then(keep, done);
      },
    }).on('error', () => undefined);
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return {
      NODE_EXTRA_CA_CERTS: cert,
      TRUNKLINE_SMTP_URL: `smtp://127.0.0.1:${(this.server.server.address() as AddressInfo).port}`,
      TRUNKLINE_SMTP_USER: 'trunkline',
      TRUNKLINE_SMTP_PASSWORD: PASSWORD,
      TRUNKLINE_MAIL_FROM: 'Version control <svn@example.com>',
      TRUNKLINE_MAIL_DOMAINS: 'example.com',
    };
  }

  stop() {
    this.server?.close();
  }

  to(user: string) {
    return this.mails.filter(({ to }) => to.includes(`${user}@example.com`));
  }

  subjectsTo(user: string) {
    return this.to(user).map(({ head }) => /^Subject: (.*)$/m.exec(head)?.[1]);
  }
}
