import { BASELINE, type Box } from './canvas';
import { type Cutout, isSolid } from './cutout';

const STEP = 4;

// How near the lowest point a part must come to count as touching the surface.
const FOOT_HEIGHT = 22;

export function blurred(id: string, deviation: string, markup: string): string {
  return `<filter id="${id}" filterUnits="userSpaceOnUse" x="-100" y="-100" width="1400" height="1400" color-interpolation-filters="sRGB"><feGaussianBlur stdDeviation="${deviation}"/></filter><g filter="url(#${id})">${markup}</g>`;
}

/** The outline as thin horizontal strips, in canvas units. */
function silhouette(cutout: Cutout, box: Box): string {
  let path = '';
  for (let y = 0; y < cutout.height; y += STEP) {
    for (let x = 0; x < cutout.width; x += STEP) {
      const start = x;
      while (x < cutout.width && isSolid(cutout, x, y)) x += STEP;
      if (x > start)
        path += `M${box.left + start} ${box.top + y}h${x - start}v${STEP}h${start - x}z`;
    }
  }
  return path;
}

function footprint(cutout: Cutout, box: Box): { centre: number; radius: number } {
  let left = cutout.width;
  let right = 0;
  for (let y = cutout.height - FOOT_HEIGHT; y < cutout.height; y++) {
    for (let x = 0; x < cutout.width; x++) {
      if (!isSolid(cutout, x, y)) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
    }
  }
  return { centre: box.left + (left + right) / 2, radius: Math.max(right - left, 40) / 2 };
}

// The icons are lit from the upper right, so every shadow falls to the left.

export function standingShadow(cutout: Cutout, box: Box, colour: string): string {
  const { centre, radius } = footprint(cutout, box);
  const spread = (radius + box.width / 2) / 2;
  return `<g fill="${colour}">
    ${blurred('cast', '24', `<path d="${silhouette(cutout, box)}" transform="translate(-46 ${BASELINE * 0.08 - 24}) scale(1 .92)" opacity=".17"/>`)}
    ${blurred('pool', '22 10', `<ellipse cx="${centre - 24}" cy="${BASELINE - 6}" rx="${spread + 16}" ry="24" opacity=".34"/>`)}
    ${blurred('contact', '8 4', `<ellipse cx="${centre - 4}" cy="${BASELINE - 3}" rx="${radius + 4}" ry="10" opacity=".62"/>`)}
  </g>`;
}

export function lyingShadow(cutout: Cutout, box: Box, colour: string): string {
  const path = silhouette(cutout, box);
  return `<g fill="${colour}">
    ${blurred('cast', '20', `<path d="${path}" transform="translate(-22 28)" opacity=".3"/>`)}
    ${blurred('contact', '5', `<path d="${path}" transform="translate(-6 8)" opacity=".36"/>`)}
  </g>`;
}
