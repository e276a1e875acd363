import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from './link';

interface PageHeaderProps {
  title: string;
  badge?: ReactNode;
  description?: ReactNode;
  /** Action buttons. */
  children?: ReactNode;
}

export function PageHeader({ title, badge, description, children }: PageHeaderProps): ReactNode {
  return (
    <div className="flex flex-wrap items-end justify-between gap-4">
      <div className="min-w-0 grow basis-72">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <h1 className="text-2xl font-semibold tracking-tight sm:text-[1.75rem]">{title}</h1>
          {badge}
        </div>
        {description && <p className="mt-1 text-sm text-muted">{description}</p>}
      </div>
      {children && <div className="flex flex-wrap gap-2">{children}</div>}
    </div>
  );
}

export function BackLink({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <Link
      href={href}
      className="mb-3 flex w-fit items-center gap-1.5 rounded-sm py-0.5 text-sm font-medium text-muted hover:text-ink"
    >
      <ArrowLeft className="size-4" />
      {children}
    </Link>
  );
}
