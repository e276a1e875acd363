import { createHmac } from 'node:crypto';
import type { Deps } from '../../infra/deps';
import { AppError, notFound } from '../../infra/errors';
import { tokensMatch } from '../../infra/ids';
import { fromUnixTime, toUnixTime } from '../../infra/time';
import { say } from '../../infra/words';

/** What a download link names. It is signed, so nothing about it has to be stored. */
export interface Ticket {
  itemId: string;
  fileId: string;
  expiresAt: Date;
}

export function writeTicket({ secret }: Deps, { itemId, fileId, expiresAt }: Ticket): string {
  const claim = [itemId, fileId, toUnixTime(expiresAt)].join('.');
  const signature = createHmac('sha256', secret).update(`download:${claim}`).digest('base64url');
  return `${claim}.${signature}`;
}

export function readTicket(deps: Deps, text: string): Ticket {
  const [itemId = '', fileId = '', seconds] = text.split('.');
  const ticket = { itemId, fileId, expiresAt: fromUnixTime(Number(seconds)) };
  if (!tokensMatch(text, writeTicket(deps, ticket))) throw notFound('download');
  if (ticket.expiresAt <= deps.now()) {
    throw new AppError('link_expired', say('downloads.linkExpired'));
  }
  return ticket;
}
