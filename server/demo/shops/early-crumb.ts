import { honeyCrock } from './honey-crock';
import type { DemoShop } from './types';

export const EARLY_CRUMB: DemoShop = {
  name: 'The Early Crumb',
  handle: 'crumb',
  sellerName: 'Mateo Aldana',
  country: 'US',
  description:
    'A corner bakery in Vermont with one oven and a well-stocked pantry. Slow doughs, stone-milled flour, and honey and cheese from just up the road.',
  banner: {
    backdrop: 'ochre',
    shows: ['cheese.webp', 'bread.webp', 'basket.webp', 'birthday-cake.webp', 'apple-pie.webp'],
  },
  handlingDays: 5,
  policies: {
    shippingPolicy:
      'We bake to order and send from Monday to Wednesday, so that nothing spends a weekend in a van.',
    returnsPolicy:
      'Food cannot be returned. If it arrives late or spoiled, tell us within two days and we will refund it.',
    otherPolicy: 'Our kitchen handles wheat, milk, eggs and nuts.',
  },
  products: [
    {
      title: 'The bread club',
      category: 'Food & Drink > Bakery',
      tags: ['sourdough', 'bread', 'gift'],
      kind: 'physical',
      description:
        'Four sourdough tin loaves a month, made from stone-milled wheat, water, salt and two days of patience.\n\n' +
        'They leave us the morning they are baked. Keep one on the board, and slice the rest for the freezer.',
      variants: [{ price: 3200, interval: 'month' }],
      picture: {
        file: 'bread.webp',
        emoji: 'bread',
        alt: 'A golden tin loaf, cut to show its crumb',
        backdrop: 'mist',
        scene: 'table',
      },
    },
    {
      title: 'All-butter croissants',
      category: 'Food & Drink > Bakery',
      tags: ['pastry', 'breakfast'],
      kind: 'physical',
      description:
        'Twenty-seven layers of cultured butter and slow-risen dough, baked until the tips shatter.\n\n' +
        'Five minutes in a hot oven brings them back to their best. Contains wheat, milk and egg.',
      variants: [
        { title: 'Box of 4', price: 1600, stock: 40 },
        { title: 'Box of 8', price: 3000, stock: 30 },
      ],
      picture: {
        file: 'croissants.webp',
        emoji: 'croissant',
        alt: 'A golden croissant',
        backdrop: 'sage',
        scene: 'flat-lay',
      },
    },
    honeyCrock(1850, 54),
    {
      title: 'Orchard apple pie',
      category: 'Food & Drink > Bakery',
      tags: ['pastry', 'dessert'],
      kind: 'physical',
      description:
        'Three kinds of apple, brown sugar and a little cardamom, under a flaky lid crimped by thumb.\n\n' +
        'Serves eight. Warm it through and bring out the cream. Contains wheat and milk.',
      variants: [{ price: 3400, stock: 22 }],
      picture: {
        file: 'apple-pie.webp',
        emoji: 'pie',
        alt: 'A golden pie with a crimped crust',
        backdrop: 'moss',
        scene: 'flat-lay',
      },
    },
    {
      title: 'Cheese of the month',
      category: 'Food & Drink > Pantry',
      tags: ['dairy', 'gift'],
      kind: 'physical',
      description:
        'A generous wedge from a small dairy each month, beginning with a nutty alpine style aged for a year on spruce boards.\n\n' +
        'About 500 g, wrapped in waxed paper and packed cold, with a sleeve of our rye crackers.',
      variants: [
        { title: 'Monthly', price: 2900, interval: 'month' },
        { title: 'Yearly', price: 29000, interval: 'year' },
      ],
      picture: {
        file: 'cheese.webp',
        emoji: 'cheese-wedge',
        alt: 'A wedge of yellow cheese with holes',
        backdrop: 'clay',
        scene: 'table',
      },
    },
    {
      title: 'Brown butter cookies',
      category: 'Food & Drink > Bakery',
      tags: ['chocolate', 'dessert'],
      kind: 'physical',
      description:
        'Crisp at the edge and soft in the middle, with dark chocolate in thick pieces. The dough rests for two nights before it is baked.\n\n' +
        'Six to a box, each as wide as your palm. Contains wheat, milk and egg.',
      variants: [{ price: 1500, stock: 80 }],
      picture: {
        file: 'cookies.webp',
        emoji: 'cookie',
        alt: 'A round cookie with dark chocolate chunks',
        backdrop: 'mist',
        scene: 'flat-lay',
      },
    },
    {
      title: 'Vanilla birthday cake',
      category: 'Food & Drink > Bakery',
      tags: ['dessert', 'party'],
      kind: 'physical',
      description:
        'Tender vanilla sponge, layered with buttercream and finished with a poured glaze and plenty of sprinkles.\n\n' +
        'Baked to order, with candles in the box. Contains wheat, milk and egg.',
      variants: [
        { title: 'Serves 8', price: 4200 },
        { title: 'Serves 16', price: 6400 },
      ],
      picture: {
        file: 'birthday-cake.webp',
        emoji: 'birthday-cake',
        alt: 'A layer cake with sprinkles and three lit candles',
        backdrop: 'blush',
        scene: 'table',
      },
    },
    {
      title: 'Willow market basket',
      category: 'Home > Decor',
      tags: ['woven', 'picnic'],
      kind: 'physical',
      description:
        'The basket we carry our own loaves in, woven from buff willow with a tall, steam-bent handle.\n\n' +
        'It is 40 cm across, with a flat base that keeps a pie level all the way home.',
      variants: [{ price: 5600, stock: 21 }],
      picture: {
        file: 'basket.webp',
        emoji: 'basket',
        alt: 'A woven basket with a tall handle',
        backdrop: 'sage',
        scene: 'table',
      },
    },
    {
      title: 'Pretzels at home: a recipe book',
      category: 'Food & Drink > Recipes',
      tags: ['baking', 'printable'],
      file: 'Pretzels at home.pdf',
      kind: 'digital',
      description:
        'Everything we know about soft pretzels: the dough, the twist, and a safe way to that deep brown crust in a home kitchen.\n\n' +
        'A 36-page PDF with nine recipes, in both grams and cups.',
      variants: [{ price: 900 }],
      picture: {
        file: 'pretzel-book.webp',
        emoji: 'pretzel',
        alt: 'A soft pretzel sprinkled with salt',
        backdrop: 'linen',
        scene: 'flat-lay',
      },
    },
  ],
};
