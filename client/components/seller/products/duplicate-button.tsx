import type { Product } from '@markethall/shared';
import { Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { ActionButton } from '@/components/ui/action-button';
import { useToast } from '@/components/ui/toast';
import { createOnce } from '@/lib/api/browser';
import { confirmLeave } from '@/lib/unsaved-work';

/** Copies a product, and opens the copy. */
export function DuplicateButton({
  product,
  inRow,
}: {
  product: Product;
  inRow?: boolean;
}): ReactNode {
  const t = useTranslations('products.duplicate');
  const params = { ...useShopParams(), productId: product.id };
  const router = useRouter();
  const toast = useToast();

  async function duplicate(): Promise<void> {
    if (!confirmLeave()) return;
    const copy = await createOnce('POST /sellers/:sellerId/products/:productId/duplicate', {
      params,
    });
    toast(t('done'));
    router.push(`/seller/products/${copy.id}`);
  }

  return inRow ? (
    <ActionButton
      variant="ghost"
      size="icon"
      className="relative z-10 -mx-2 align-middle"
      aria-label={t('named', { title: product.title })}
      title={t('action')}
      action={duplicate}
    >
      <Copy />
    </ActionButton>
  ) : (
    <ActionButton variant="secondary" action={duplicate}>
      <Copy /> {t('action')}
    </ActionButton>
  );
}
