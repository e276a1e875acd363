import type { Marketplace } from '@markethall/shared';
import { ArrowRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { SellingSteps } from './selling-steps';

export function Invitation({ marketplace }: { marketplace: Marketplace }): ReactNode {
  const t = useTranslations('home.invitation');
  return (
    <section className="grid grid-cols-1 items-center gap-10 rounded-3xl bg-accent-soft px-5 py-10 sm:p-10 md:grid-cols-2 lg:p-12">
      <div>
        <h2 className="text-3xl leading-[1.1] font-semibold tracking-[-0.03em] text-balance sm:text-4xl">
          {t('title', { name: marketplace.name })}
        </h2>
        <p className="mt-4 max-w-md text-lg text-muted">{t('text')}</p>
        <ButtonLink href="/seller" size="lg" className="mt-7">
          {t('start')} <ArrowRight />
        </ButtonLink>
      </div>
      <SellingSteps {...marketplace} />
    </section>
  );
}
