import type { ReactNode } from 'react';

export function ApprovalSettings(): ReactNode {
  return null;
}
