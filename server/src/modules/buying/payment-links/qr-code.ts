import type { Download, PaymentLink } from '@markethall/shared';
import sharp from 'sharp';
import { renderSVG } from 'uqr';
import { slugify } from '../../../infra/slugs';

export async function drawQrCode(
  { name, url }: PaymentLink,
  format: 'png' | 'svg',
): Promise<Download> {
  // Medium error correction, so that a scuffed printout still scans.
  const svg = Buffer.from(renderSVG(url, { ecc: 'M', border: 4, pixelSize: 24 }));
  const content = format === 'svg' ? svg : await sharp(svg).png({ palette: true }).toBuffer();
  return { filename: `${slugify(name)}-qr.${format}`, content };
}
