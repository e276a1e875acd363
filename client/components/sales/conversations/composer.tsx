import { MAX_ATTACHMENT_BYTES, MAX_MESSAGE_LENGTH } from '@markethall/shared/constants';
import { clsx } from 'clsx';
import { Paperclip, SendHorizontal, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { CONTROL } from '@/components/ui/controls';
import { useFormat } from '@/lib/i18n/format';
import { EMPTY_DRAFT, useDraft } from './use-draft';

interface ComposerProps {
  conversationId: string;
  onSend: (content: string | File) => void;
}

export function Composer({ conversationId, onSend }: ComposerProps): ReactNode {
  const t = useTranslations('conversations.composer');
  const format = useFormat();
  const [{ text, files }, setDraft] = useDraft(conversationId);
  const [problem, setProblem] = useState<string>();
  const field = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);

  function send(): void {
    field.current?.focus();
    const trimmed = text.trim();
    if (trimmed.length > MAX_MESSAGE_LENGTH) {
      return setProblem(t('tooLong', { most: MAX_MESSAGE_LENGTH, length: trimmed.length }));
    }
    if (trimmed) onSend(trimmed);
    for (const file of files) onSend(file);
    setDraft(EMPTY_DRAFT);
    setProblem(undefined);
  }

  function attach(picked: File[]): void {
    const fits = ({ size }: File): boolean => size <= MAX_ATTACHMENT_BYTES;
    const name = picked.find((file) => !fits(file))?.name;
    setProblem(name && t('tooLarge', { name, most: format.fileSize(MAX_ATTACHMENT_BYTES) }));
    setDraft({ text, files: [...files, ...picked.filter(fits)] });
    field.current?.focus();
  }

  function sendOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
    // Touch keyboards have no Shift+Enter, so there Enter inserts a new line.
    if (matchMedia('(pointer: coarse)').matches) return;
    event.preventDefault();
    send();
  }

  function attachPasted({ clipboardData }: ClipboardEvent): void {
    // Office apps copy text together with an image of it. Paste only the text.
    if (clipboardData.types.includes('text/plain')) return;
    attach([...clipboardData.files]);
  }

  return (
    <div className="shrink-0 space-y-2 border-t p-2 sm:p-3">
      {files.length > 0 && (
        <ul aria-label={t('files')} className="flex max-h-24 flex-wrap gap-1.5 overflow-y-auto">
          {files.map(({ name }, index) => (
            <li
              key={index}
              className="flex max-w-56 items-center rounded-lg bg-sunken pl-3 text-sm"
            >
              <span className="truncate">{name}</span>
              <Button
                variant="ghost"
                size="icon"
                aria-label={t('remove', { name })}
                onClick={() => setDraft({ text, files: files.toSpliced(index, 1) })}
              >
                <X />
              </Button>
            </li>
          ))}
        </ul>
      )}
      {problem && (
        <p role="alert" className="px-1 text-[13px] text-bad">
          {problem}
        </p>
      )}
      <div className="flex items-end gap-2">
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ target }) => {
            attach([...(target.files ?? [])]);
            target.value = '';
          }}
        />
        <Button
          variant="ghost"
          size="icon"
          className="min-h-10 min-w-10"
          aria-label={t('attach')}
          onClick={() => picker.current?.click()}
        >
          <Paperclip />
        </Button>
        <textarea
          ref={field}
          rows={1}
          dir="auto"
          aria-label={t('label')}
          placeholder={t('placeholder')}
          value={text}
          className={clsx(
            CONTROL,
            'field-sizing-content max-h-36 min-h-10 resize-none py-[7px] leading-6',
          )}
          onChange={({ target }) => setDraft({ text: target.value, files })}
          onKeyDown={sendOnEnter}
          onPaste={attachPasted}
        />
        <Button size="icon" className="min-h-10 min-w-10" aria-label={t('send')} onClick={send}>
          <SendHorizontal />
        </Button>
      </div>
    </div>
  );
}
