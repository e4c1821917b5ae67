import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run, SCHEME, User, type Outcome, type Scheme, type Svnserve, type Trunkline } from '../harness';

/** A repository of either server, with scripts. They keep their notes in the folder that they are given as `$1`. */
export class Hooked {
  readonly harry = new User('harry');
  readonly sally = new User('sally');

  constructor(
    readonly url: string,
    readonly folder: string,
    private readonly places = { scripts: '.', environment: 'hooks-env' },
  ) {}

  /** Each text is the body of a shell script. */
  install(scripts: Record<string, string>) {
    for (const [name, body] of Object.entries(scripts))
      this.write(join(this.places.scripts, name), `#!/bin/sh\n${body}\n`);
    return this;
  }

  /** By default a client waits for the post- hooks however slow the machine is. */
  environment(lines = 'TRUNKLINE_HOOK_WAIT = 600\nTRUNKLINE_HOOK_TIMEOUT = 600') {
    this.write(this.places.environment, `[default]\nLC_ALL = C.UTF-8\nTZ = Asia/Kolkata\n${lines}\n`);
    return this;
  }

  write(name: string, text: string) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), text);
    chmodSync(join(this.folder, name), 0o755);
  }

  /** Empty until it is there. One character stands for each byte. */
  note(name: string) {
    return existsSync(join(this.folder, name)) ? readFileSync(join(this.folder, name), 'latin1') : '';
  }

  /** Without what no two servers have in common. */
  general(text: string) {
    return text
      .replaceAll(this.url, 'URL')
      .replaceAll(this.folder, 'REPOS')
      .replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, 'UUID')
      .replace(/20[2-9]\d-\d\d-\d\d[ T]\d\d:\d\d:\d\d(\.\d+)?|\(\w{3}, \d\d \w{3} 20[2-9]\d\)/g, 'NOW')
      .replace(/(txn[ =]"?|transaction '?|\[)\d+-[\da-z]+/g, '$1TXN');
  }

  told({ status, stdout, stderr }: Outcome) {
    return { status, stdout: this.general(stdout), stderr: this.general(stderr) };
  }
}

export function hooksFolderOf({ embedded, cluster }: Trunkline) {
  return embedded ? join(embedded.data, 'hooks') : cluster!.environment['TRUNKLINE_HOOKS_DIR']!;
}

export async function hookedRepository(
  trunkline: Trunkline,
  settings?: object,
  scheme = SCHEME,
  given?: string,
) {
  const { name, route } = await trunkline.createRepository(settings, given);
  const hooked = new Hooked(trunkline.url(name, 0, scheme), join(hooksFolderOf(trunkline), name));
  return Object.assign(hooked.environment(), { name, route });
}

/** Plays the same story against Trunkline and Subversion, and gives what each came to. */
export async function onBoth<Result>(
  { trunkline, svnserve }: { trunkline: Trunkline; svnserve: Svnserve },
  scheme: Scheme,
  story: (repository: Hooked) => Promise<Result>,
) {
  const { url, folder } = await svnserve.createRepository({ scheme });
  await run('chmod', ['a+rwx', folder]);
  const reference = new Hooked(url, folder, {
    scripts: 'hooks',
    environment: 'conf/hooks-env',
  }).environment();
  const own = await hookedRepository(trunkline, { lockBreaking: 'anyone' }, scheme);
  const [ours, theirs] = await Promise.all([story(own), story(reference)]);
  return { ours, theirs };
}
