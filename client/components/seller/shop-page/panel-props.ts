import type { ShopFront } from '@markethall/shared';

export interface FrontPanelProps {
  front: ShopFront;
  /** Shows the updated shop page and a success toast. */
  saved: (front: ShopFront, message: string) => Promise<void>;
}
