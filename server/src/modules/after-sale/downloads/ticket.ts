import type { Deps } from '../../../infra/deps';
import { AppError, notFound } from '../../../infra/errors';
import { readSignedText, signText } from '../../../infra/signed-text';
import { fromUnixTime, toUnixTime } from '../../../infra/time';
import { say } from '../../../infra/words';

/** The contents of a download link. It is signed, so nothing has to be stored. */
export interface Ticket {
  itemId: string;
  fileId: string;
  expiresAt: Date;
}

export function writeTicket(deps: Deps, { itemId, fileId, expiresAt }: Ticket): string {
  return signText(deps, 'download', [itemId, fileId, toUnixTime(expiresAt)].join('.'));
}

export function readTicket(deps: Deps, text: string): Ticket {
  const claim = readSignedText(deps, 'download', text);
  if (!claim) throw notFound('download');
  const [itemId = '', fileId = '', seconds] = claim.split('.');
  const ticket = { itemId, fileId, expiresAt: fromUnixTime(Number(seconds)) };
  if (ticket.expiresAt <= deps.now()) {
    throw new AppError('link_expired', say('downloads.linkExpired'));
  }
  return ticket;
}
