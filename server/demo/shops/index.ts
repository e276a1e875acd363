import { EARLY_CRUMB } from './early-crumb';
import { FERN_AND_FURROW } from './fern-and-furrow';
import { HEDDLE_AND_AWL } from './heddle-and-awl';
import { INKWELL_LANE } from './inkwell-lane';
import { JUNIPER_KILN } from './juniper-kiln';
import type { DemoBanner, DemoPicture, DemoProduct, DemoShop } from './types';
import { WHITTLE_AND_WREN } from './whittle-and-wren';

export type { Backdrop, DemoBanner, DemoPicture, DemoProduct, DemoShop, Scene } from './types';

/** All are fictional. Visitors sign in to the first shop's dashboard. */
export const DEMO_SHOPS: [DemoShop, ...DemoShop[]] = [
  JUNIPER_KILN,
  EARLY_CRUMB,
  FERN_AND_FURROW,
  INKWELL_LANE,
  HEDDLE_AND_AWL,
  WHITTLE_AND_WREN,
];

export function bannerOf({ handle, banner, products }: DemoShop): DemoBanner {
  const pictures = products.flatMap(picturesOf);
  return {
    file: `banner-${handle}.webp`,
    backdrop: banner.backdrop,
    goods: banner.shows.flatMap((name) => pictures.find(({ file }) => file === name) ?? []),
  };
}

export function picturesOf({ picture, morePictures = [] }: DemoProduct): DemoPicture[] {
  return [picture, ...morePictures];
}
