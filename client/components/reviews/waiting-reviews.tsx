import type { ReactNode } from 'react';

export function WaitingReviews(_props: { sellerId: string }): ReactNode {
  return null;
}
