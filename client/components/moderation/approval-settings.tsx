import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { ActionSwitch } from '@/components/dashboard/action-switch';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';

const SETTINGS = ['approvesShops', 'approvesProducts'] as const;

export function ApprovalSettings(): ReactNode {
  const t = useTranslations('oversight.settings');
  const [marketplace, setMarketplace] = useState(useSite().marketplace);
  const router = useRouter();
  const toast = useToast();

  async function change(setting: (typeof SETTINGS)[number], isOn: boolean): Promise<void> {
    setMarketplace(await callApi('PATCH /admin/settings', { body: { [setting]: isOn } }));
    router.refresh();
    toast(t(`${setting}.${isOn ? 'on' : 'off'}`));
  }

  return (
    <Panel title={t('title')} description={t('description')} flush>
      <ul className="divide-y">
        {SETTINGS.map((setting) => (
          <li key={setting} className="flex items-center gap-4 px-4 py-4 text-sm sm:px-6">
            <div className="flex-1">
              <p className="font-medium">{t(`${setting}.label`)}</p>
              <p className="text-[13px] text-muted">{t(`${setting}.hint`)}</p>
            </div>
            <ActionSwitch
              label={t(`${setting}.label`)}
              isOn={marketplace[setting]}
              action={(isOn) => change(setting, isOn)}
            />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
