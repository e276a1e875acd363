import type { Shipment, TrackingDetails } from '@markethall/shared';
import { carrierLink, CARRIERS } from '@markethall/shared/carriers';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { FIELD_PAIR } from '@/components/staff/fields/number-fields';
import { TextField } from '@/components/ui/fields';
import type { FieldValues } from '@/lib/field-values';

type Typed = Pick<Shipment, 'carrier' | 'trackingNumber' | 'trackingUrl'>;

export function readTracking({ text }: FieldValues): TrackingDetails {
  return {
    carrier: text('carrier'),
    trackingNumber: text('trackingNumber'),
    trackingUrl: text('trackingUrl') || undefined,
  };
}

/** What the shop typed, without the link that follows from the carrier and the number. */
export function asTyped({ carrier, trackingNumber, trackingUrl }: Shipment): Typed {
  const isDerived = trackingUrl === carrierLink(carrier, trackingNumber);
  return { carrier, trackingNumber, trackingUrl: isDerived ? null : trackingUrl };
}

export function CarrierField({ carrier }: { carrier?: string | null }): ReactNode {
  const t = useTranslations('sellerOrders.tracking');
  const listId = useId();
  return (
    <>
      <datalist id={listId}>
        {CARRIERS.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <TextField
        name="carrier"
        label={t('carrier')}
        placeholder={t('carrierExample')}
        list={listId}
        maxLength={60}
        defaultValue={carrier ?? ''}
        optional
      />
    </>
  );
}

export function TrackingFields({ typed }: { typed?: Typed }): ReactNode {
  const t = useTranslations('sellerOrders.tracking');
  return (
    <div className={FIELD_PAIR}>
      <CarrierField carrier={typed?.carrier} />
      <TextField
        name="trackingNumber"
        label={t('number')}
        autoComplete="off"
        spellCheck={false}
        defaultValue={typed?.trackingNumber ?? ''}
        optional
      />
      <TextField
        name="trackingUrl"
        type="url"
        label={t('link')}
        hint={t('linkHint')}
        autoComplete="off"
        placeholder="https://"
        defaultValue={typed?.trackingUrl ?? ''}
        className="sm:col-span-2"
        optional
      />
    </div>
  );
}
