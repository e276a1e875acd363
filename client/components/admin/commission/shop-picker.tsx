import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Async } from '@/components/ui/async';
import { Choice, CHOICE_CARD } from '@/components/ui/choices';
import { TextField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { LoadingRows } from '@/components/ui/states';
import { useApi } from '@/lib/api/use-api';

/** Submits the selected shop's id as the field `sellerId`. */
export function ShopPicker(): ReactNode {
  const t = useTranslations('admin.commission.shopPicker');
  const [typed, setTyped] = useState('');
  const [chosen, setChosen] = useState('');
  const { clearErrors } = useFormState();
  const shops = useApi(
    'GET /admin/sellers',
    { query: { q: typed.trim(), limit: 4 } },
    { keepPreviousData: true },
  );
  // Ignore a selection that a later search has hidden, so the rate cannot go to a shop by accident.
  const isVisible = shops.data?.data.some(({ id }) => id === chosen);

  return (
    <div className="space-y-2">
      {/* Both inputs share a name: the form reads the first one's value, and the search box
          shows the error. */}
      <input type="hidden" name="sellerId" value={isVisible ? chosen : ''} />
      <TextField
        name="sellerId"
        type="search"
        label={t('label')}
        placeholder={t('search')}
        autoComplete="off"
        maxLength={200}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Async of={shops} loading={<LoadingRows rows={2} />}>
        {({ data }) =>
          data.length === 0 ? (
            <p className="py-3 text-sm text-muted">{t('none')}</p>
          ) : (
            <div role="radiogroup" aria-label={t('found')} className="space-y-1.5">
              {data.map(({ id, name, email }) => (
                <Choice
                  key={id}
                  type="radio"
                  name="found"
                  label={name}
                  hint={email}
                  checked={id === chosen}
                  onChange={() => {
                    setChosen(id);
                    clearErrors('sellerId');
                  }}
                  className={CHOICE_CARD}
                />
              ))}
            </div>
          )
        }
      </Async>
    </div>
  );
}
