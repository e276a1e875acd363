import type { ShopFront } from '@markethall/shared';

export interface ShopPagePanelProps {
  shopPage: ShopFront;
  /** Shows the updated shop page and a success toast. */
  saved: (shopPage: ShopFront, message: string) => Promise<void>;
}
