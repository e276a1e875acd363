import { NOTEBOOK } from './notebook';
import type { DemoShop } from './types';

export const INKWELL_LANE: DemoShop = {
  name: 'Inkwell Lane',
  handle: 'inkwell',
  sellerName: 'Hana Whitlock',
  country: 'US',
  description:
    'A bindery and print room above a Providence bookshop. We make things to write in, write with and paint with, all meant to be used up rather than saved for best.',
  banner: {
    backdrop: 'mist',
    shows: [
      'letter-club.webp',
      'palette.webp',
      'framed-print.webp',
      'planner.webp',
      'lantern.webp',
    ],
  },
  handlingDays: 4,
  policies: {
    shippingPolicy: 'Orders leave within two working days. Prints travel flat, between boards.',
    returnsPolicy: 'Unused goods can come back within 30 days. Downloads cannot be returned.',
    otherPolicy: 'We stamp initials on a notebook if you write to us before it is sent.',
  },
  products: [
    NOTEBOOK,
    {
      title: 'Harbour blue fountain pen',
      category: 'Paper & Art > Stationery',
      tags: ['writing', 'gift'],
      kind: 'physical',
      description:
        'Turned from deep blue resin and balanced for long letters. Every steel nib is smoothed and tried on paper before it leaves.\n\n' +
        'Comes with a converter for bottled ink, and two cartridges to start you off.',
      variants: [
        { title: 'Fine nib', price: 6800, stock: 26 },
        { title: 'Medium nib', price: 6800, stock: 31 },
      ],
      picture: {
        file: 'fountain-pen.webp',
        emoji: 'fountain-pen',
        alt: 'A blue fountain pen with a steel nib',
        backdrop: 'sand',
        scene: 'flat-lay',
      },
    },
    {
      title: 'Maple painter’s palette',
      category: 'Paper & Art > Art supplies',
      tags: ['painting', 'wooden'],
      kind: 'physical',
      description:
        'Cut from pale maple, with a bevelled thumb hole that stays comfortable through a long afternoon.\n\n' +
        'Sealed with linseed oil, and sent with four small tubes of oil colour to break it in.',
      variants: [{ price: 3900, stock: 23 }],
      picture: {
        file: 'palette.webp',
        emoji: 'artist-palette',
        alt: 'A wooden palette with four dabs of paint',
        backdrop: 'moss',
        scene: 'flat-lay',
      },
    },
    {
      title: 'Round watercolour brush',
      category: 'Paper & Art > Art supplies',
      tags: ['painting'],
      kind: 'physical',
      description:
        'A full belly for skies and a fine point for the birds in them. If you carry only one brush, carry this size 10.\n\n' +
        'Soft synthetic hair, a seamless ferrule, and a birch handle in red lacquer.',
      variants: [{ price: 1650, stock: 65 }],
      picture: {
        file: 'brush.webp',
        emoji: 'paintbrush',
        alt: 'A round paintbrush with a red handle',
        backdrop: 'linen',
        scene: 'flat-lay',
        recolour: { hue: 14, saturation: 0.75 },
      },
    },
    {
      title: 'Green Hills framed print',
      category: 'Paper & Art > Prints',
      tags: ['landscape', 'wall art'],
      kind: 'physical',
      description:
        'Two hills, a few clouds and a high sun, screen-printed in six colours on cotton paper.\n\n' +
        'Signed in pencil and framed in cherry wood. It is 30 cm square and ready to hang.',
      variants: [{ price: 9500, stock: 20 }],
      picture: {
        file: 'framed-print.webp',
        emoji: 'framed-picture',
        alt: 'A print of green hills under a sun, in a wooden frame',
        backdrop: 'linen',
        scene: 'shelf',
        recolour: { saturation: 0.7 },
      },
    },
    {
      title: 'Printable monthly planner',
      category: 'Paper & Art > Stationery',
      tags: ['calendar', 'printable'],
      file: 'Monthly planner.pdf',
      kind: 'digital',
      description:
        'Twelve quiet, undated pages with room to write, so your year can begin in any month.\n\n' +
        'A PDF in A4 and US Letter, with weeks that start on Monday or on Sunday. Print it as often as you like.',
      variants: [{ price: 600 }],
      picture: {
        file: 'planner.webp',
        emoji: 'spiral-calendar',
        alt: 'A spiral-bound calendar with one day marked',
        backdrop: 'ochre',
        scene: 'shelf',
        recolour: { saturation: 0.65 },
      },
    },
    {
      title: 'The letter-writing club',
      category: 'Paper & Art > Stationery',
      tags: ['letterpress', 'writing'],
      kind: 'physical',
      description:
        'Three letterpress cards each month, with envelopes, seals and an idea of whom you might write to.\n\n' +
        'The designs are printed once, for the club alone. All are blank inside.',
      variants: [
        { title: 'Monthly', price: 1200, interval: 'month' },
        { title: 'Yearly', price: 12000, interval: 'year' },
      ],
      picture: {
        file: 'letter-club.webp',
        emoji: 'love-letter',
        alt: 'A white envelope sealed with a red heart',
        backdrop: 'sage',
        scene: 'flat-lay',
        recolour: { hue: 12, saturation: 0.75 },
      },
    },
    {
      title: 'Red paper lantern',
      category: 'Home > Lighting',
      tags: ['lamp', 'party'],
      kind: 'physical',
      description:
        'Mulberry paper, dyed red and pasted over ribs of split bamboo. Lit, it turns a whole corner the colour of embers.\n\n' +
        'It is 38 cm tall and folds flat. A small rechargeable light is included.',
      variants: [{ price: 3200, stock: 29 }],
      picture: {
        file: 'lantern.webp',
        emoji: 'red-paper-lantern',
        alt: 'A glowing red paper lantern with gold ribs',
        backdrop: 'mist',
        scene: 'shelf',
      },
    },
  ],
};
