'use client';

import type { ShippingRate } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { Globe, MapPin, Plus, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { FocusKeeper } from '@/components/dashboard/focus-keeper';
import { EditButton, RateRow, RemoveButton } from '@/components/dashboard/rate-row';
import { type Saved, useSaved } from '@/components/dashboard/use-saved';
import { useSite } from '@/components/site/site-context';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { EmptyState } from '@/components/ui/states';
import { callApi } from '@/lib/api/browser';
import { useShopParams } from '../shop-context';
import { placesText, reachText } from './places';
import { RATE_NOUNS, RateDialog } from './rate-dialog';
import { useShippingRates } from './use-shipping-rates';

const KINDS = {
  shipping: {
    title: 'Shipping rates',
    icon: Truck,
    advice: 'Set a price for the countries that you send to, and let large orders go free.',
  },
  pickup: {
    title: 'Pickup places',
    icon: MapPin,
    advice: 'Let buyers nearby collect their order from you.',
  },
};

export function ShopShipping(): ReactNode {
  const rates = useShippingRates();
  const onSaved = useSaved(rates);
  return (
    <>
      <PageHeader title="Shipping" description="How your physical goods get to buyers." />
      <Async of={rates}>
        {({ data }) => (
          <FocusKeeper state={data.length}>
            <Notice tone="info">{reachText(data)}</Notice>
            <RatesPanel kind="shipping" all={data} onSaved={onSaved} />
            <RatesPanel kind="pickup" all={data} onSaved={onSaved} />
          </FocusKeeper>
        )}
      </Async>
    </>
  );
}

interface RatesPanelProps {
  kind: ShippingRate['kind'];
  all: ShippingRate[];
  onSaved: Saved;
}

function RatesPanel({ kind, all, onSaved }: RatesPanelProps): ReactNode {
  const { currency } = useSite().marketplace;
  const params = useShopParams();
  const { title, icon, advice } = KINDS[kind];
  const noun = RATE_NOUNS[kind];
  const rates = all.filter((rate) => rate.kind === kind).sort((a, b) => a.amount - b.amount);

  async function remove({ id }: ShippingRate): Promise<void> {
    await callApi('DELETE /sellers/:sellerId/shipping-rates/:shippingRateId', {
      params: { ...params, shippingRateId: id },
    });
    await onSaved(`The ${noun} is removed.`);
  }

  const add = (
    <Button variant="secondary" size="sm">
      <Plus /> Add a {noun}
    </Button>
  );

  return (
    <Panel title={title} action={<RateDialog kind={kind} trigger={add} onSaved={onSaved} />} flush>
      {rates.length === 0 ? (
        <EmptyState icon={icon} title={`No ${noun}s yet`} text={advice} />
      ) : (
        <ul aria-label={title} className="divide-y">
          {rates.map((rate) => (
            <RateRow
              key={rate.id}
              icon={kind === 'shipping' && !rate.countries ? Globe : icon}
              title={rate.name}
              detail={detailOf(rate)}
              value={rate.amount === 0 ? 'Free' : formatMoney(rate.amount, currency)}
              valueNote={
                rate.amount > 0 &&
                rate.freeAbove !== null &&
                `Free from ${formatMoney(rate.freeAbove, currency)}`
              }
            >
              <RateDialog
                kind={kind}
                rate={rate}
                trigger={<EditButton what={rate.name} />}
                onSaved={onSaved}
              />
              <RemoveButton
                what={rate.name}
                consequence={
                  all.length === 1
                    ? 'It is your last one. Without it, you ship everywhere for free.'
                    : 'Buyers can no longer choose it. Orders already placed keep it.'
                }
                action={() => remove(rate)}
              />
            </RateRow>
          ))}
        </ul>
      )}
    </Panel>
  );
}

function detailOf({ kind, countries, details }: ShippingRate): string {
  if (kind === 'pickup') return details;
  return [countries ? placesText(countries) : 'Everywhere', details].filter(Boolean).join(' · ');
}
