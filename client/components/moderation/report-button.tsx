import type { ReactNode } from 'react';

export function ReportButton(_props: { kind: 'product' | 'review'; id: string }): ReactNode {
  return null;
}
