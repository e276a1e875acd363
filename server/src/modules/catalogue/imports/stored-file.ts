import type { ImportChoices } from '@markethall/shared';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Deps } from '../../../infra/deps';
import { inTempFolder } from '../../../infra/temp-folder';
import { say } from '../../../infra/words';
import { FileFault } from './faults';
import { withTable, type Table } from './file/open-table';

export function keyOfImport(importId: string): string {
  return `imports/${importId}`;
}

/** Copies the file to local disk first, because reading a workbook needs random access. */
export function withStoredTable<Result>(
  { storage }: Deps,
  importId: string,
  choices: ImportChoices,
  work: (table: Table) => Promise<Result>,
): Promise<Result> {
  return inTempFolder(async (folder) => {
    const content = await storage.open(keyOfImport(importId));
    if (!content) throw new FileFault(say('imports.file.gone'));
    const path = join(folder, 'file');
    await pipeline(content, createWriteStream(path));
    return withTable(path, choices, work);
  });
}
