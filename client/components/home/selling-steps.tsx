import type { Marketplace } from '@markethall/shared';
import { Landmark, Store, Tag } from 'lucide-react';
import type { ReactNode } from 'react';

export function SellingSteps({ commissionPercent, connectMode }: Marketplace): ReactNode {
  const fees =
    connectMode === 'platform'
      ? 'which covers Stripe’s payment fees'
      : 'and Stripe takes its own fees';
  const steps = [
    {
      icon: Store,
      title: 'Set up',
      text: 'Name your shop, then confirm who you are with Stripe.',
    },
    {
      icon: Tag,
      title: 'List what you sell',
      text: 'Goods, digital products or services, sold once or by subscription.',
    },
    {
      icon: Landmark,
      title: 'Get paid',
      text: `Stripe pays your bank account. The usual commission is ${commissionPercent}%, ${fees}.`,
    },
  ];

  return (
    <ol className="space-y-6">
      {steps.map(({ icon: Icon, title, text }) => (
        <li key={title} className="flex items-start gap-4">
          <span className="grid size-11 shrink-0 place-items-center rounded-xl bg-accent text-on-accent">
            <Icon className="size-[18px]" />
          </span>
          <div>
            <p className="font-semibold">{title}</p>
            <p className="mt-0.5 text-sm leading-relaxed text-muted">{text}</p>
          </div>
        </li>
      ))}
    </ol>
  );
}
