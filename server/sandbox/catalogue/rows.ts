import type { Metadata } from '../api/params';
import type { Row } from '../store/table';

export interface ProductRow extends Row {
  name: string;
  description: string | null;
  active: boolean;
  images: string[];
  url: string | null;
  shippable: boolean | null;
  defaultPrice: string | null;
  metadata: Metadata;
  updated: number;
  /** Made for one Checkout Session, and left out of lists. */
  isInline: boolean;
}

export interface Recurrence {
  interval: 'day' | 'week' | 'month' | 'year';
  interval_count: number;
}

export interface PriceRow extends Row {
  product: string;
  currency: string;
  unitAmount: number;
  recurring: Recurrence | null;
  active: boolean;
  nickname: string | null;
  metadata: Metadata;
  isInline: boolean;
}

/** A quantity of one price, in a session, a subscription or an invoice. */
export interface Line {
  id: string;
  price: string;
  quantity: number;
  /** The product's name when the line was made. */
  name: string;
  amount: number;
}
