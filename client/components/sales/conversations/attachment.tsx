import type { Message } from '@markethall/shared';
import { Download, FileText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { DownloadLink } from '@/components/ui/download-link';
import { useFormat } from '@/lib/i18n/format';
import { useMailbox } from './mailbox';

const PREVIEW_PIXELS = { min: 64, max: 240 };

interface AttachmentProps {
  conversationId: string;
  messageId: string;
  file: NonNullable<Message['file']>;
}

export function Attachment({ conversationId, messageId, file }: AttachmentProps): ReactNode {
  const format = useFormat();
  const url = useMailbox().fileUrl(conversationId, messageId);
  if (file.picture) return <InlineImage url={url} name={file.name} {...file.picture} />;

  return (
    <a
      href={url}
      download
      className="flex max-w-[85%] items-center gap-3 rounded-2xl border bg-surface py-2.5 pr-4 pl-3 text-sm transition hover:border-line-strong"
    >
      <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-sunken text-muted">
        <FileText className="size-[18px]" />
      </span>
      <span className="min-w-0">
        <span className="block font-medium">{file.name}</span>
        <span className="text-xs text-muted">{format.fileSize(file.size)}</span>
      </span>
      <Download className="size-4 text-muted" />
    </a>
  );
}

interface InlineImageProps {
  url: string;
  name: string;
  width: number;
  height: number;
}

function InlineImage({ url, name, width, height }: InlineImageProps): ReactNode {
  const t = useTranslations('conversations.attachment');
  // Set the size before the image loads, so that the messages around it do not jump.
  const scale = Math.min(1, PREVIEW_PIXELS.max / Math.max(width, height));
  const fit = (length: number): number => Math.max(length * scale, PREVIEW_PIXELS.min);

  return (
    <Dialog.Root>
      <Dialog.Trigger className="overflow-hidden rounded-2xl border bg-sunken">
        <img
          src={url}
          alt={t('enlarge', { name })}
          loading="lazy"
          style={{ width: fit(width), height: fit(height) }}
          className="object-cover"
        />
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 grid grid-cols-1 place-items-center overflow-y-auto bg-shade/80 p-3">
          <Dialog.Content
            aria-describedby={undefined}
            className="max-w-full animate-rise space-y-3 rounded-2xl border bg-surface p-3 shadow-float"
          >
            <img src={url} alt={name} className="mx-auto max-h-[calc(100dvh-8rem)] rounded-lg" />
            <div className="flex items-center gap-2">
              <Dialog.Title className="min-w-0 flex-1 truncate px-1 text-sm font-medium">
                {name}
              </Dialog.Title>
              <DownloadLink href={url}>{t('download')}</DownloadLink>
              <Dialog.Close asChild>
                <Button variant="secondary">{t('close')}</Button>
              </Dialog.Close>
            </div>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
