'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from './link';

interface NavLinkProps {
  href: string;
  className: string;
  onClick?: () => void;
  children: ReactNode;
}

/**
 * A link is current on its page and any subpage. Top-level links, such as /seller, must match
 * exactly.
 */
export function isCurrentPage(href: string, pathname: string): boolean {
  const isTopLevel = href.lastIndexOf('/') === 0;
  return pathname === href || (!isTopLevel && pathname.startsWith(`${href}/`));
}

export function NavLink({ href, ...props }: NavLinkProps): ReactNode {
  const isCurrent = isCurrentPage(href, usePathname());
  return <Link href={href} aria-current={isCurrent ? 'page' : undefined} {...props} />;
}
