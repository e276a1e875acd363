import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SettingSwitches } from '@/components/admin/settings/setting-switches';
import { Panel } from '@/components/ui/card';

const SETTINGS = ['approvesShops', 'approvesProducts'] as const;

export function ApprovalSettings(): ReactNode {
  const t = useTranslations('moderation.settings');

  return (
    <Panel title={t('title')} description={t('description')} flush>
      <SettingSwitches
        switches={SETTINGS.map((setting) => ({
          setting,
          label: t(`${setting}.label`),
          hint: t(`${setting}.hint`),
          savedMessage: (isOn) => t(`${setting}.${isOn ? 'on' : 'off'}`),
        }))}
      />
    </Panel>
  );
}
