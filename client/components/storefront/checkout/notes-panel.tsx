import { MAX_NOTE_LENGTH } from '@markethall/shared/constants';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { TextAreaField } from '@/components/ui/fields';
import type { CheckoutState } from './use-checkout';

/** Most buyers leave no note, so each shop's field starts as a button. */
export function NotesPanel({ draft, quote, update }: CheckoutState): ReactNode {
  const t = useTranslations('checkout.notes');
  const [openedLast, setOpenedLast] = useState<string>();
  const write = (sellerId: string, text: string): void =>
    update({ notes: { ...draft.notes, [sellerId]: text } });

  return (
    <Card className="flex flex-col gap-3 p-4 sm:px-6">
      {quote.sellerOrders.map(({ sellerId, shop }) =>
        draft.notes[sellerId] === undefined ? (
          <Button
            key={sellerId}
            variant="ghost"
            size="sm"
            className="-mx-2 max-w-full self-start"
            onClick={() => {
              write(sellerId, '');
              setOpenedLast(sellerId);
            }}
          >
            <Plus /> <span className="truncate">{t('add', { shop: shop.name })}</span>
          </Button>
        ) : (
          <TextAreaField
            key={sellerId}
            name={`note.${sellerId}`}
            label={t('label', { shop: shop.name })}
            hint={t('hint', { max: MAX_NOTE_LENGTH })}
            optional
            rows={2}
            maxLength={MAX_NOTE_LENGTH}
            autoFocus={sellerId === openedLast}
            value={draft.notes[sellerId]}
            onChange={({ target }) => write(sellerId, target.value)}
          />
        ),
      )}
    </Card>
  );
}
