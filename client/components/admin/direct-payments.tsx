import { DAYS_TO_PAY } from '@markethall/shared/constants';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { ActionSwitch } from '@/components/dashboard/action-switch';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';

const WAYS = [
  {
    setting: 'allowsPayOnPickup',
    label: 'Pay on pickup',
    hint: 'Buyers pay the shop when they collect their order.',
  },
  {
    setting: 'allowsBankTransfer',
    label: 'Bank transfer',
    hint: `Buyers get the shop’s bank details, and ${DAYS_TO_PAY} days to pay.`,
  },
] as const;

export function DirectPaymentsPanel(): ReactNode {
  const [marketplace, setMarketplace] = useState(useSite().marketplace);
  const router = useRouter();
  const toast = useToast();

  async function allow({ setting, label }: (typeof WAYS)[number], isOn: boolean): Promise<void> {
    setMarketplace(await callApi('PATCH /admin/settings', { body: { [setting]: isOn } }));
    router.refresh();
    toast(`${label} is ${isOn ? 'now' : 'no longer'} allowed.`);
  }

  return (
    <Panel
      title="Paying outside Stripe"
      description="Each shop chooses whether to offer what you allow. It takes the money itself, and your commission is kept back from its next sales through Stripe."
      flush
    >
      <ul className="divide-y">
        {WAYS.map((way) => (
          <li key={way.setting} className="flex items-center gap-4 px-4 py-4 text-sm sm:px-6">
            <div className="flex-1">
              <p className="font-medium">{way.label}</p>
              <p className="text-[13px] text-muted">{way.hint}</p>
            </div>
            <ActionSwitch
              label={way.label}
              isOn={marketplace[way.setting]}
              action={(isOn) => allow(way, isOn)}
            />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
