'use client';

import type { CommissionRate } from '@markethall/shared';
import { Percent, Store, Tag } from 'lucide-react';
import type { ReactNode } from 'react';
import { FocusKeeper } from '@/components/dashboard/focus-keeper';
import { RateRow, RemoveButton } from '@/components/dashboard/rate-row';
import { type Saved, useSaved } from '@/components/dashboard/use-saved';
import { useSite } from '@/components/site/site-context';
import { Card, Panel } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';
import { EditDefault, EditRate, NewRateDialog } from './commission-dialogs';

export function CommissionRates(): ReactNode {
  const { commissionPercent } = useSite().marketplace;
  const list = usePagedList('GET /admin/commission-rates', {});
  const onSaved = useSaved(list.page);
  const empty = (
    <EmptyState
      icon={Tag}
      title="Every sale pays the default"
      text="Add a rate to charge more or less in one category, or to one shop."
    />
  );

  return (
    <FocusKeeper state={list.page.data?.data.length}>
      <PageHeader
        title="Commission"
        description="A percentage of each sale’s items after discounts, without shipping or tax. For a subscription, it is of the whole payment."
      >
        <NewRateDialog onSaved={onSaved} />
      </PageHeader>
      <Card>
        <ul>
          <RateRow
            icon={Percent}
            title="Default rate"
            detail="Wherever no rate below applies"
            value={`${commissionPercent}%`}
          >
            <EditDefault percent={commissionPercent} />
          </RateRow>
        </ul>
      </Card>
      <Panel
        title="Categories and shops"
        description="A shop’s rate beats a category’s, which counts for all under it that has none of its own."
        flush
      >
        <Paged list={list} empty={empty}>
          {(rates) => (
            <ul aria-label="Rates of categories and shops" className="divide-y">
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

function OwnRate({ rate, onSaved }: { rate: CommissionRate; onSaved: Saved }): ReactNode {
  const { id, shop, category, percent } = rate;
  const name = shop?.name ?? category ?? '';
  const what = `the rate for ${name}`;

  async function remove(): Promise<void> {
    const params = { commissionRateId: id };
    await callApi('DELETE /admin/commission-rates/:commissionRateId', { params });
    await onSaved('The rate is removed.');
  }

  return (
    <RateRow
      icon={shop ? Store : Tag}
      title={name}
      detail={shop ? 'Shop · All that it sells' : 'Category · In shops with no rate of their own'}
      value={`${percent}%`}
    >
      <EditRate what={what} rate={rate} onSaved={onSaved} />
      <RemoveButton
        what={what}
        consequence={`Its new orders then pay ${shop ? 'their category’s rate, or ' : ''}the default.`}
        action={remove}
      />
    </RateRow>
  );
}
