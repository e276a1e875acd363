import type { RelatedSuspension, Seller } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Choice } from '@/components/ui/choices';
import { useSite } from '@/components/ui/site/site-context';
import type { FieldValues } from '@/lib/field-values';

type Pauses = Pick<Seller, 'renewalsPaused' | 'payoutsPaused'>;

/** Both are ticked unless `current` says otherwise. */
export function PauseChoices({ current }: { current?: Pauses }): ReactNode {
  const t = useTranslations('moderation.pauses');
  const { connectMode } = useSite().marketplace;
  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="sr-only">{t('legend')}</legend>
      <Choice
        type="checkbox"
        name="pauseRenewals"
        defaultChecked={current?.renewalsPaused ?? true}
        label={t('renewals.label')}
        hint={t('renewals.hint')}
      />
      <Choice
        type="checkbox"
        name="pausePayouts"
        defaultChecked={current?.payoutsPaused ?? true}
        label={t('payouts.label')}
        hint={t(`payouts.hint.${connectMode}`)}
      />
    </fieldset>
  );
}

interface RelatedShopChoicesProps {
  /** The names of the shops that can be suspended too. */
  shops: string[];
  initial: boolean;
}

export function RelatedShopChoices({ shops, initial }: RelatedShopChoicesProps): ReactNode {
  const t = useTranslations('moderation.pauses');
  const [isChosen, setIsChosen] = useState(initial);
  if (shops.length === 0) return null;
  return (
    <div className="space-y-3">
      <Choice
        type="checkbox"
        name="suspendShops"
        checked={isChosen}
        onChange={({ target }) => setIsChosen(target.checked)}
        label={t('related.label', { shops: shops.join(', ') })}
        hint={t('related.hint', { count: shops.length })}
      />
      {isChosen && (
        <div className="pl-7">
          <PauseChoices />
        </div>
      )}
    </div>
  );
}

/** Only the ticked boxes, because a decision that does not offer a choice rejects its field. */
export function readChoices({ isChecked }: FieldValues): RelatedSuspension {
  const names = ['suspendShops', 'pauseRenewals', 'pausePayouts'];
  return Object.fromEntries(names.filter(isChecked).map((name) => [name, true]));
}
