import type { CartItem } from '@markethall/shared';
import type { Deps } from '../../infra/deps';
import { readerFormat, say } from '../../infra/words';
import type { Letter } from '../mail/letter';
import { itemName } from '../notifications/order-blocks';
import { unsubscribeLinks } from './opt-out';
import { restoreUrl } from './restore-cart';

export function reminderLetter(deps: Deps, id: string, email: string, items: CartItem[]): Letter {
  const { money } = readerFormat();
  return {
    subject: say('reminders.subject', { title: items[0]?.title ?? '', others: items.length - 1 }),
    title: say('reminders.title'),
    blocks: [
      { text: say('reminders.text') },
      {
        rows: items.map((item) => [
          itemName(item),
          money(item.unitPrice * item.quantity, deps.currency),
        ]),
      },
      { button: say('reminders.restore'), url: restoreUrl(deps, id) },
    ],
    unsubscribe: unsubscribeLinks(deps, email),
  };
}
