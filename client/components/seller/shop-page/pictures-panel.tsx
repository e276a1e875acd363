import type { ShopPicture } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useRef, useState } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { Picture } from '@/components/ui/picture';
import { PICTURE_TYPES, pictureProblem } from '@/components/ui/picture-picker';
import { callApi } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import type { FrontPanelProps } from './panel-props';

const FRAMES = { banner: 'aspect-4/1 w-full rounded-xl', logo: 'size-20 rounded-2xl' };

export function PicturesPanel(props: FrontPanelProps): ReactNode {
  const t = useTranslations('storefront.editor.pictures');
  return (
    <Panel title={t('title')} description={t('description')}>
      <div className="space-y-6">
        <PictureSlot place="banner" {...props} />
        <PictureSlot place="logo" {...props} />
      </div>
    </Panel>
  );
}

function PictureSlot({ place, front, saved }: FrontPanelProps & { place: ShopPicture }): ReactNode {
  const t = useTranslations(`storefront.editor.pictures.${place}`);
  const pictureWords = useTranslations('ui.pictures');
  const params = useShopParams();
  const noteId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [isSending, setIsSending] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function send(file: File): Promise<void> {
    const problem = pictureProblem(file, pictureWords);
    setError(problem);
    if (problem) return;
    setIsSending(true);
    try {
      await saved(await callApi(`POST /sellers/:sellerId/${place}`, { params, file }), t('saved'));
    } catch (failure) {
      setError(messageOf(failure));
    }
    setIsSending(false);
  }

  async function remove(): Promise<void> {
    await saved(await callApi(`DELETE /sellers/:sellerId/${place}`, { params }), t('removed'));
  }

  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-3">
      <Picture image={front[place]} sizes="720px" className={FRAMES[place]} decorative />
      <div className="min-w-0 grow basis-44">
        <h3 className="text-sm font-medium">{t('title')}</h3>
        <p id={noteId} className="text-[13px] text-muted">
          {t('hint')}
        </p>
        {error && (
          <p role="alert" className="mt-1 text-[13px] text-bad">
            {error}
          </p>
        )}
      </div>
      <div className="flex flex-wrap gap-2">
        <Button
          variant="secondary"
          size="sm"
          busy={isSending}
          aria-describedby={noteId}
          onClick={() => !isSending && input.current?.click()}
        >
          {t(front[place] ? 'replace' : 'add')}
        </Button>
        {front[place] && (
          <ActionButton variant="ghost" size="sm" action={remove}>
            {t('remove')}
          </ActionButton>
        )}
      </div>
      <input
        ref={input}
        type="file"
        name={place}
        accept={PICTURE_TYPES.join()}
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void send(file);
          target.value = '';
        }}
      />
    </div>
  );
}
