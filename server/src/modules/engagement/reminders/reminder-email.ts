import type { CartItem } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { say } from '../../../infra/words';
import type { Email } from '../../core';
import { itemsBlock } from '../notifications/order-blocks';
import { unsubscribeLinks } from './opt-out';
import { restoreUrl } from './restore-cart';

export function reminderEmail(deps: Deps, id: string, email: string, items: CartItem[]): Email {
  return {
    subject: say('reminders.subject', { title: items[0]?.title ?? '', others: items.length - 1 }),
    title: say('reminders.title'),
    blocks: [
      { text: say('reminders.text') },
      itemsBlock(items, deps.currency),
      { button: say('reminders.restore'), url: restoreUrl(deps, id) },
    ],
    unsubscribe: unsubscribeLinks(deps, email),
  };
}
