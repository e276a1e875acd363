import type { ShopPicture } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useRef, useState } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { IMAGE_TYPES, imageProblem } from '@/components/ui/image-picker';
import { ResponsiveImage } from '@/components/ui/responsive-image';
import { callApi } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import type { ShopPagePanelProps } from './panel-props';

const FRAMES = { banner: 'aspect-4/1 w-full rounded-xl', logo: 'size-20 rounded-2xl' };

export function ImagesPanel(props: ShopPagePanelProps): ReactNode {
  const t = useTranslations('shopPage.editor.images');
  return (
    <Panel title={t('title')} description={t('description')}>
      <div className="space-y-6">
        <ImageSlot place="banner" {...props} />
        <ImageSlot place="logo" {...props} />
      </div>
    </Panel>
  );
}

function ImageSlot({
  place,
  shopPage,
  saved,
}: ShopPagePanelProps & { place: ShopPicture }): ReactNode {
  const t = useTranslations(`shopPage.editor.images.${place}`);
  const tImages = useTranslations('ui.images');
  const params = useShopParams();
  const noteId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [isSending, setIsSending] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function send(file: File): Promise<void> {
    const problem = imageProblem(file, tImages);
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
      <ResponsiveImage image={shopPage[place]} sizes="720px" className={FRAMES[place]} decorative />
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
          {t(shopPage[place] ? 'replace' : 'add')}
        </Button>
        {shopPage[place] && (
          <ActionButton variant="ghost" size="sm" action={remove}>
            {t('remove')}
          </ActionButton>
        )}
      </div>
      <input
        ref={input}
        type="file"
        name={place}
        accept={IMAGE_TYPES.join()}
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
