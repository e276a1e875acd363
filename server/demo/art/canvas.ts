/** Pictures are square; a 4:3 crop keeps y from 150 to 1050, and a 4:5 crop x from 120 to 1080. */
export const SIZE = 1200;
export const CENTRE = SIZE / 2;

/** Where a standing object meets its surface. */
export const BASELINE = 850;

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Wraps markup written in canvas units, to be drawn `pixels` wide. */
export function svg(markup: string, pixels = SIZE): Buffer {
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${pixels}" height="${pixels}" viewBox="0 0 ${SIZE} ${SIZE}">${markup}</svg>`,
  );
}
