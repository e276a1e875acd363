import type { OwnShopFront } from '@markethall/shared';

export interface ShopPagePanelProps {
  shopPage: OwnShopFront;
  /** Shows the updated shop page and a success toast. */
  saved: (shopPage: OwnShopFront, message: string) => Promise<void>;
}
