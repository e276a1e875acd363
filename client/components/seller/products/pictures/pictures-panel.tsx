import { MAX_IMAGES } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { FocusKeeper } from '@/components/dashboard/focus-keeper';
import { Panel } from '@/components/ui/card';
import { MAX_MB, PicturePicker } from '@/components/ui/picture-picker';
import { SortablePictures } from './sortable-pictures';
import type { PictureDrafts } from './use-picture-drafts';

export function PicturesPanel({ pictures }: { pictures: PictureDrafts }): ReactNode {
  const { drafts } = pictures;
  const advice =
    drafts.length > 0
      ? 'Drag them into order. Alt text is for those who cannot see them.'
      : 'The first is the cover, and square ones look best.';

  return (
    <FocusKeeper state={drafts.length}>
      <Panel title="Pictures" description={`Up to ${MAX_IMAGES}, of ${MAX_MB} MB each. ${advice}`}>
        <PicturePicker
          pictures={drafts}
          onChange={pictures.change}
          max={MAX_IMAGES}
          tooMany={`A product has at most ${MAX_IMAGES} pictures.`}
          tiles={(change) =>
            drafts.length > 0 && <SortablePictures pictures={drafts} onChange={change} />
          }
        />
      </Panel>
    </FocusKeeper>
  );
}
