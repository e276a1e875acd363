import type { Scene } from '../shops';
import { BASELINE, CENTRE, SIZE } from './canvas';
import type { Tones } from './palette';

function band(top: number, bottom: number, fill: string): string {
  return `<rect y="${top}" width="${SIZE}" height="${bottom - top}" fill="${fill}"/>`;
}

function cylinder({ light }: Tones, radius: number, bottom: number): string {
  const top = BASELINE - 14;
  const depth = radius * 0.18;
  return `<path d="M${CENTRE - radius} ${top}V${bottom}a${radius} ${depth} 0 0 0 ${radius * 2} 0V${top}z" fill="url(#round)"/>
    <ellipse cx="${CENTRE}" cy="${top}" rx="${radius}" ry="${depth}" fill="${light}"/>`;
}

function groundShadow(y: number, radius: number): string {
  return `<ellipse cx="${CENTRE - 50}" cy="${y}" rx="${radius}" ry="${radius * 0.22}" fill="url(#pool)"/>`;
}

const SETS: Record<Scene, (tones: Tones) => string> = {
  plinth: (tones) =>
    band(900, SIZE, 'url(#floor)') + groundShadow(985, 470) + cylinder(tones, 330, 965),
  arch: (tones) => `
    <path d="M250 900V520a350 350 0 0 1 700 0V900z" fill="url(#niche)"/>
    ${band(880, SIZE, 'url(#floor)')}${groundShadow(925, 400)}${cylinder(tones, 280, 905)}`,
  table: (tones) => `
    ${band(700, SIZE, 'url(#floor)')}${groundShadow(862, 530)}
    <ellipse cx="${CENTRE}" cy="846" rx="400" ry="92" fill="url(#round)"/>
    <ellipse cx="${CENTRE}" cy="822" rx="404" ry="90" fill="${tones.light}"/>`,
  shelf: (tones) => `
    <path d="M170 900H1030L990 1020H110z" fill="url(#under)"/>
    <path d="M215 815H985L1030 872H170z" fill="${tones.light}"/>
    <rect x="170" y="872" width="860" height="32" fill="url(#flat)"/>`,
  block: (tones) => `
    <path d="M280 790H920L975 892H225z" fill="${tones.light}"/>
    <rect x="225" y="892" width="750" height="${SIZE - 892}" fill="url(#flat)"/>`,
  halo: () => `
    <circle cx="${CENTRE}" cy="560" r="385" fill="url(#niche)"/>
    ${band(790, SIZE, 'url(#floor)')}`,
  'flat-lay': (tones) => `
    <circle cx="${CENTRE - 10}" cy="${CENTRE + 12}" r="424" fill="url(#rim)"/>
    <circle cx="${CENTRE}" cy="${CENTRE}" r="404" fill="${tones.light}"/>`,
};

/** What the object stands or lies on, as SVG without filters, so that it is quick at full size. */
export function sceneMarkup(scene: Scene, tones: Tones): string {
  const { light, wall, deep, shadow } = tones;
  return `<defs>
    <linearGradient id="floor" x2="0" y2="1"><stop stop-color="${deep}"/><stop offset="1" stop-color="${wall}"/></linearGradient>
    <linearGradient id="round"><stop stop-color="${deep}"/><stop offset=".45" stop-color="${wall}"/><stop offset=".85" stop-color="${light}"/><stop offset="1" stop-color="${wall}"/></linearGradient>
    <linearGradient id="flat"><stop stop-color="${deep}"/><stop offset="1" stop-color="${wall}"/></linearGradient>
    <linearGradient id="niche" x2="0" y2="1"><stop stop-color="${light}" stop-opacity=".85"/><stop offset="1" stop-color="${light}" stop-opacity=".35"/></linearGradient>
    <linearGradient id="under" x2="0" y2="1"><stop stop-color="${shadow}" stop-opacity=".24"/><stop offset="1" stop-color="${shadow}" stop-opacity="0"/></linearGradient>
    <radialGradient id="pool"><stop offset=".5" stop-color="${shadow}" stop-opacity=".4"/><stop offset="1" stop-color="${shadow}" stop-opacity="0"/></radialGradient>
    <radialGradient id="rim"><stop offset=".9" stop-color="${shadow}" stop-opacity=".26"/><stop offset="1" stop-color="${shadow}" stop-opacity="0"/></radialGradient>
  </defs>${SETS[scene](tones)}`;
}
