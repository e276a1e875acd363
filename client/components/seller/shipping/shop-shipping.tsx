'use client';

import type { ShippingRate } from '@markethall/shared';
import { Globe, MapPin, Plus, Truck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RateRow } from '@/components/staff/dashboard/rate-row';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { EditButton, RemoveButton } from '@/components/ui/row-buttons';
import { useSite } from '@/components/ui/site/site-context';
import { EmptyState } from '@/components/ui/states';
import { type Saved, useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { useFormat } from '@/lib/i18n/format';
import { HandlingTimePanel } from './handling-time';
import { placesText, reachText } from './places';
import { RateDialog } from './rate-dialog';
import { usePlaceI18n } from './use-place-i18n';
import { useShippingRates } from './use-shipping-rates';

const ICONS = { shipping: Truck, pickup: MapPin };

export function ShopShipping(): ReactNode {
  const t = useTranslations('shipping');
  const places = usePlaceI18n();
  const rates = useShippingRates();
  const onSaved = useSaved(rates);
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <Async of={rates}>
        {({ data }) => (
          <FocusKeeper state={data.length}>
            <Notice tone="info">{reachText(places, data)}</Notice>
            <RatesPanel kind="shipping" all={data} onSaved={onSaved} />
            <RatesPanel kind="pickup" all={data} onSaved={onSaved} />
          </FocusKeeper>
        )}
      </Async>
      <HandlingTimePanel />
    </>
  );
}

interface RatesPanelProps {
  kind: ShippingRate['kind'];
  all: ShippingRate[];
  onSaved: Saved;
}

function RatesPanel({ kind, all, onSaved }: RatesPanelProps): ReactNode {
  const t = useTranslations('shipping');
  const format = useFormat();
  const places = usePlaceI18n();
  const { currency } = useSite().marketplace;
  const params = useShopParams();
  const title = t(`kinds.${kind}.title`);
  const icon = ICONS[kind];
  const rates = all.filter((rate) => rate.kind === kind).sort((a, b) => a.amount - b.amount);

  async function remove({ id }: ShippingRate): Promise<void> {
    await callApi('DELETE /sellers/:sellerId/shipping-rates/:shippingRateId', {
      params: { ...params, shippingRateId: id },
    });
    await onSaved(t(`kinds.${kind}.removed`));
  }

  function detailOf({ countries, details }: ShippingRate): string {
    if (kind === 'pickup') return details;
    const reach = countries ? placesText(places, countries) : t('everywhere');
    return [reach, details].filter(Boolean).join(' · ');
  }

  const add = (
    <Button variant="secondary" size="sm">
      <Plus /> {t(`kinds.${kind}.add`)}
    </Button>
  );

  return (
    <Panel title={title} action={<RateDialog kind={kind} trigger={add} onSaved={onSaved} />} flush>
      {rates.length === 0 ? (
        <EmptyState icon={icon} title={t(`kinds.${kind}.empty`)} text={t(`kinds.${kind}.advice`)} />
      ) : (
        <ul aria-label={title} className="divide-y">
          {rates.map((rate) => (
            <RateRow
              key={rate.id}
              icon={kind === 'shipping' && !rate.countries ? Globe : icon}
              title={rate.name}
              detail={detailOf(rate)}
              value={rate.amount === 0 ? t('free') : format.money(rate.amount, currency)}
              valueNote={
                rate.amount > 0 &&
                rate.freeAbove !== null &&
                t('freeFrom', { amount: format.money(rate.freeAbove, currency) })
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
                consequence={all.length === 1 ? t('removeLast') : t('removeOne')}
                action={() => remove(rate)}
              />
            </RateRow>
          ))}
        </ul>
      )}
    </Panel>
  );
}
