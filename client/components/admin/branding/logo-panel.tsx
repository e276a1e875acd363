import { MAX_IMAGE_BYTES } from '@markethall/shared/constants';
import { ImagePlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { DropZone } from '@/components/staff/fields/drop-zone';
import { Panel } from '@/components/ui/card';
import { MAX_MB, IMAGE_TYPES } from '@/components/ui/image-picker';
import { RemoveButton } from '@/components/ui/row-buttons';
import { useSite } from '@/components/ui/site/site-context';
import { useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';

export function LogoPanel(): ReactNode {
  const t = useTranslations('branding.logo');
  const { logo } = useSite().marketplace;
  const onSaved = useSiteSaved();
  const [error, setError] = useState<string>();
  const [isSending, setIsSending] = useState(false);

  async function upload(file: File): Promise<void> {
    if (file.size > MAX_IMAGE_BYTES) return setError(t('tooLarge', { megabytes: MAX_MB }));
    setError(undefined);
    setIsSending(true);
    try {
      await callApi('POST /admin/logo', { file });
      onSaved(t('saved'));
    } catch (failure) {
      setError(messageOf(failure));
    }
    setIsSending(false);
  }

  async function remove(): Promise<void> {
    await callApi('DELETE /admin/logo');
    onSaved(t('removed'));
  }

  return (
    <Panel title={t('title')} description={t('description')}>
      {logo && (
        <div className="flex items-center justify-between gap-4">
          <img
            src={logo.picture.url}
            alt={t('current')}
            className="h-20 min-w-0 rounded-xl border bg-[#fff] object-contain p-3"
          />
          <RemoveButton what={t('what')} consequence={t('withoutLogo')} action={remove} />
        </div>
      )}
      <DropZone
        icon={ImagePlus}
        accept={IMAGE_TYPES.join()}
        label={isSending ? t('sending') : t(logo ? 'replace' : 'add')}
        hint={t('hint')}
        error={error}
        onFiles={([file]) => file && !isSending && void upload(file)}
      />
    </Panel>
  );
}
