import type { SellerPlan } from '@markethall/shared';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { useSite } from '@/components/ui/site/site-context';
import { type SellingOffer, useSellerPlanText } from './use-seller-plan-text';

interface PlanCardsProps {
  plans: SellerPlan[];
  /** Renders the bottom of a card. `null` stands for selling without a plan. */
  footerOf?: (plan: SellerPlan | null) => ReactNode;
}

/** The plans side by side, after the terms of a shop that has none. */
export function PlanCards({ plans, footerOf }: PlanCardsProps): ReactNode {
  const t = useTranslations('selling.plan');
  const { priceOf } = useSellerPlanText();
  const { commissionPercent, defaultProductLimit } = useSite().marketplace;
  const standard = { commissionPercent, productLimit: defaultProductLimit };
  return (
    <ul className="grid grid-cols-[repeat(auto-fit,minmax(min(14rem,100%),1fr))] gap-4">
      <PlanCard name={t('none')} price={t('free')} offer={standard}>
        {footerOf?.(null)}
      </PlanCard>
      {plans.map((plan) => (
        <PlanCard key={plan.id} name={plan.name} price={priceOf(plan)} offer={plan}>
          {footerOf?.(plan)}
        </PlanCard>
      ))}
    </ul>
  );
}

interface PlanCardProps {
  name: string;
  price: string;
  offer: SellingOffer;
  children: ReactNode;
}

function PlanCard({ name, price, offer, children }: PlanCardProps): ReactNode {
  const { benefitsOf } = useSellerPlanText();
  return (
    <li className="grid grid-cols-1">
      <Card className="flex flex-col p-5">
        <h3 className="font-medium text-muted">{name}</h3>
        <p className="mt-1 text-xl font-semibold tracking-tight">{price}</p>
        <ul className="mt-4 grow space-y-2 text-sm">
          {benefitsOf(offer).map((benefit) => (
            <li key={benefit} className="flex gap-2">
              <Check className="mt-0.5 size-4 shrink-0 text-accent" /> {benefit}
            </li>
          ))}
        </ul>
        <div className="mt-5 flex min-h-10 flex-col justify-center empty:hidden">{children}</div>
      </Card>
    </li>
  );
}
