import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isOverHttp, User } from '../harness';
import { REPO, type Step } from './step';

const UUID = /\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/g;
const DATE = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+Z| [+-]\d{4}( \(.*?\))?)/g;

/** Other commands print paths as they come, and the order within a folder is left open. */
const ORDERED = ['blame', 'cat', 'info', 'list', 'log', 'mergeinfo'];

/** One repository on one of the two servers, and its users' folders. */
export class Side {
  private readonly users = new Map<string, User>();

  constructor(
    readonly url: string,
    private readonly newUser = (name: string) => new User(name),
  ) {}

  user(name: string) {
    const user = this.users.get(name) ?? this.newUser(name);
    this.users.set(name, user);
    return user;
  }

  /** Gives what must be the same on the other side. The wording of errors need not be. */
  async perform(step: Step) {
    const user = this.user(step.user);
    if ('write' in step) user.write(step.write, step.text);
    if ('remove' in step) rmSync(join(user.home, step.remove), { recursive: true });
    if (!('run' in step)) return undefined;

    const [program = '', ...args] = step.run.map((word) => word.replace(REPO, this.url));
    const { status, codes, stdout, stderr } = await user.attempt(program, args, { input: step.input });
    const compared = step.ignoring ? stdout.replace(step.ignoring, '') : stdout;
    const output = inOrder(args, this.normalize(compared).replaceAll(user.home, '~'), this.url);
    return { outcome: { status, codes: codes.sort(), output }, stderr };
  }

  /** All that the client has recorded in a working copy, and the files themselves. */
  async workingCopy(name: string) {
    const user = this.user(name);
    const ask = async (...args: string[]) =>
      this.normalize((await user.trySvn(...args, 'wc')).stdout).replaceAll(user.home, '~');
    const [status, info, props] = await Promise.all([
      ask('status', '-v'),
      ask('info', '-R'),
      ask('proplist', '-Rv'),
    ]);
    const texts = this.onDisk(name).files.map((path) => [path, user.read(path)]);
    return { status, info: info.split('\n\n').sort(), props, texts };
  }

  /** The files and folders of a working copy, versioned or not. */
  onDisk(name: string) {
    const { home } = this.user(name);
    const [files, folders]: [string[], string[]] = [[], []];
    const walk = (folder: string) => {
      folders.push(folder);
      for (const entry of readdirSync(join(home, folder), { withFileTypes: true })) {
        if (!entry.isDirectory()) files.push(`${folder}/${entry.name}`);
        else if (!['.svn', '.trunkline'].includes(entry.name)) walk(`${folder}/${entry.name}`);
      }
    };
    if (existsSync(join(home, 'wc'))) walk('wc');
    return { files: files.sort(), folders: folders.sort() };
  }

  /** Without the URL, dates, UUIDs and lock tokens. */
  normalize(text: string) {
    return text.replaceAll(this.url, REPO).replace(UUID, 'UUID').replace(DATE, 'DATE');
  }
}

function inOrder([command = '', ...args]: string[], output: string, url: string) {
  // Over HTTP the client keeps a folder's entries in a table whose order changes from run to run.
  if (command === 'info' && args.includes('-R') && isOverHttp(url)) return output.split('\n\n').sort();
  // It sends texts in such an order too, so it prints any number of dots before the one that is refused.
  if (command === 'commit' && isOverHttp(url))
    output = output.replace(/^(Transmitting file data )\.+$/m, '$1');
  if (command === 'diff' && !args.includes('--summarize')) return output.split(/^(?=Index: )/m).sort();
  // The client writes each attribute on a line of its own, in no fixed order.
  const lines = output.replace(/(\n +[\w-]+=".*?")+/g, (all) => all.split('\n').sort().join(' ')).split('\n');
  return ORDERED.includes(command) ? lines : lines.sort();
}
