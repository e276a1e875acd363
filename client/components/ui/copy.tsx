import { Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from './action-button';
import type { ButtonProps } from './button';
import { Input } from './controls';
import { useToast } from './toast';

export function CopyButton({
  text,
  children,
  ...button
}: ButtonProps & { text: string }): ReactNode {
  const t = useTranslations('ui.copy');
  const toast = useToast();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      toast(t('done'));
    } catch {
      // A page served over plain HTTP has no clipboard.
      toast(t('failed'), 'bad');
    }
  }

  return (
    <ActionButton variant="secondary" action={copy} {...button}>
      <Copy /> {children ?? t('button')}
    </ActionButton>
  );
}

interface CopyFieldProps {
  label: string;
  text: string;
  buttonLabel?: string;
}

export function CopyField({ label, text, buttonLabel }: CopyFieldProps): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-2 sm:grid-cols-[minmax(0,1fr)_auto]">
      <Input readOnly aria-label={label} value={text} onFocus={({ target }) => target.select()} />
      <CopyButton text={text}>{buttonLabel}</CopyButton>
    </div>
  );
}
