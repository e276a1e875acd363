// The messages exchanged between the script on a seller's site and our iframe.

export const SOURCE = 'markethall';

/** The DOM events dispatched on the host page, with the `detail` of each. */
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

/**
 * `leave` asks the script to open Stripe's page in the top window. It is not dispatched as an
 * event.
 */
export type FrameMessages = EmbedEvents & { leave: { url: string; order: OpenOrder } };

export type FromFrame = {
  [Type in keyof FrameMessages]: { source: typeof SOURCE; type: Type; detail: FrameMessages[Type] };
}[keyof FrameMessages];

/** The script's reply to `ready`. It is sent again when Back restores the page. */
export interface FromHost {
  source: typeof SOURCE;
  /**
   * Null if the script cannot store the order. The buyer then ends up on the marketplace's order
   * page.
   */
  returnUrl: string | null;
  /** The order that the buyer left this page to pay. */
  order: OpenOrder | null;
}
