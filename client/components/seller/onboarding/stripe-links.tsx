import type { Seller } from '@markethall/shared';
import { ArrowRight, ArrowUpRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import { ActionButton } from '@/components/ui/action-button';
import { callApi } from '@/lib/api/browser';
import { hardNavigate } from '@/lib/hard-navigate';

export type StripePage = 'onboarding' | 'dashboard';

/** Stripe's links are single-use, so each is created on demand. */
export async function stripeLink(sellerId: string, page: StripePage): Promise<string> {
  const { url } = await callApi(`POST /sellers/:sellerId/${page}-link`, { params: { sellerId } });
  return url;
}

function goTo(seller: Seller, page: StripePage): Promise<void> {
  return stripeLink(seller.id, page).then(hardNavigate);
}

export function OnboardingButton({ seller }: { seller: Seller }): ReactNode {
  const t = useTranslations('seller.stripe');
  if (!useHasRole('owner')) return <p className="text-sm font-medium">{t('askAnOwner')}</p>;
  return (
    <ActionButton action={() => goTo(seller, 'onboarding')}>
      {seller.detailsSubmitted ? t('update') : t('verify')} <ArrowRight />
    </ActionButton>
  );
}

/** An account has a dashboard only once its details have been submitted. */
export function StripeDashboardButton({ seller }: { seller: Seller | undefined }): ReactNode {
  const t = useTranslations('seller.stripe');
  if (!useHasRole('owner') || !seller?.detailsSubmitted) return null;
  return (
    <ActionButton variant="secondary" action={() => goTo(seller, 'dashboard')}>
      {t('dashboard')} <ArrowUpRight />
    </ActionButton>
  );
}
