import type { Conversation, NewMessage } from '@markethall/shared';
import { MAX_MESSAGE_LENGTH } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { Dialog } from 'radix-ui';
import { type ReactNode, type RefObject, useState } from 'react';
import { DialogForm } from '@/components/ui/dialog-form';
import { TextAreaField } from '@/components/ui/fields';
import type { ReadField } from '@/components/ui/form';
import { randomKey } from '@/lib/api/browser';

export interface Contact {
  about: 'shop' | 'product' | 'order' | 'buyer';
  /** The path of the inbox in which the conversation opens after sending. */
  inbox: string;
  draft?: string;
  send: (message: NewMessage) => Promise<Conversation>;
}

interface ContactDialogProps extends Contact {
  opener: RefObject<HTMLElement | null>;
  onClose: () => void;
}

export function ContactDialog(props: ContactDialogProps): ReactNode {
  const { about, inbox, draft, send, opener, onClose } = props;
  const t = useTranslations('conversations.contact');
  const router = useRouter();
  // An idempotency key that changes with the text, so resending after a lost response creates no
  // duplicate.
  const [key, setKey] = useState(randomKey);

  async function submit(read: ReadField): Promise<void> {
    const { id } = await send({ text: read('text'), key });
    router.push(`${inbox}/${id}`);
  }

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <DialogForm
        title={t(`${about}.title`)}
        description={t(about === 'buyer' ? 'buyer.description' : 'description')}
        closeLabel={t('cancel')}
        submitLabel={t('send')}
        onSubmit={submit}
        onCloseAutoFocus={() => opener.current?.focus()}
        className="max-w-lg self-start sm:mt-[10vh]"
      >
        <TextAreaField
          name="text"
          label={t('message')}
          hint={t('filesLater')}
          rows={5}
          defaultValue={draft}
          maxLength={MAX_MESSAGE_LENGTH}
          onChange={() => setKey(randomKey())}
        />
      </DialogForm>
    </Dialog.Root>
  );
}
