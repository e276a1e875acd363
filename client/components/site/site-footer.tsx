'use client';

import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Logo } from './logo';
import { useSite } from './site-context';

const GROUPS = {
  Shop: {
    '/search': 'All products',
    '/categories': 'All categories',
    '/search?billing=recurring': 'Subscriptions',
    '/shops': 'All shops',
  },
  Account: {
    '/account': 'Your orders',
    '/account/subscriptions': 'Your subscriptions',
    '/account/favourites': 'Your favourites',
    '/seller': 'Sell with us',
  },
};

export function SiteFooter(): ReactNode {
  const { tagline } = useSite().marketplace;
  return (
    <footer className="mt-20 border-t">
      <div className="page-width grid grid-cols-2 gap-x-6 gap-y-10 py-12 text-sm md:grid-cols-[minmax(0,1fr)_12rem_12rem]">
        <div className="col-span-2 flex flex-col items-start gap-3 text-muted *:max-w-full md:col-span-1">
          <div className="text-ink">
            <Logo />
          </div>
          {tagline && <p>{tagline}</p>}
          <p className="mt-auto flex items-center gap-1.5 text-[13px]">
            <Lock className="size-3.5" /> Payments are handled by Stripe.
          </p>
        </div>
        {Object.entries(GROUPS).map(([title, links]) => (
          <nav key={title} aria-label={title}>
            <p className="font-medium">{title}</p>
            <ul className="mt-3 space-y-2.5 text-muted">
              {Object.entries(links).map(([href, label]) => (
                <li key={href}>
                  <Link href={href} className="hover:text-ink">
                    {label}
                  </Link>
                </li>
              ))}
            </ul>
          </nav>
        ))}
      </div>
    </footer>
  );
}
