import type { ReactNode } from 'react';

export function ContactBuyer(_props: { sellerId: string; sellerOrderId: string }): ReactNode {
  return null;
}
