import { DAYS_TO_PAY } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { SettingSwitches } from './setting-switches';

const WAYS = [
  { setting: 'allowsPayOnPickup', name: 'pickup' },
  { setting: 'allowsBankTransfer', name: 'bankTransfer' },
] as const;

export function DirectPaymentsPanel(): ReactNode {
  const t = useTranslations('admin.directPayments');

  return (
    <Panel title={t('title')} description={t('description')} flush>
      <SettingSwitches
        switches={WAYS.map(({ setting, name }) => ({
          setting,
          label: t(`${name}.label`),
          hint: t(`${name}.hint`, { days: DAYS_TO_PAY }),
          news: (isOn) => t(`${name}.${isOn ? 'allowed' : 'disallowed'}`),
        }))}
      />
    </Panel>
  );
}
