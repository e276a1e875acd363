import sharp, { type OverlayOptions } from 'sharp';
import type { DemoPicture } from '../shops';
import { BASELINE, type Box, CENTRE, SIZE, svg } from './canvas';
import { cutOut } from './cutout';
import { PALETTE } from './palette';
import { sceneMarkup } from './scenes';
import { lyingShadow, standingShadow } from './shadows';
import { wallMarkup } from './wall';

// Blurs are slow at full size and look the same enlarged.
const SOFT_PIXELS = 240;

async function softLayer(markup: string): Promise<OverlayOptions> {
  // Raw pixels go between the steps because sharp would otherwise redraw the SVG at full size.
  const small = await sharp(svg(markup, SOFT_PIXELS)).raw().toBuffer();
  const input = await sharp(small, {
    raw: { width: SOFT_PIXELS, height: SOFT_PIXELS, channels: 4 },
  })
    .resize(SIZE, SIZE, { kernel: 'linear' })
    .raw()
    .toBuffer();
  return { input, raw: { width: SIZE, height: SIZE, channels: 4 } };
}

/** Stages an icon as a studio shot, and returns it as WebP. */
export async function composePicture(picture: DemoPicture, icon: string): Promise<Buffer> {
  const tones = PALETTE[picture.backdrop];
  const cutout = await cutOut(icon, picture.recolour);
  const { width, height } = cutout;
  const lying = picture.scene === 'flat-lay';
  const box: Box = {
    left: Math.round(CENTRE - width / 2),
    top: Math.round(lying ? CENTRE - height / 2 : BASELINE - height),
    width,
    height,
  };
  const wall = await softLayer(wallMarkup(tones));
  const shadow = await softLayer((lying ? lyingShadow : standingShadow)(cutout, box, tones.shadow));

  return sharp(wall.input as Buffer, { raw: wall.raw })
    .composite([
      { input: svg(sceneMarkup(picture.scene, tones)) },
      shadow,
      { input: cutout.pixels, raw: { width, height, channels: 4 }, left: box.left, top: box.top },
    ])
    .removeAlpha()
    .webp({ quality: 92, effort: 0 })
    .toBuffer();
}
