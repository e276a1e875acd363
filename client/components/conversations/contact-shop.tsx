import type { ReactNode } from 'react';

export function ContactShop(_props: {
  sellerId: string;
  productId?: string;
  sellerOrderId?: string;
}): ReactNode {
  return null;
}
