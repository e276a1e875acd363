import type { DemoShop } from './types';

export const WHITTLE_AND_WREN: DemoShop = {
  name: 'Whittle & Wren',
  handle: 'wren',
  sellerName: 'Josie Marchetti',
  country: 'US',
  description:
    'Instruments and toys from a woodshop in the Blue Ridge Mountains. The big boards become banjos and the offcuts become trains. Nothing here needs a battery.',
  banner: {
    backdrop: 'moss',
    shows: [
      'nesting-dolls.webp',
      'hand-drum.webp',
      'teddy-bear.webp',
      'steam-engine.webp',
      'banjo.webp',
    ],
  },
  handlingDays: 7,
  policies: {
    shippingPolicy:
      'Toys leave within three working days. Instruments take a week, as each is set up and played first.',
    returnsPolicy:
      'Play an instrument for 14 days, and send it back if it is not for you. Unused toys can come back within 30 days.',
    otherPolicy: 'Our toys have small parts, and are not for children under three.',
  },
  products: [
    {
      title: 'Barnaby the bear',
      category: 'Toys & Music > Toys',
      tags: ['teddy', 'children', 'gift'],
      kind: 'physical',
      description:
        'Honey-brown mohair, stuffed with wool and weighted so that he sits up by himself. His face is stitched by hand, so no two look quite alike.\n\n' +
        'He is 32 cm tall, with jointed arms and legs. Sponge him clean after adventures.',
      variants: [{ price: 6200, stock: 33 }],
      picture: {
        file: 'teddy-bear.webp',
        emoji: 'teddy-bear',
        alt: 'A honey-brown teddy bear, sitting',
        backdrop: 'sage',
        scene: 'halo',
      },
    },
    {
      title: 'Open-back walnut banjo',
      category: 'Toys & Music > Instruments',
      tags: ['strings', 'old-time'],
      kind: 'physical',
      description:
        'A walnut neck on a steam-bent rim with brass hardware. Its voice is round and mellow, made for the porch.\n\n' +
        'Set up with a low action for clawhammer playing, and sent in a padded bag.',
      variants: [{ price: 54000, stock: 2 }],
      picture: {
        file: 'banjo.webp',
        emoji: 'banjo',
        alt: 'A banjo with a dark wooden neck',
        backdrop: 'ochre',
        scene: 'flat-lay',
      },
    },
    {
      title: 'Fiddle lessons by video',
      category: 'Toys & Music > Learning to play',
      tags: ['violin', 'class', 'old-time'],
      file: 'Practice notes.pdf',
      kind: 'service',
      description:
        'Two half-hour lessons a month with Josie, learning old-time tunes by ear. Complete beginners are welcome.\n\n' +
        'After each one you get a slow recording to play along with. All you need is a fiddle and a bow.',
      variants: [{ price: 4800, interval: 'month', trialDays: 7 }],
      picture: {
        file: 'fiddle-lessons.webp',
        emoji: 'violin',
        alt: 'A dark wooden violin with its bow',
        backdrop: 'blush',
        scene: 'flat-lay',
      },
    },
    {
      title: 'Rope-tuned hand drum',
      category: 'Toys & Music > Instruments',
      tags: ['percussion', 'wooden'],
      kind: 'physical',
      description:
        'Hollowed from a single piece of cherry and headed with goatskin. It gives a deep note in the middle and a bright crack at the rim.\n\n' +
        'Stands 50 cm tall, and arrives tuned, with a card of six rhythms to learn.',
      variants: [{ price: 16500, stock: 21 }],
      picture: {
        file: 'hand-drum.webp',
        emoji: 'long-drum',
        alt: 'A goblet-shaped wooden drum with dark ropes',
        backdrop: 'mist',
        scene: 'halo',
      },
    },
    {
      title: 'Four-colour diamond kite',
      category: 'Toys & Music > Toys',
      tags: ['children', 'summer'],
      kind: 'physical',
      description:
        'Bright cotton sailcloth on spruce spars, with a tail of bows to keep it steady. A light breeze is all it needs.\n\n' +
        'It is 80 cm tall, and comes with 60 m of line on a wooden winder.',
      variants: [{ price: 2900, compareAtPrice: 3600, stock: 46 }],
      picture: {
        file: 'kite.webp',
        emoji: 'kite',
        alt: 'A four-coloured kite with bows on its tail',
        backdrop: 'mist',
        scene: 'flat-lay',
        recolour: { saturation: 0.75 },
      },
    },
    {
      title: 'Painted nesting dolls',
      category: 'Toys & Music > Toys',
      tags: ['wooden', 'children'],
      kind: 'physical',
      description:
        'Five dolls turned from linden wood, each painted with a red shawl and a white apron.\n\n' +
        'The tallest is 15 cm and the smallest is the size of an acorn, so keep them from children under three.',
      variants: [{ price: 4800, stock: 25 }],
      picture: {
        file: 'nesting-dolls.webp',
        emoji: 'nesting-dolls',
        alt: 'A nesting doll in a red shawl and white apron',
        backdrop: 'linen',
        scene: 'halo',
        recolour: { hue: 18, saturation: 0.72 },
      },
    },
    {
      title: 'Wooden steam engine',
      category: 'Toys & Music > Toys',
      tags: ['train', 'wooden', 'children'],
      kind: 'physical',
      description:
        'A stout beech locomotive with a red cab, and coupling rods that really go round as it rolls.\n\n' +
        'It is 22 cm long and finished in water-based paint. For drivers aged three and up.',
      variants: [{ price: 4400, stock: 38 }],
      picture: {
        file: 'steam-engine.webp',
        emoji: 'locomotive',
        alt: 'A black toy steam engine with a red cab',
        backdrop: 'sand',
        scene: 'halo',
        recolour: { hue: 14, saturation: 0.72 },
      },
    },
    {
      title: 'Thirty porch tunes: sheet music',
      category: 'Toys & Music > Learning to play',
      tags: ['old-time', 'printable'],
      file: 'Thirty porch tunes.pdf',
      kind: 'digital',
      description:
        'Thirty traditional reels, waltzes and lullabies, arranged simply and ordered from easiest to hardest.\n\n' +
        'A 64-page PDF with standard notation, chords and banjo tablature.',
      variants: [{ price: 1200 }],
      picture: {
        file: 'sheet-music.webp',
        emoji: 'musical-score',
        alt: 'A treble clef on a sheet of music',
        backdrop: 'clay',
        scene: 'flat-lay',
      },
    },
  ],
};
