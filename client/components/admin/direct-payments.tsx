import { DAYS_TO_PAY } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { ActionSwitch } from '@/components/dashboard/action-switch';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';

const WAYS = [
  { setting: 'allowsPayOnPickup', name: 'pickup' },
  { setting: 'allowsBankTransfer', name: 'bankTransfer' },
] as const;

export function DirectPaymentsPanel(): ReactNode {
  const t = useTranslations('admin.directPayments');
  const [marketplace, setMarketplace] = useState(useSite().marketplace);
  const router = useRouter();
  const toast = useToast();

  async function allow({ setting, name }: (typeof WAYS)[number], isOn: boolean): Promise<void> {
    setMarketplace(await callApi('PATCH /admin/settings', { body: { [setting]: isOn } }));
    router.refresh();
    toast(t(`${name}.${isOn ? 'allowed' : 'disallowed'}`));
  }

  return (
    <Panel title={t('title')} description={t('description')} flush>
      <ul className="divide-y">
        {WAYS.map((way) => (
          <li key={way.setting} className="flex items-center gap-4 px-4 py-4 text-sm sm:px-6">
            <div className="flex-1">
              <p className="font-medium">{t(`${way.name}.label`)}</p>
              <p className="text-[13px] text-muted">
                {t(`${way.name}.hint`, { days: DAYS_TO_PAY })}
              </p>
            </div>
            <ActionSwitch
              label={t(`${way.name}.label`)}
              isOn={marketplace[way.setting]}
              action={(isOn) => allow(way, isOn)}
            />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
