import type { ReactNode } from 'react';

export function PageTitle({ children }: { children: string }): ReactNode {
  return (
    <h1 className="text-3xl leading-[1.12] font-semibold tracking-[-0.03em] text-pretty sm:text-4xl">
      {children}
    </h1>
  );
}
