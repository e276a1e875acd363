'use client';

import { MessageCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ContactButton } from '@/components/sales/conversations/contact-button';
import { ButtonLink } from '@/components/ui/button';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';

const INBOX = '/seller/messages';

/** Renders nothing for a buyer without an account. */
export function ContactBuyer(params: { sellerId: string; sellerOrderId: string }): ReactNode {
  const t = useTranslations('conversations.contact.buyer');
  const { data } = useApi(
    'GET /sellers/:sellerId/orders/:sellerOrderId/conversation',
    { params },
    // If the buyer starts a conversation meanwhile, a refetch would close the dialog and lose the
    // seller's text.
    { revalidateOnFocus: false },
  );
  if (!data?.canWrite) return null;

  if (data.conversationId) {
    return (
      <ButtonLink href={`${INBOX}/${data.conversationId}`} variant="secondary">
        <MessageCircle /> {t('open')}
      </ButtonLink>
    );
  }
  return (
    <ContactButton
      about="buyer"
      inbox={INBOX}
      send={(body) =>
        callApi('POST /sellers/:sellerId/orders/:sellerOrderId/conversation', { params, body })
      }
    />
  );
}
