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
  /** Created inline for one Checkout Session, and omitted from lists. */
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

/** A quantity of one price. Used by Checkout Sessions, subscriptions and invoices. */
export interface Line {
  id: string;
  price: string;
  quantity: number;
  /** The product's name when the line was created. */
  name: string;
  amount: number;
}
