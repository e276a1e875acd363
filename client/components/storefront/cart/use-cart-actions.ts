import type { CartItem, CartItemChange, Listing } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import { useCart } from './cart-context';
import { cleared, withChange, withoutLine, withReplacement } from './cart-lines';
import type { CartEdit } from './cart-store';

interface CartActions {
  change: (line: CartItem, change: CartItemChange) => void;
  replace: (line: CartItem, offer: Listing) => void;
  remove: (line: CartItem) => void;
  clear: () => void;
}

/** Each action updates the cart optimistically. A failure is rolled back and shows a toast. */
export function useCartActions(): CartActions {
  const t = useTranslations('cart');
  const { edit, reload } = useCart();
  const toast = useToast();

  function attempt(send: CartEdit['send'], preview: CartEdit['preview']): void {
    edit({ send, preview }).catch((error: unknown) => {
      toast(t('notChanged', { reason: messageOf(error) }), 'bad');
      void reload();
    });
  }

  const patch = (itemId: string, body: CartItemChange) => () =>
    callApi('PATCH /cart/items/:itemId', { params: { itemId }, body });

  return {
    change: ({ id }, change) => attempt(patch(id, change), (cart) => withChange(cart, id, change)),
    replace: (line, offer) =>
      attempt(patch(line.id, { variantId: offer.variantId, unitPrice: offer.unitPrice }), (cart) =>
        withReplacement(cart, line, offer),
      ),
    remove: ({ id }) =>
      attempt(
        () => callApi('DELETE /cart/items/:itemId', { params: { itemId: id } }),
        (cart) => withoutLine(cart, id),
      ),
    clear: () => attempt(() => callApi('DELETE /cart'), cleared),
  };
}
