import type { ReactNode } from 'react';

export function RecoveredCarts(): ReactNode {
  return null;
}
