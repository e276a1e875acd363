import type { DemoPicture, DemoProduct } from './types';

const picture: DemoPicture = {
  file: 'notebook.webp',
  emoji: 'notebook-with-decorative-cover',
  alt: 'A dark notebook patterned with coloured dashes',
  backdrop: 'blush',
  scene: 'shelf',
};

export const NOTEBOOK: DemoProduct = {
  title: 'Confetti clothbound notebook',
  category: 'Paper & Art > Stationery',
  tags: ['journal', 'writing', 'gift'],
  kind: 'physical',
  descriptionHtml:
    '<p>Sewn by hand so that it <strong>opens flat</strong>, in midnight cloth printed with a scatter of colour.</p>' +
    '<h2>Inside</h2>' +
    '<ul><li>192 pages of cream paper, heavy enough for a wet nib</li><li>A ribbon to keep your place</li><li>A pocket in the back cover</li></ul>',
  optionNames: ['Size', 'Pages'],
  // One is sold out, and A4 is only made plain.
  variants: [
    { optionValues: ['A5', 'Ruled'], price: 2600, stock: 44 },
    { optionValues: ['A5', 'Dotted'], price: 2600, stock: 38 },
    { optionValues: ['A5', 'Plain'], price: 2600, stock: 27 },
    { optionValues: ['A6', 'Ruled'], price: 1800, stock: 30 },
    { optionValues: ['A6', 'Dotted'], price: 1800, stock: 0 },
    { optionValues: ['A6', 'Plain'], price: 1800, stock: 21 },
    { optionValues: ['A4', 'Plain'], price: 3800, stock: 3 },
  ],
  picture,
  morePictures: [
    {
      ...picture,
      file: 'notebook-flat.webp',
      alt: 'The notebook lying flat',
      backdrop: 'ochre',
      scene: 'flat-lay',
    },
  ],
};
