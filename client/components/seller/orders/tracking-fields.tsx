import type { FulfilmentStep, Tracking } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FIELD_PAIR } from '@/components/staff/fields/number-fields';
import { TextField } from '@/components/ui/fields';
import type { FieldValues } from '@/lib/field-values';

export function readTracking({ text }: FieldValues): FulfilmentStep {
  return {
    status: 'shipped',
    carrier: text('carrier'),
    trackingNumber: text('trackingNumber'),
    trackingUrl: text('trackingUrl') || undefined,
  };
}

/** The tracking details under the names that the request gives them. */
export function asEdited(tracking: Tracking | null): object {
  return {
    carrier: tracking?.carrier ?? null,
    trackingNumber: tracking?.number ?? null,
    trackingUrl: tracking?.url ?? null,
  };
}

export function TrackingFields({ tracking }: { tracking: Tracking | null }): ReactNode {
  const t = useTranslations('sellerOrders.tracking');
  return (
    <div className={FIELD_PAIR}>
      <TextField
        name="carrier"
        label={t('carrier')}
        placeholder={t('carrierExample')}
        defaultValue={tracking?.carrier ?? ''}
        optional
      />
      <TextField
        name="trackingNumber"
        label={t('number')}
        autoComplete="off"
        spellCheck={false}
        defaultValue={tracking?.number ?? ''}
        optional
      />
      <TextField
        name="trackingUrl"
        type="url"
        label={t('link')}
        autoComplete="off"
        placeholder="https://"
        defaultValue={tracking?.url ?? ''}
        className="sm:col-span-2"
        optional
      />
    </div>
  );
}
