import type { Conversation, NewMessage } from '@markethall/shared';
import { MAX_MESSAGE_LENGTH } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { Dialog } from 'radix-ui';
import { type ReactNode, type RefObject, useState } from 'react';
import { Button } from '@/components/ui/button';
import { TextAreaField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { randomKey } from '@/lib/api/browser';

export interface Contact {
  about: 'shop' | 'product' | 'order' | 'buyer';
  /** The page under which the conversation opens. */
  inbox: string;
  send: (message: NewMessage) => Promise<Conversation>;
}

interface ContactDialogProps extends Contact {
  opener: RefObject<HTMLElement | null>;
  onClose: () => void;
}

export function ContactDialog(props: ContactDialogProps): ReactNode {
  const { about, inbox, send, opener, onClose } = props;
  const t = useTranslations('conversations.contact');
  const router = useRouter();
  // The same words keep their key, so sending them again after a lost answer adds nothing.
  const [key, setKey] = useState(randomKey);

  async function submit(read: ReadField): Promise<void> {
    const { id } = await send({ text: read('text'), key });
    router.push(`${inbox}/${id}`);
  }

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 grid grid-cols-1 place-items-center overflow-y-auto bg-shade/55 p-3 backdrop-blur-xs sm:p-6">
          <Dialog.Content
            // A stray click must not throw away what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={() => opener.current?.focus()}
            className="w-full max-w-lg animate-rise self-start rounded-2xl border bg-surface p-5 shadow-float sm:mt-[10vh] sm:p-6"
          >
            <Dialog.Title className="text-lg font-semibold tracking-tight">
              {t(`${about}.title`)}
            </Dialog.Title>
            <Dialog.Description className="mt-1 text-sm leading-relaxed text-muted">
              {t(about === 'buyer' ? 'buyer.description' : 'description')}
            </Dialog.Description>
            <Form onSubmit={submit} className="mt-5 space-y-4">
              <TextAreaField
                name="text"
                label={t('message')}
                hint={t('filesLater')}
                rows={5}
                maxLength={MAX_MESSAGE_LENGTH}
                onChange={() => setKey(randomKey())}
              />
              <FormError />
              <div className="flex flex-wrap justify-end gap-2 pt-2">
                <Dialog.Close asChild>
                  <Button variant="secondary">{t('cancel')}</Button>
                </Dialog.Close>
                <SubmitButton>{t('send')}</SubmitButton>
              </div>
            </Form>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
