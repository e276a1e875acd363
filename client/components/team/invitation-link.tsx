import type { SentInvitation } from '@markethall/shared';
import { Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { ActionButton } from '@/components/ui/action-button';
import { Input } from '@/components/ui/controls';
import { useToast } from '@/components/ui/toast';

/** The server keeps only a hash of the link, so it can be shown just this once. */
export function InvitationLink({ invitation }: { invitation: SentInvitation }): ReactNode {
  const t = useTranslations('team.link');
  const toast = useToast();
  const { sendsMail } = useSite().marketplace;
  const { email, url } = invitation;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      toast(t('copied'));
    } catch {
      // A page served over plain HTTP has no clipboard.
      toast(t('notCopied'), 'bad');
    }
  }

  return (
    <div className="space-y-3 rounded-2xl bg-accent-soft px-4 py-4 text-sm sm:px-6">
      <p role="status">{t(sendsMail ? 'mailed' : 'toPassOn', { email })}</p>
      <div className="grid grid-cols-1 gap-2 sm:grid-cols-[minmax(0,1fr)_auto]">
        <Input
          readOnly
          aria-label={t('label')}
          value={url}
          onFocus={({ target }) => target.select()}
        />
        <ActionButton variant="secondary" action={copy}>
          <Copy /> {t('copy')}
        </ActionButton>
      </div>
    </div>
  );
}
