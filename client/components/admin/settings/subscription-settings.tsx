import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { SettingSwitches } from './setting-switches';

export function SubscriptionSettings(): ReactNode {
  const t = useTranslations('admin.subscriptions');
  return (
    <Panel title={t('title')} flush>
      <SettingSwitches
        switches={[
          {
            setting: 'billsGoodsInFull',
            label: t('label'),
            hint: t('hint'),
            savedMessage: (isOn) => t(isOn ? 'on' : 'off'),
          },
        ]}
      />
    </Panel>
  );
}
