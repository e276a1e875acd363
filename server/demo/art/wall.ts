import { SIZE } from './canvas';
import type { Tones } from './palette';
import { blurred } from './shadows';

/** A tinted wall, with daylight from a four-paned window falling across it. */
export function wallMarkup({ light, wall, deep }: Tones): string {
  const panes = [0, 1]
    .flatMap((row) => [0, 1].map((column) => `M${column * 290} ${row * 440}h250v400h-250z`))
    .join('');
  return `<linearGradient id="wall" x1="1" x2="0" y2="1"><stop offset=".35" stop-color="${wall}"/><stop offset="1" stop-color="${deep}"/></linearGradient>
    <rect width="${SIZE}" height="${SIZE}" fill="url(#wall)"/>
    ${blurred('window', '20', `<path d="${panes}" transform="translate(720 -40) skewX(-14) skewY(-16)" fill="${light}" opacity=".5"/>`)}`;
}
