import type { DemoPicture, DemoProduct } from './types';

const picture: DemoPicture = {
  file: 'scarf.webp',
  emoji: 'scarf',
  alt: 'A looped red scarf with a fringe',
  backdrop: 'linen',
  scene: 'flat-lay',
  recolour: { hue: 14, saturation: 0.66, brightness: 0.92 },
};

export const SCARF: DemoProduct = {
  title: 'Madder red lambswool scarf',
  category: 'Wool & Leather > Clothing',
  tags: ['woven', 'winter', 'gift'],
  kind: 'physical',
  descriptionHtml:
    '<p>Woven on our floor loom from lambswool dyed with <em>madder root</em>, then washed until it is soft enough for a bare neck.</p>' +
    '<h2>Looking after it</h2>' +
    '<ol><li>Wash it cool, by hand.</li><li>Roll it in a towel, and never wring it.</li><li>Dry it flat, out of the sun.</li></ol>',
  optionNames: ['Length', 'Ends'],
  variants: [
    { optionValues: ['160 cm', 'Fringed'], price: 6600, compareAtPrice: 7800, stock: 27 },
    { optionValues: ['160 cm', 'Hemmed'], price: 6600, compareAtPrice: 7800, stock: 14 },
    { optionValues: ['200 cm', 'Fringed'], price: 7800, compareAtPrice: 9200, stock: 18 },
    { optionValues: ['200 cm', 'Hemmed'], price: 7800, compareAtPrice: 9200, stock: 2 },
  ],
  picture,
  morePictures: [
    {
      ...picture,
      file: 'scarf-moss.webp',
      alt: 'The scarf on a moss green cloth',
      backdrop: 'moss',
    },
  ],
};
