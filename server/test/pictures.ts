import sharp from 'sharp';

export function blankPicture(width = 40, height = 30) {
  return sharp({ create: { width, height, channels: 3, background: 'teal' } });
}

export function makePicture() {
  return blankPicture().png().toBuffer();
}
