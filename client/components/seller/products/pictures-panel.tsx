import { MAX_IMAGES } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { MAX_MB, PicturePicker, type PicturePickerProps } from '@/components/ui/picture-picker';

export function PicturesPanel(props: Pick<PicturePickerProps, 'pictures' | 'onChange'>): ReactNode {
  return (
    <Panel
      title="Pictures"
      description={`Up to ${MAX_IMAGES}, of ${MAX_MB} MB each. The first is the cover, and square ones look best.`}
    >
      <PicturePicker
        {...props}
        max={MAX_IMAGES}
        tooMany={`A product has at most ${MAX_IMAGES} pictures.`}
      />
    </Panel>
  );
}
