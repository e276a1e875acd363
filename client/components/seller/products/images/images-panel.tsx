import { MAX_IMAGES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { MAX_MB, ImagePicker } from '@/components/ui/image-picker';
import { SortableImages } from './sortable-images';
import type { ImageDrafts } from './use-image-drafts';

export function ImagesPanel({ images }: { images: ImageDrafts }): ReactNode {
  const t = useTranslations('products.images');
  const { drafts } = images;
  const description = t(drafts.length > 0 ? 'orderAdvice' : 'firstAdvice', {
    most: MAX_IMAGES,
    megabytes: MAX_MB,
  });

  return (
    <FocusKeeper state={drafts.length}>
      <Panel title={t('title')} description={description}>
        <ImagePicker
          images={drafts}
          onChange={images.change}
          max={MAX_IMAGES}
          tooMany={t('tooMany', { most: MAX_IMAGES })}
          tiles={(change) =>
            drafts.length > 0 && <SortableImages images={drafts} onChange={change} />
          }
        />
      </Panel>
    </FocusKeeper>
  );
}
