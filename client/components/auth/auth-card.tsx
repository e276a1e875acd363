import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';

interface AuthCardProps {
  title: string;
  /** The way to the other of the two forms. */
  alternative: ReactNode;
  children: ReactNode;
}

export function AuthCard({ title, alternative, children }: AuthCardProps): ReactNode {
  return (
    <Card className="mx-auto max-w-md p-5 sm:mt-8 sm:p-9">
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-1.5 mb-7 text-sm text-muted">{alternative}</p>
      {children}
    </Card>
  );
}
