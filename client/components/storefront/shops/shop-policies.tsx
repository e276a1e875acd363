import type { ShopDetails } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/storefront/catalogue/section';
import { Card } from '@/components/ui/card';
import { POLICIES } from './policies';

export function ShopPolicies({ shop }: { shop: ShopDetails }): ReactNode {
  const t = useTranslations('shopPage.policies');
  const written = POLICIES.filter(({ name }) => shop[name]);
  if (written.length === 0) return null;

  return (
    <div id="policies" className="mt-16 scroll-mt-28 sm:mt-20">
      <Section title={t('title')}>
        <div className="grid grid-cols-1 gap-4 lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none lg:gap-6">
          {written.map(({ name, icon: Icon }) => (
            <Card key={name} className="p-5 sm:p-6">
              <h3 className="flex items-center gap-2.5 font-semibold tracking-tight">
                <Icon className="size-[18px] text-accent" /> {t(name)}
              </h3>
              <p className="mt-2 max-w-prose text-sm leading-relaxed whitespace-pre-line text-muted">
                {shop[name]}
              </p>
            </Card>
          ))}
        </div>
      </Section>
    </div>
  );
}
