'use client';

import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { useSite } from './site-context';

export function Logo(): ReactNode {
  const { marketplace } = useSite();
  return (
    <Link href="/" className="flex min-w-0 items-center gap-2.5 rounded-lg">
      <svg viewBox="0 0 32 32" aria-hidden className="size-8">
        <rect width="32" height="32" rx="9" className="fill-accent" />
        <path
          d="M7 23v-8.5a4.5 4.5 0 0 1 9 0V23m0-8.5a4.5 4.5 0 0 1 9 0V23"
          strokeWidth="2.6"
          strokeLinecap="round"
          className="fill-none stroke-on-accent"
        />
      </svg>
      <span className="truncate text-lg font-semibold tracking-tight">{marketplace.name}</span>
    </Link>
  );
}
