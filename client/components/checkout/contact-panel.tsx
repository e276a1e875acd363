import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Link } from '@/components/ui/link';
import type { CheckoutState } from './use-checkout';

export function ContactPanel(props: CheckoutState & { signInHref: string }): ReactNode {
  const { draft, quote, update, signInHref } = props;
  const { user } = useSite().viewer;
  const signInLink = (
    <Link href={signInHref} className="text-link text-sm">
      Have an account? Sign in
    </Link>
  );

  return (
    <Panel title="Contact" action={!user && signInLink}>
      {user ? (
        <p className="text-sm">
          {user.name} <span className="text-muted">· {user.email}</span>
        </p>
      ) : (
        <TextField
          name="email"
          label="E-mail address"
          type="email"
          autoComplete="email"
          hint={`So that the ${quote.sellerOrders.length > 1 ? 'shops' : 'shop'} can reach you about this order.`}
          value={draft.email}
          onChange={(event) => update({ email: event.target.value })}
        />
      )}
    </Panel>
  );
}
