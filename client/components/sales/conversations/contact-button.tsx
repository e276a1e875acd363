import { MessageCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { lazy, type ReactNode, Suspense, useRef, useState } from 'react';
import { Button, type ButtonStyle } from '@/components/ui/button';
import { useHydrated } from '@/lib/use-hydrated';
import type { Contact } from './contact-dialog';

// Loaded on demand, because most visitors to a product page never send a message.
const ContactDialog = lazy(async () => ({
  default: (await import('./contact-dialog')).ContactDialog,
}));

export function ContactButton({
  size,
  ...contact
}: Contact & Pick<ButtonStyle, 'size'>): ReactNode {
  const t = useTranslations('conversations.contact');
  const [isOpen, setIsOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <>
      <Button
        ref={button}
        variant="secondary"
        size={size}
        aria-haspopup="dialog"
        disabled={!useHydrated()}
        onClick={() => setIsOpen(true)}
      >
        <MessageCircle /> {t(`${contact.about}.button`)}
      </Button>
      <Suspense>
        {isOpen && <ContactDialog {...contact} opener={button} onClose={() => setIsOpen(false)} />}
      </Suspense>
    </>
  );
}
