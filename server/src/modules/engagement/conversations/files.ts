import type { Download } from '@markethall/shared';
import { and, eq } from 'drizzle-orm';
import { readFile } from 'node:fs/promises';
import { parse } from 'node:path';
import type { Deps } from '../../../infra/deps';
import { AppError, invalidField, notFound } from '../../../infra/errors';
import type { FileOnDisk } from '../../../infra/http/uploads';
import { newId } from '../../../infra/ids';
import type { Job } from '../../../infra/jobs/job';
import { looksLikePicture, redrawPicture } from '../../../infra/storage/pictures';
import type { Storage } from '../../../infra/storage/storage';
import { say } from '../../../infra/words';
import { getRow, type Party } from './party';
import { checkRateLimit } from './rate-limit';
import { findSent, sendMessage } from './send-message';
import { type MessageRow, messages, type StoredFile } from './tables';

export async function sendFile(
  deps: Deps,
  party: Party,
  id: string,
  { upload, key }: { upload: FileOnDisk; key?: string },
): Promise<MessageRow> {
  const { db, storage, now } = deps;
  // `sendMessage` repeats these checks under its locks. Checking first avoids a wasted upload.
  await getRow(db, party, id);
  const sent = await findSent(db, party, { kind: 'file', key }, id);
  if (sent) return sent;
  await checkRateLimit(db, party, 'file', now());

  const file = await store(storage, upload);
  const message = await sendMessage(deps, party, id, { kind: 'file', file, key }).catch(
    async (error: unknown) => {
      // Keep the file after any other error, since the message may have been committed.
      if (error instanceof AppError) await storage.remove(keyOf(file.id));
      throw error;
    },
  );
  if (message.file?.id !== file.id) await storage.remove(keyOf(file.id));
  return message;
}

async function store(storage: Storage, { path, name, size }: FileOnDisk): Promise<StoredFile> {
  if (size === 0) throw invalidField('file', say('conversations.emptyFile'));
  const id = newId('file');
  const bytes = await readFile(path);
  if (!looksLikePicture(bytes)) {
    await storage.put(keyOf(id), bytes);
    return { id, name, size, picture: null };
  }

  const { webp, ...picture } = await redrawPicture(bytes);
  await storage.put(keyOf(id), webp);
  return { id, name: `${parse(name).name}.webp`, size: webp.length, picture };
}

export async function openFile(
  { db, storage }: Deps,
  party: Party,
  { conversationId, messageId }: { conversationId: string; messageId: string },
): Promise<Download> {
  await getRow(db, party, conversationId);
  const [message] = await db
    .select({ file: messages.file })
    .from(messages)
    .where(and(eq(messages.id, messageId), eq(messages.conversationId, conversationId)));
  const file = message?.file;
  const content = file && (await storage.open(keyOf(file.id)));
  if (!content) throw notFound('file');
  return { filename: file.name, size: file.size, content };
}

export const removeFilesJob: Job<{ ids: string[] }> = {
  name: 'conversations.remove-files',
  title: 'removal',
  pool: 'background',
  async run({ storage }, { ids }) {
    for (const id of ids) await storage.remove(keyOf(id));
  },
};

function keyOf(id: string): string {
  return `attachments/${id}`;
}
