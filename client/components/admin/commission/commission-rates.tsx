'use client';

import type { CommissionRate } from '@markethall/shared';
import { Percent, Store, Tag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RateRow } from '@/components/staff/dashboard/rate-row';
import { Card, Panel } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { RemoveButton } from '@/components/ui/row-buttons';
import { useSite } from '@/components/ui/site/site-context';
import { EmptyState } from '@/components/ui/states';
import { defaultTermsOf } from '@/components/ui/use-fees';
import { type Saved, useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useFormat } from '@/lib/i18n/format';
import { EditDefault, EditRate, NewRateDialog } from './commission-dialogs';

export function CommissionRates(): ReactNode {
  const t = useTranslations('admin.commission');
  const format = useFormat();
  const terms = defaultTermsOf(useSite().marketplace);
  const amountsNote = useAmountsNote();
  const list = usePagedList('GET /admin/commission-rates', {});
  const onSaved = useSaved(list.page);
  const empty = <EmptyState icon={Tag} title={t('empty.title')} text={t('empty.text')} />;

  return (
    <FocusKeeper state={list.page.data?.data.length}>
      <PageHeader title={t('title')} description={t('description')}>
        <NewRateDialog onSaved={onSaved} />
      </PageHeader>
      <Card>
        <ul>
          <RateRow
            icon={Percent}
            title={t('default.title')}
            detail={t('default.detail')}
            value={format.percent(terms.percent)}
            valueNote={amountsNote({ fixed: terms.fixed || null, minimum: terms.minimum || null })}
          >
            <EditDefault terms={terms} />
          </RateRow>
        </ul>
      </Card>
      <Panel title={t('own.title')} description={t('own.description')} flush>
        <Paged list={list} empty={empty}>
          {(rates) => (
            <ul aria-label={t('own.list')} className="divide-y">
              {rates.map((rate) => (
                <OwnRate key={rate.id} rate={rate} onSaved={onSaved} />
              ))}
            </ul>
          )}
        </Paged>
      </Panel>
    </FocusKeeper>
  );
}

/** Describes the amounts that a rate sets. A zero is shown, because it overrides the default. */
function useAmountsNote(): (rate: Pick<CommissionRate, 'fixed' | 'minimum'>) => string {
  const t = useTranslations('admin.commission.amounts');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  return (rate) =>
    (['fixed', 'minimum'] as const)
      .flatMap((name) => {
        const amount = rate[name];
        return amount === null ? [] : t(name, { amount: format.money(amount, currency) });
      })
      .join(' · ');
}

function OwnRate({ rate, onSaved }: { rate: CommissionRate; onSaved: Saved }): ReactNode {
  const t = useTranslations('admin.commission');
  const format = useFormat();
  const amountsNote = useAmountsNote();
  const { id, shop, category, percent } = rate;
  const name = shop?.name ?? category ?? '';
  const what = t('own.what', { name });

  async function remove(): Promise<void> {
    const params = { commissionRateId: id };
    await callApi('DELETE /admin/commission-rates/:commissionRateId', { params });
    await onSaved(t('own.removed'));
  }

  return (
    <RateRow
      icon={shop ? Store : Tag}
      title={name}
      detail={shop ? t('own.shop') : t('own.category')}
      value={format.percent(percent)}
      valueNote={amountsNote(rate)}
    >
      <EditRate what={what} rate={rate} onSaved={onSaved} />
      <RemoveButton
        what={what}
        consequence={t(shop ? 'own.withoutShopRate' : 'own.withoutCategoryRate')}
        action={remove}
      />
    </RateRow>
  );
}
