import { DAYS_TO_PAY } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { SettingSwitches } from './setting-switches';

const METHODS = [
  { setting: 'allowsPayOnPickup', name: 'pickup' },
  { setting: 'allowsBankTransfer', name: 'bankTransfer' },
] as const;

export function OfflinePaymentsPanel(): ReactNode {
  const t = useTranslations('admin.offlinePayments');

  return (
    <Panel title={t('title')} description={t('description')} flush>
      <SettingSwitches
        switches={METHODS.map(({ setting, name }) => ({
          setting,
          label: t(`${name}.label`),
          hint: t(`${name}.hint`, { days: DAYS_TO_PAY }),
          savedMessage: (isOn) => t(`${name}.${isOn ? 'allowed' : 'disallowed'}`),
        }))}
      />
    </Panel>
  );
}
