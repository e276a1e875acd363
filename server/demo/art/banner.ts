import sharp, { type OverlayOptions } from 'sharp';
import type { DemoBanner } from '../shops';
import { cutOut } from './cutout';
import { PALETTE, type Tones } from './palette';

const [WIDTH, HEIGHT] = [1600, 400];
const SHELF = 322;

/** Where each object stands, and the square that it fits in. A phone shows the middle three. */
const PLACES = [
  { centre: 230, size: 150 },
  { centre: 505, size: 190 },
  { centre: 800, size: 235 },
  { centre: 1095, size: 190 },
  { centre: 1370, size: 150 },
];

function roomMarkup({ light, wall, deep, shadow }: Tones): string {
  const niches = PLACES.map(({ centre, size }) => {
    const radius = size * 0.6;
    return `<path d="M${centre - radius} ${SHELF}v${-size * 0.62}a${radius} ${radius} 0 0 1 ${radius * 2} 0V${SHELF}z" fill="url(#niche)"/>`;
  });
  const pools = PLACES.map(
    ({ centre, size }) =>
      `<ellipse cx="${centre - 10}" cy="${SHELF + 10}" rx="${size * 0.55}" ry="13" fill="url(#pool)"/>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
    <linearGradient id="wall" x1="1" x2="0" y2="1"><stop offset=".35" stop-color="${wall}"/><stop offset="1" stop-color="${deep}"/></linearGradient>
    <linearGradient id="niche" x2="0" y2="1"><stop stop-color="${light}" stop-opacity=".85"/><stop offset="1" stop-color="${light}" stop-opacity=".3"/></linearGradient>
    <radialGradient id="pool"><stop stop-color="${shadow}" stop-opacity=".55"/><stop offset="1" stop-color="${shadow}" stop-opacity="0"/></radialGradient>
    <rect width="${WIDTH}" height="${HEIGHT}" fill="url(#wall)"/>
    ${niches.join('')}
    <rect y="${SHELF - 8}" width="${WIDTH}" height="44" fill="${light}"/>
    <rect y="${SHELF + 36}" width="${WIDTH}" height="${HEIGHT}" fill="${deep}"/>
    ${pools.join('')}
  </svg>`;
}

/** Draws a shop's products on a long shelf, and returns the banner as WebP. */
export async function composeBanner(
  { backdrop, goods }: DemoBanner,
  iconNamed: (name: string) => string,
): Promise<Buffer> {
  const layers: OverlayOptions[] = [];
  for (const [index, { centre, size }] of PLACES.entries()) {
    const picture = goods[index];
    if (!picture) continue;
    const { pixels, width, height } = await cutOut(iconNamed(picture.emoji), picture.recolour);
    const { data, info } = await sharp(pixels, { raw: { width, height, channels: 4 } })
      .resize(size, size, { fit: 'inside' })
      .png()
      .toBuffer({ resolveWithObject: true });
    layers.push({
      input: data,
      left: Math.round(centre - info.width / 2),
      top: SHELF + 13 - info.height,
    });
  }
  return sharp(Buffer.from(roomMarkup(PALETTE[backdrop])))
    .composite(layers)
    .removeAlpha()
    .webp({ quality: 92, effort: 0 })
    .toBuffer();
}
