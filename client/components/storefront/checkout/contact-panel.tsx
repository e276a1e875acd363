import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Link } from '@/components/ui/link';
import { useSite } from '@/components/ui/site/site-context';
import type { CheckoutState } from './use-checkout';

export function ContactPanel(props: CheckoutState & { signInHref?: string }): ReactNode {
  const t = useTranslations('checkout.contact');
  const { draft, quote, update, signInHref } = props;
  const { user } = useSite().viewer;
  const signInLink = signInHref && (
    <Link href={signInHref} className="text-link text-sm">
      {t('signIn')}
    </Link>
  );

  return (
    <Panel title={t('title')} action={!user && signInLink}>
      {user ? (
        <p className="text-sm">
          {user.name} <span className="text-muted">· {user.email}</span>
        </p>
      ) : (
        <TextField
          name="email"
          label={t('email')}
          type="email"
          autoComplete="email"
          hint={t('emailHint', { shops: quote.sellerOrders.length })}
          value={draft.email}
          onChange={(event) => update({ email: event.target.value })}
        />
      )}
    </Panel>
  );
}
