import { type ReactNode, useState } from 'react';
import { ActionSwitch } from '@/components/staff/fields/action-switch';
import { useSite } from '@/components/ui/site/site-context';
import { useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';

interface SettingSwitch {
  setting: 'allowsPayOnPickup' | 'allowsBankTransfer' | 'approvesShops' | 'approvesProducts';
  label: string;
  hint: string;
  /** What is said once it is saved. */
  news: (isOn: boolean) => string;
}

/** The marketplace's settings that are on or off. Each saves by itself. */
export function SettingSwitches({ switches }: { switches: SettingSwitch[] }): ReactNode {
  // Its own copy, or a switch would move back until the layout has loaded again.
  const [marketplace, setMarketplace] = useState(useSite().marketplace);
  const onSaved = useSiteSaved();

  async function change({ setting, news }: SettingSwitch, isOn: boolean): Promise<void> {
    setMarketplace(await callApi('PATCH /admin/settings', { body: { [setting]: isOn } }));
    onSaved(news(isOn));
  }

  return (
    <ul className="divide-y">
      {switches.map((one) => (
        <li key={one.setting} className="flex items-center gap-4 px-4 py-4 text-sm sm:px-6">
          <div className="flex-1">
            <p className="font-medium">{one.label}</p>
            <p className="text-[13px] text-muted">{one.hint}</p>
          </div>
          <ActionSwitch
            label={one.label}
            isOn={marketplace[one.setting]}
            action={(isOn) => change(one, isOn)}
          />
        </li>
      ))}
    </ul>
  );
}
