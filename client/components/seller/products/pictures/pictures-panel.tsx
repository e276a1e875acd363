import { MAX_IMAGES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { MAX_MB, PicturePicker } from '@/components/ui/picture-picker';
import { SortablePictures } from './sortable-pictures';
import type { PictureDrafts } from './use-picture-drafts';

export function PicturesPanel({ pictures }: { pictures: PictureDrafts }): ReactNode {
  const t = useTranslations('products.pictures');
  const { drafts } = pictures;
  const description = t(drafts.length > 0 ? 'orderAdvice' : 'firstAdvice', {
    most: MAX_IMAGES,
    megabytes: MAX_MB,
  });

  return (
    <FocusKeeper state={drafts.length}>
      <Panel title={t('title')} description={description}>
        <PicturePicker
          pictures={drafts}
          onChange={pictures.change}
          max={MAX_IMAGES}
          tooMany={t('tooMany', { most: MAX_IMAGES })}
          tiles={(change) =>
            drafts.length > 0 && <SortablePictures pictures={drafts} onChange={change} />
          }
        />
      </Panel>
    </FocusKeeper>
  );
}
