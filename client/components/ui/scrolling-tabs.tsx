'use client';

import { usePathname } from 'next/navigation';
import { type ReactNode, useEffect, useRef } from 'react';

/** A row of links that scrolls when it overflows, and keeps the current one in view. */
export function ScrollingTabs({
  label,
  children,
}: {
  label: string;
  children: ReactNode;
}): ReactNode {
  const row = useRef<HTMLElement>(null);
  const pathname = usePathname();

  useEffect(() => {
    const tab = row.current?.querySelector<HTMLElement>('[aria-current]');
    if (!row.current || !tab) return;
    row.current.scrollLeft = tab.offsetLeft - (row.current.clientWidth - tab.offsetWidth) / 2;
  }, [pathname]);

  return (
    <nav
      ref={row}
      aria-label={label}
      className="relative mt-5 mb-6 flex gap-6 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)]"
    >
      {children}
    </nav>
  );
}
