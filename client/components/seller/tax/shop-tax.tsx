'use client';

import type { TaxRate } from '@markethall/shared';
import { REGIONS } from '@markethall/shared/regions';
import { Flag, Landmark, MapPin, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { FocusKeeper } from '@/components/dashboard/focus-keeper';
import { EditButton, RateRow, RemoveButton } from '@/components/dashboard/rate-row';
import { type Saved, useSaved } from '@/components/dashboard/use-saved';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';
import { countryName } from '@/lib/words';
import { useShopParams } from '../shop-context';
import { TaxDialog } from './tax-dialog';

export function ShopTax(): ReactNode {
  const list = usePagedList('GET /sellers/:sellerId/tax-rates', {
    params: useShopParams(),
    query: { limit: 100 },
  });
  const onSaved = useSaved(list.page);
  const add = (
    <Button>
      <Plus /> Add a tax rate
    </Button>
  );
  const empty = (
    <EmptyState
      icon={Landmark}
      title="You charge no tax"
      text="Add a rate for each country or region where you have to collect it."
    />
  );

  return (
    <FocusKeeper state={list.page.data?.data.length}>
      <PageHeader
        title="Tax"
        description="Tax follows the buyer’s address. A region’s rate replaces its country’s, and where you have no rate, none is charged."
      >
        <TaxDialog trigger={add} onSaved={onSaved} />
      </PageHeader>
      <Card>
        <Paged list={list} empty={empty}>
          {(rates) => (
            <ul aria-label="Tax rates" className="divide-y">
              {rates
                .toSorted((a, b) => sortKey(a).localeCompare(sortKey(b), 'en'))
                .map((rate) => (
                  <TaxRow key={rate.id} rate={rate} onSaved={onSaved} />
                ))}
            </ul>
          )}
        </Paged>
      </Card>
    </FocusKeeper>
  );
}

function TaxRow({ rate, onSaved }: { rate: TaxRate; onSaved: Saved }): ReactNode {
  const params = { ...useShopParams(), taxRateId: rate.id };
  const place = [regionName(rate), countryName(rate.country)].filter(Boolean).join(', ');
  const what = `the rate for ${place}`;

  async function remove(): Promise<void> {
    await callApi('DELETE /sellers/:sellerId/tax-rates/:taxRateId', { params });
    await onSaved('The tax rate is removed.');
  }

  return (
    <RateRow
      icon={rate.region ? MapPin : Flag}
      title={place}
      detail={`${rate.name} · ${rate.onShipping ? 'On items and shipping' : 'On items only'}`}
      value={`${rate.percent}%`}
      valueNote={rate.inclusive ? 'Included in prices' : 'Added at checkout'}
    >
      <TaxDialog rate={rate} trigger={<EditButton what={what} />} onSaved={onSaved} />
      <RemoveButton
        what={what}
        consequence={
          rate.region
            ? 'Buyers there then pay the country’s rate, if you have one.'
            : 'Buyers there then pay no tax, unless their region has a rate.'
        }
        action={remove}
      />
    </RateRow>
  );
}

/** A region that is not on a list is kept in capitals. */
function regionName({ country, region }: TaxRate): string {
  if (!region) return '';
  return (
    REGIONS[country]?.[region] ??
    region.replace(/(?<=\p{L})\p{L}{3,}/gu, (rest) => rest.toLowerCase())
  );
}

/** Each country, followed by its regions. */
function sortKey(rate: TaxRate): string {
  return `${countryName(rate.country)}\t${regionName(rate)}`;
}
