import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  closeSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import {
  ancestorsOf,
  parseSvnDate,
  SvnError,
  type Depth,
  type Path,
  type Props,
  type Revision,
} from '@trunkline/domain';
import { ClientErrorCode } from '../client-error-code';
import type { KeywordFacts } from '../properties/keywords';
import { SvnProp } from '../properties/svn-prop';
import { MAX_LINK_TEXT, targetOfLink } from '../properties/symlink-text';
import { translated, Translator } from '../properties/translator';
import { inspect, readChunks, writeFully } from '../working-copy/disk';

export interface ExportOptions {
  readonly depth: Depth;
  /** Write into folders that exist, and over files. */
  readonly force?: boolean;
  readonly ignoresExternals?: boolean;
  readonly ignoresKeywords?: boolean;
  readonly nativeEol?: string;
  readonly notify: (event: ExportEvent) => void;
}

export type ExportEvent =
  | { readonly action: 'added' | 'external'; readonly file: string }
  | { readonly action: 'external-done'; readonly revision?: Revision }
  | { readonly action: 'external-failed'; readonly file: string; readonly error: SvnError };

/** The top folder is the user's choice, and may be a link. */
export function makeTopFolder(folder: string, { force }: ExportOptions): void {
  if (inspect(folder) && !force) {
    throw new SvnError(
      ClientErrorCode.Obstructed,
      'Destination directory exists; please remove the directory or use --force to overwrite',
      {
        cause: new SvnError(ClientErrorCode.Obstructed, `'${folder}' already exists`),
      },
    );
  }
  mkdirSync(folder, { recursive: true });
}

/** A link in its place is never followed, so nothing is written outside the top folder. */
export function makeFolder(folder: string): void {
  const existing = inspect(folder);
  if (!existing) mkdirSync(folder);
  else if (!existing.isDirectory())
    throw new SvnError(ClientErrorCode.NotWorkingCopy, `'${folder}' exists and is not a directory`);
}

/** Each folder on the way from `top` to `path`, likewise. */
export function makeFolders(top: string, path: Path): void {
  for (const folder of [...ancestorsOf(path), path].slice(1)) makeFolder(join(top, folder));
}

/** A file that gets its name only when it is whole. Its text is in the repository's form until then. */
export class ExportedFile {
  private readonly partial: string;
  private descriptor: number | undefined;

  constructor(
    private readonly file: string,
    private readonly options: ExportOptions,
  ) {
    const existing = inspect(file);
    if (existing?.isDirectory()) {
      throw new SvnError(
        ClientErrorCode.IllegalTarget,
        `Destination '${file}' exists. Cannot overwrite directory with non-directory`,
      );
    }
    if (existing && !options.force) {
      throw new SvnError(
        ClientErrorCode.IllegalTarget,
        `Destination file '${file}' exists, and will not be overwritten unless forced`,
      );
    }
    this.partial = join(dirname(file), `.tl-${randomBytes(6).toString('hex')}`);
    this.descriptor = openSync(this.partial, 'wx');
  }

  static async from(
    file: string,
    options: ExportOptions,
    chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
    props: Props,
    facts: KeywordFacts,
  ): Promise<void> {
    const exported = new ExportedFile(file, options);
    try {
      for await (const chunk of chunks) exported.write(chunk);
      exported.finish(props, facts);
    } finally {
      exported.dispose();
    }
  }

  write(bytes: Buffer): void {
    writeFully(this.descriptor as number, bytes);
  }

  finish(props: Props, facts: KeywordFacts): void {
    const { ignoresKeywords, nativeEol, notify } = this.options;
    this.close();
    const translator = Translator.toWorking(props, ignoresKeywords ? undefined : facts, nativeEol);
    if (translator) this.translate(translator);
    if (!props.has(SvnProp.Special) || !this.becomeLink()) {
      if (props.has(SvnProp.Executable)) {
        const { mode } = statSync(this.partial);
        chmodSync(this.partial, mode | ((mode & 0o444) >> 2));
      }
      const time = parseSvnDate(facts.date);
      if (time !== undefined) utimesSync(this.partial, time / 1e6, time / 1e6);
    }
    renameSync(this.partial, this.file);
    notify({ action: 'added', file: this.file });
  }

  /** Removes what is left of a file that was not finished. */
  dispose(): void {
    this.close();
    for (const leftover of [this.partial, `${this.partial}.raw`]) rmSync(leftover, { force: true });
  }

  private translate(translator: Translator): void {
    const raw = `${this.partial}.raw`;
    renameSync(this.partial, raw);
    this.descriptor = openSync(this.partial, 'wx');
    for (const chunk of translated(readChunks(raw, statSync(raw)), translator)) this.write(chunk);
    this.close();
    rmSync(raw);
  }

  private becomeLink(): boolean {
    const stats = statSync(this.partial);
    const mayBeLink = stats.size <= MAX_LINK_TEXT && process.platform !== 'win32';
    const target = mayBeLink && targetOfLink(Buffer.concat([...readChunks(this.partial, stats)]));
    if (!target) return false;
    rmSync(this.partial);
    symlinkSync(target, this.partial);
    return true;
  }

  private close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}
