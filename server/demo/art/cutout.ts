import sharp from 'sharp';
import type { DemoPicture } from '../shops';
import { ICON_UNITS } from './icons';

/** An object without its transparent margin, as raw RGBA. */
export interface Cutout {
  pixels: Buffer;
  width: number;
  height: number;
}

// The icons' filters cost time by area, so they are drawn no larger than they are shown.
const ICON_PIXELS = 600;

// The icons are more saturated than real products would be.
const SATURATION = 0.86;

export async function cutOut(markup: string, recolour: DemoPicture['recolour']): Promise<Cutout> {
  // The icons were designed in sRGB; SVG's default of linear light bands their shading.
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" width="${ICON_PIXELS}" height="${ICON_PIXELS}" viewBox="0 0 ${ICON_UNITS} ${ICON_UNITS}" color-interpolation-filters="sRGB">${markup}</svg>`;
  const { data, info } = await sharp(Buffer.from(icon))
    .trim({ background: '#0000', threshold: 24 })
    .modulate({ saturation: SATURATION, ...recolour })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { pixels: data, width: info.width, height: info.height };
}

export function isSolid({ pixels, width }: Cutout, x: number, y: number): boolean {
  return (pixels[(y * width + x) * 4 + 3] ?? 0) > 127;
}
