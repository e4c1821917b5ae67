import { basename, join } from 'node:path';
import { formatSvnDate, isWithin, pathBelow } from '@trunkline/domain';
import type { Node } from '../working-copy/node';
import { AdminArea } from '../working-copy/store/admin-area';
import type { WorkingCopies } from '../working-copy/working-copies';
import type { WorkingCopy } from '../working-copy/working-copy';
import { fileIn } from './export-tree';
import { ExportedFile, makeFolder, makeFolders, makeTopFolder, type ExportOptions } from './export-writer';

/** Copies what is versioned in a working copy, with its local changes. It needs no network. */
export async function exportLocal(
  all: WorkingCopies,
  file: string,
  destination: string,
  options: ExportOptions,
): Promise<void> {
  const { wc, node: top } = await all.versioned(file);
  if (top.visible?.kind === 'file') return exportFile(wc, top, fileIn(destination, basename(file)), options);
  makeTopFolder(destination, options);
  await exportFolder(all, file, destination, options);
}

async function exportFolder(
  all: WorkingCopies,
  folder: string,
  destination: string,
  options: ExportOptions,
): Promise<void> {
  const { wc, node: top } = await all.versioned(folder);
  for (const node of top.walk(options.depth)) {
    const place = join(destination, pathBelow(top.path, node.path));
    if (node === top || !node.present) continue;
    if (node.present.kind === 'file') {
      await exportFile(wc, node, place, options);
    } else {
      makeFolder(place);
      options.notify({ action: 'added', file: place });
    }
  }
  if (options.ignoresExternals || options.depth !== 'infinity') return;
  for (const path of Object.keys(wc.facts.externals)) {
    if (!isWithin(path, top.path) || !AdminArea.existsIn(wc.fileOf(path))) continue;
    const below = pathBelow(top.path, path);
    makeFolders(destination, below);
    await exportFolder(all, wc.fileOf(path), join(destination, below), options);
  }
}

async function exportFile(wc: WorkingCopy, node: Node, file: string, options: ExportOptions): Promise<void> {
  const stats = wc.inspect(node);
  if (!stats || !node.present) return;
  const path = node.repositoryPath;
  const facts = { rootUrl: wc.facts.rootUrl, url: wc.urlOf(path), path, ...node.present.changed };
  const asEdited = wc.isTextModified(node, stats) && {
    date: formatSvnDate(Math.floor(stats.mtimeMs * 1000)),
    author: '(local)',
  };
  await ExportedFile.from(file, options, wc.workingText(node, stats), node.props, { ...facts, ...asEdited });
}
