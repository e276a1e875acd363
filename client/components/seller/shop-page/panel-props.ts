import type { ShopFront } from '@markethall/shared';

export interface FrontPanelProps {
  front: ShopFront;
  /** Shows what a change has made of the shop, and says that it is done. */
  saved: (front: ShopFront, message: string) => Promise<void>;
}
