import type { Marketplace } from '@markethall/shared';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { SellingSteps } from './selling-steps';

export function Invitation({ marketplace }: { marketplace: Marketplace }): ReactNode {
  return (
    <section className="grid grid-cols-1 items-center gap-10 rounded-3xl bg-accent-soft px-5 py-10 sm:p-10 md:grid-cols-2 lg:p-12">
      <div>
        <h2 className="text-3xl leading-[1.1] font-semibold tracking-[-0.03em] text-balance sm:text-4xl">
          There is room for your shop at {marketplace.name}
        </h2>
        <p className="mt-4 max-w-md text-lg text-muted">
          Opening a shop and listing products are free. You pay only when you sell.
        </p>
        <ButtonLink href="/seller" size="lg" className="mt-7">
          Start selling <ArrowRight />
        </ButtonLink>
      </div>
      <SellingSteps {...marketplace} />
    </section>
  );
}
