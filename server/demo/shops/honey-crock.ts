import type { DemoProduct } from './types';

// Two shops sell this. Barcodes starting with 2 are for in-store use, so it matches no real
// product.

export function honeyCrock(price: number, stock: number): DemoProduct {
  return {
    title: 'Wildflower honey crock',
    category: 'Food & Drink > Pantry',
    tags: ['breakfast', 'gift'],
    kind: 'physical',
    description:
      'Raw late-summer honey from hives among clover and goldenrod, strained once and never heated.\n\n' +
      'Holds 450 g, in a lidded crock with a maple dipper. If it sets, stand it in warm water.',
    variants: [{ price, stock, barcode: '2000000001012' }],
    picture: {
      file: 'honey.webp',
      emoji: 'honey-pot',
      alt: 'An earthenware pot of honey with a dipper',
      backdrop: 'ochre',
      scene: 'table',
    },
  };
}
