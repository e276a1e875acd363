import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';

interface AuthCardProps {
  title: string;
  /** Text under the title, usually with a link to another form. */
  alternative: ReactNode;
  children: ReactNode;
}

export function AuthCard({ title, alternative, children }: AuthCardProps): ReactNode {
  return (
    <Card className="mx-auto max-w-md p-5 sm:mt-8 sm:p-9">
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-1.5 mb-7 text-sm wrap-anywhere text-muted">{alternative}</p>
      {children}
    </Card>
  );
}

/** The `t.rich` values for a message that contains one `<link>` tag. */
export function linkTo(href: string): { link: (text: ReactNode) => ReactNode } {
  return {
    link: (text) => (
      <Link href={href} className="text-link">
        {text}
      </Link>
    ),
  };
}
