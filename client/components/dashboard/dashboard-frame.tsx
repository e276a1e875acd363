import { ArrowUpRight, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccountMenu } from '@/components/site/account-menu';
import { Logo } from '@/components/site/logo';
import { ButtonLink } from '@/components/ui/button';
import { NavLink } from '@/components/ui/nav-link';

interface DashboardFrameProps {
  /** Whose dashboard it is. */
  identity: ReactNode;
  links: { href: string; label: string; icon: LucideIcon }[];
  children: ReactNode;
}

/** Its links are a side bar on a wide screen, and tabs on a narrow one, all in sight at once. */
export function DashboardFrame({ identity, links, children }: DashboardFrameProps): ReactNode {
  return (
    <>
      <header className="top-0 z-30 flex h-16 shrink-0 items-center gap-3 border-b bg-canvas/90 px-4 backdrop-blur-lg max-lg:relative sm:px-6 lg:sticky">
        <Logo />
        <div className="flex-1" />
        <ButtonLink href="/" variant="ghost" size="sm" className="max-sm:hidden">
          View the marketplace <ArrowUpRight />
        </ButtonLink>
        <AccountMenu />
      </header>
      <div className="flex-1 lg:flex">
        <nav aria-label="Dashboard" className="shrink-0 max-lg:border-b lg:w-60 lg:border-r">
          <div className="top-16 lg:sticky lg:p-3">
            {identity}
            <div className="grid grid-cols-4 gap-0.5 p-2 sm:flex lg:flex-col lg:p-0">
              {links.map(({ href, label, icon: Icon }) => (
                <NavLink
                  key={href}
                  href={href}
                  className="flex flex-1 items-center gap-1 rounded-lg py-1.5 text-xs font-medium whitespace-nowrap text-muted -outline-offset-2 transition hover:bg-sunken hover:text-ink chosen:bg-accent-soft chosen:text-accent max-lg:flex-col lg:gap-3 lg:px-3 lg:py-2 lg:text-sm"
                >
                  <Icon className="size-[18px]" /> {label}
                </NavLink>
              ))}
            </div>
          </div>
        </nav>
        <main
          id="content"
          className="mx-auto w-full max-w-6xl min-w-0 space-y-6 px-4 pt-6 pb-20 sm:px-6 lg:px-10 lg:pt-8"
        >
          {children}
        </main>
      </div>
    </>
  );
}
