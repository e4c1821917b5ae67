import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, LocalProcess, scratchFolder } from '@trunkline/test-services';
import { afterAll, beforeAll } from 'vitest';
import { ModDavSvn } from './mod-dav-svn';
import { run } from './run';
import { isOverHttp, type Scheme } from './scheme';
import { passwordOf, User } from './user';

/** Subversion's own server on loopback, with the users admin, harry and sally. */
export class Svnserve {
  private readonly root = scratchFolder('svnserve');
  private process?: LocalProcess;
  private http?: ModDavSvn;
  private port = 0;
  private repositories = 0;

  async start() {
    this.port = await freePort();
    const address = ['--listen-host', '127.0.0.1', '--listen-port', String(this.port)];
    this.process = new LocalProcess('svnserve', 'svnserve', [
      '-d',
      '--foreground',
      '-r',
      this.root,
      ...address,
    ]);
    const visitor = new User();
    await this.process.waitUntil(async () =>
      (await visitor.trySvn('info', this.url('nothing'))).codes.includes('E210005'),
    );
  }

  async stop() {
    await Promise.all([this.process?.stop(), this.http?.stop()]);
  }

  url(repository: string) {
    return `svn://127.0.0.1:${this.port}/${repository}`;
  }

  /**
   * A new empty repository that needs a sign-in, and lets every revision property change.
   * For the schemes of HTTP, `mod_dav_svn` serves it.
   */
  async createRepository({ authz, scheme = 'svn' }: { authz?: string; scheme?: Scheme } = {}) {
    const name = `repo${++this.repositories}`;
    const folder = join(this.root, name);
    await run('svnadmin', ['create', folder]);
    const write = (path: string, lines: string[]) =>
      writeFileSync(join(folder, path), `${lines.join('\n')}\n`, { mode: 0o755 });
    const rules = authz === undefined ? [] : ['authz-db = authz'];
    write('conf/svnserve.conf', ['[general]', 'anon-access = none', 'password-db = passwd', ...rules]);
    write('conf/passwd', ['[users]', ...['admin', 'harry', 'sally'].map((u) => `${u} = ${passwordOf(u)}`)]);
    write('conf/authz', [authz ?? '[/]\n* = rw']);
    write('hooks/pre-revprop-change', ['#!/bin/sh']);
    if (!isOverHttp(scheme)) return { folder, url: this.url(name) };
    this.http ??= await ModDavSvn.start(this.root);
    return { folder, url: await this.http.serve(name) };
  }
}

/** An `svnserve` for the enclosing file or `describe`. */
export function useSvnserve() {
  const svnserve = new Svnserve();
  beforeAll(() => svnserve.start());
  afterAll(() => svnserve.stop());
  return svnserve;
}
