// What the script on a seller's site and our frame say to each other.

export const SOURCE = 'markethall';

/** The events that the host page gets, with the `detail` of each. */
export interface EmbedEvents {
  ready: { productId: string; title: string };
  resize: { height: number };
  change: { variantId: string; quantity: number; unitPrice: number; currency: string };
  complete: { orderId: string; number: number; status: string; total: number; currency: string };
  cancel: { orderId: string | null };
  error: { message: string };
}

export interface OpenOrder {
  orderId: string;
  orderToken: string;
}

/** `leave` asks the script to open Stripe's page at the top level, and is no event. */
export type FrameMessages = EmbedEvents & { leave: { url: string; order: OpenOrder } };

export type FromFrame = {
  [Type in keyof FrameMessages]: { source: typeof SOURCE; type: Type; detail: FrameMessages[Type] };
}[keyof FrameMessages];

/** The script's answer to `ready`. It is sent again when Back restores the page. */
export interface FromHost {
  source: typeof SOURCE;
  /** Null where the script cannot remember an order, so the buyer ends on the order's own page. */
  returnUrl: string | null;
  /** The order that the buyer left this page to pay. */
  order: OpenOrder | null;
}
