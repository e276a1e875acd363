import type { Image } from '@markethall/shared';
import type { RequestHandler } from 'express';
import type { Deps } from '../../../infra/deps';
import { notFound } from '../../../infra/errors';
import { readSignedText, signText } from '../../../infra/signed-text';
import { readAnyPicture, type StoredPicture, toImageAt } from '../../../infra/storage/pictures';
import { sayStored } from '../../../infra/stored-words';
import { MINUTE } from '../../../infra/time';

export const PICTURES_PATH = '/media/returns';

const PURPOSE = 'return picture';

/** A link is valid for one to two periods. It is stable within one, so pages do not reload it. */
const PERIOD_MS = 15 * MINUTE;

/**
 * Only for viewers allowed to see the return. Signed, as an `<img>` cannot send a guest's token.
 */
export function toSignedImage(deps: Deps, picture: StoredPicture): Image {
  const expiresAt = (Math.floor(deps.now().getTime() / PERIOD_MS) + 2) * PERIOD_MS;
  return toImageAt(
    { ...picture, alt: sayStored(picture.alt) },
    (name) => `${PICTURES_PATH}/${signText(deps, PURPOSE, `${name}~${expiresAt}`)}`,
  );
}

export function serveReturnPictures(deps: Deps): RequestHandler<{ ticket: string }> {
  return async ({ params: { ticket } }, response) => {
    const [name, expiresAt] = readSignedText(deps, PURPOSE, ticket)?.split('~') ?? [];
    const isValid = name !== undefined && deps.now().getTime() < Number(expiresAt);
    const bytes = isValid && (await readAnyPicture(deps.storage, name));
    if (!bytes) throw notFound('picture');
    response.set('Cache-Control', 'private, no-store').type('webp').send(bytes);
  };
}
