import type { Download, PaymentLink } from '@markethall/shared';
import sharp from 'sharp';
import { renderSVG } from 'uqr';
import { slugify } from '../../../infra/slugs';

export async function drawQrCode(
  { name, url }: PaymentLink,
  format: 'png' | 'svg',
): Promise<Download> {
  // Print gets scuffed, so it can lose more than the least and still be read.
  const svg = Buffer.from(renderSVG(url, { ecc: 'M', border: 4, pixelSize: 24 }));
  const content = format === 'svg' ? svg : await sharp(svg).png({ palette: true }).toBuffer();
  return { filename: `${slugify(name)}-qr.${format}`, content };
}
