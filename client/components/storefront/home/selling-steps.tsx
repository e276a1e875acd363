import type { Marketplace } from '@markethall/shared';
import { Landmark, Store, Tag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';

export function SellingSteps({ commissionPercent, connectMode }: Marketplace): ReactNode {
  const t = useTranslations('home.steps');
  const format = useFormat();
  const steps = [
    {
      icon: Store,
      title: t('setUp.title'),
      text: t('setUp.text'),
    },
    {
      icon: Tag,
      title: t('list.title'),
      text: t('list.text'),
    },
    {
      icon: Landmark,
      title: t('getPaid.title'),
      text: t(connectMode === 'platform' ? 'getPaid.feesCovered' : 'getPaid.feesApart', {
        commission: format.percent(commissionPercent),
      }),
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
