'use client';

import type { Conversation, NewMessage } from '@markethall/shared';
import { MessageCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { usePathname, useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { useSite } from '@/components/ui/site/site-context';
import { callApi } from '@/lib/api/browser';
import { authPath } from '@/lib/urls';
import { ContactButton } from './contact-button';

interface ContactShopProps {
  sellerId: string;
  productId?: string;
  sellerOrderId?: string;
  /** The initial text of the message. */
  draft?: string;
}

export function ContactShop({ draft, ...subject }: ContactShopProps): ReactNode {
  const t = useTranslations('conversations.contact');
  const { user, shops } = useSite().viewer;
  const pathname = usePathname();
  const query = useSearchParams();
  if (shops.some(({ id }) => id === subject.sellerId)) return null;

  const about = (subject.sellerOrderId && 'order') || (subject.productId && 'product') || 'shop';
  if (!user) {
    const href = authPath('/sign-in', `${pathname}?${query.toString()}`);
    return (
      <ButtonLink href={href} rel="nofollow" variant="secondary" size="sm">
        <MessageCircle /> {t(`${about}.button`)}
      </ButtonLink>
    );
  }

  function send(message: NewMessage): Promise<Conversation> {
    // A guest order's page has its access token in the URL.
    const orderToken = (about === 'order' && query.get('token')) || undefined;
    return callApi('POST /conversations', { body: { ...subject, ...message, orderToken } });
  }
  return (
    <ContactButton about={about} size="sm" inbox="/account/messages" draft={draft} send={send} />
  );
}
