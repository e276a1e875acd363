import type { Import, ImportChoices, NewImport } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import type { FileOnDisk } from '../../../infra/http/uploads';
import { newId } from '../../../infra/ids';
import { readerLocale } from '../../../infra/words';
import { getImport, getStartable, type ImportKey } from './queries';
import { queueImport } from './run-import';
import { clearProgress } from './stage-file';
import { keyOfImport } from './stored-file';
import { imports } from './tables';

const NO_PROGRESS = {
  format: null,
  totalRows: null,
  lastRow: 0,
  doneRows: 0,
  skippedRows: 0,
  created: 0,
  updated: 0,
  unchanged: 0,
  totalPictures: 0,
  failures: 0,
};

export async function createImport(
  deps: Deps,
  sellerId: string,
  { path, name: filename }: FileOnDisk,
  { hold, ...choices }: NewImport,
): Promise<Import> {
  const key = { sellerId, importId: newId('import') };
  // Insert the row first, because the prune job finds stored files through their rows.
  await deps.db.insert(imports).values({
    id: key.importId,
    sellerId,
    filename,
    status: 'waiting',
    choices,
    createdAt: deps.now(),
  });
  await deps.storage.put(keyOfImport(key.importId), { path });
  return hold ? getImport(deps.db, key) : startImport(deps, key, choices);
}

export async function startImport(
  deps: Deps,
  key: ImportKey,
  choices: ImportChoices,
): Promise<Import> {
  await deps.db.transaction(async (tx) => {
    const { id, sellerId } = await getStartable(tx, key);
    await clearProgress(tx, id);
    await tx
      .update(imports)
      .set({ ...NO_PROGRESS, choices, status: 'running', startedAt: deps.now() })
      .where(eq(imports.id, id));
    await queueImport(deps, tx, { sellerId, importId: id, locale: readerLocale() });
  });
  return getImport(deps.db, key);
}
