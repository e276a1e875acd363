import type { ReactNode } from 'react';

export function ApprovalNotice(_props: {
  kind: 'shop' | 'product';
  approval: string;
  reason: string | null;
}): ReactNode {
  return null;
}
