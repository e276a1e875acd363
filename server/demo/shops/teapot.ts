import type { DemoPicture, DemoProduct } from './types';

const picture: DemoPicture = {
  file: 'teapot.webp',
  emoji: 'teapot',
  alt: 'A round red teapot with a domed lid',
  backdrop: 'sand',
  scene: 'plinth',
  recolour: { hue: 22, saturation: 0.68, brightness: 0.95 },
};

export const TEAPOT: DemoProduct = {
  title: 'Round-bellied teapot',
  category: 'Home > Ceramics > Tableware',
  tags: ['stoneware', 'tea', 'gift'],
  kind: 'physical',
  descriptionHtml:
    '<p>Thrown on the wheel and dipped in a deep <strong>rosehip glaze</strong>. The spout is cut by hand to pour cleanly, and the lid stays put to the last cup.</p>' +
    '<ul><li>A clay strainer is built in behind the spout</li><li>Loose leaves have the whole pot to open in</li><li>Safe in the dishwasher</li></ul>' +
    '<h2>Which size?</h2>' +
    '<table><thead><tr><th>Size</th><th>Holds</th><th>Height</th></tr></thead><tbody>' +
    '<tr><td>Two cups</td><td>450 ml</td><td>11 cm</td></tr>' +
    '<tr><td>Four cups</td><td>900 ml</td><td>14 cm</td></tr>' +
    '<tr><td>Six cups</td><td>1.3 l</td><td>16 cm</td></tr></tbody></table>',
  variants: [
    { title: 'Two cups', price: 5800, stock: 24 },
    { title: 'Four cups', price: 7400, stock: 32 },
    { title: 'Six cups', price: 8800, stock: 20 },
  ],
  picture,
  morePictures: [
    {
      ...picture,
      file: 'teapot-shelf.webp',
      alt: 'The teapot on a shelf',
      backdrop: 'sage',
      scene: 'shelf',
    },
    {
      ...picture,
      file: 'teapot-table.webp',
      alt: 'The teapot on a round table',
      backdrop: 'mist',
      scene: 'table',
    },
  ],
};
