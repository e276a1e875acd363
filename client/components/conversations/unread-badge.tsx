import type { ReactNode } from 'react';

export function UnreadBadge(_props: {
  side: 'buyer' | 'shop' | 'owner';
  sellerId?: string;
}): ReactNode {
  return null;
}
