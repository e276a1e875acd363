'use client';

import { Search } from 'lucide-react';
import Form from 'next/form';
import { usePathname, useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';

export function SearchBox(): ReactNode {
  const params = useSearchParams();
  const query = usePathname() === '/search' ? (params.get('q') ?? '') : '';
  return (
    <Form action="/search" prefetch={false} role="search" className="relative">
      <Search className="pointer-events-none absolute top-3 left-3.5 size-4 text-muted" />
      <input
        key={query}
        type="search"
        name="q"
        defaultValue={query}
        maxLength={200}
        aria-label="Search products"
        placeholder="Search products"
        className="h-10 w-full rounded-full bg-sunken pr-4 pl-10 text-base -outline-offset-1 placeholder:text-muted focus:bg-surface sm:text-sm"
      />
    </Form>
  );
}
