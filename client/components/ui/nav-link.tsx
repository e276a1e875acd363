'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from './link';

interface NavLinkProps {
  href: string;
  className: string;
  children: ReactNode;
}

/** Is `aria-current` on its page and those under it. An area's front page counts only itself. */
export function NavLink({ href, ...props }: NavLinkProps): ReactNode {
  const pathname = usePathname();
  const isAreaFront = href.lastIndexOf('/') === 0;
  const isCurrent = pathname === href || (!isAreaFront && pathname.startsWith(`${href}/`));
  return <Link href={href} aria-current={isCurrent ? 'page' : undefined} {...props} />;
}
