import { honeyCrock } from './honey-crock';
import type { DemoShop } from './types';

export const FERN_AND_FURROW: DemoShop = {
  name: 'Fern & Furrow',
  handle: 'fern',
  sellerName: 'Imogen Okafor',
  country: 'US',
  description:
    'Two glasshouses and an acre of cutting beds in the Willamette Valley. Everything is grown here without peat, and travels in paper with a note on how to keep it happy.',
  banner: {
    backdrop: 'sage',
    shows: ['mushroom-kit.webp', 'cactus.webp', 'bay-tree.webp', 'spruce.webp', 'garden-plan.webp'],
  },
  handlingDays: 7,
  policies: {
    shippingPolicy:
      'Plants leave on Mondays, watered and packed in paper. In a hard frost we hold them back, and tell you.',
    returnsPolicy:
      'If a plant fails in its first 30 days, send us a picture and we will refund it. Seeds and bulbs can come back unopened.',
  },
  products: [
    {
      title: 'Young bay tree in terracotta',
      category: 'Plants & Flowers > Potted plants',
      tags: ['herb', 'kitchen'],
      kind: 'physical',
      description:
        'A sweet bay, raised from our own cuttings and settled into a clay pot. It is as content on a bright windowsill as on a doorstep.\n\n' +
        'Water when the top inch is dry, and pick a leaf whenever there is soup.',
      variants: [
        { title: 'Small, 30 cm', price: 2800, stock: 36 },
        { title: 'Large, 55 cm', price: 4600, stock: 22 },
      ],
      picture: {
        file: 'bay-tree.webp',
        emoji: 'potted-plant',
        alt: 'A leafy young plant in a terracotta pot',
        backdrop: 'linen',
        scene: 'arch',
      },
    },
    {
      title: 'A bouquet every month',
      category: 'Plants & Flowers > Cut flowers',
      tags: ['seasonal', 'gift'],
      kind: 'physical',
      description:
        'Whatever is loveliest in the cutting beds, picked at dawn and tied by hand: tulips in April, dahlias in September, hellebores in the cold.\n\n' +
        'About twenty stems, sent in bud so that they open on your table.',
      variants: [
        { title: 'Monthly', price: 4200, interval: 'month' },
        { title: 'Yearly', price: 42000, interval: 'year' },
      ],
      picture: {
        file: 'bouquet.webp',
        emoji: 'bouquet',
        alt: 'Pink and yellow flowers wrapped in green paper',
        backdrop: 'blush',
        scene: 'flat-lay',
      },
    },
    {
      title: 'Branching desert cactus',
      category: 'Plants & Flowers > Potted plants',
      tags: ['houseplant', 'easy care'],
      kind: 'physical',
      description:
        'Six years old and already holding up its arms. It asks for your sunniest window and very little else.\n\n' +
        'About 35 cm tall, sent bare-rooted with a bag of gritty mix. Water monthly in summer, and hardly at all in winter.',
      variants: [{ price: 3800, stock: 25 }],
      picture: {
        file: 'cactus.webp',
        emoji: 'cactus',
        alt: 'A green cactus with upturned arms',
        backdrop: 'clay',
        scene: 'arch',
        recolour: { saturation: 0.65 },
      },
    },
    {
      title: 'Plum tulip bulbs',
      category: 'Plants & Flowers > Grow your own',
      tags: ['garden', 'spring'],
      kind: 'physical',
      description:
        'A tall, late tulip the colour of ripe plums, with stems strong enough for wind and for the vase.\n\n' +
        'Twenty large bulbs in a paper sack. Plant them 15 cm deep before the ground freezes.',
      variants: [{ price: 1200, compareAtPrice: 1600, stock: 70 }],
      picture: {
        file: 'tulips.webp',
        emoji: 'tulip',
        alt: 'A plum-pink tulip with two leaves',
        backdrop: 'sand',
        scene: 'arch',
        recolour: { saturation: 0.7 },
      },
    },
    {
      title: 'Giant sunflower seeds',
      category: 'Plants & Flowers > Grow your own',
      tags: ['garden', 'summer'],
      kind: 'physical',
      description:
        'Saved from the tallest row in our field. Given sun and a stake, they pass three metres by August.\n\n' +
        'Forty seeds to a packet. Leave the heads standing in autumn for the finches.',
      variants: [{ price: 450, stock: 200 }],
      picture: {
        file: 'sunflower.webp',
        emoji: 'sunflower',
        alt: 'A yellow sunflower on a leafy stem',
        backdrop: 'mist',
        scene: 'arch',
      },
    },
    {
      title: 'Living tabletop spruce',
      category: 'Plants & Flowers > Potted plants',
      tags: ['evergreen', 'winter'],
      kind: 'physical',
      description:
        'A dwarf spruce, clipped into neat tiers and just sturdy enough for a string of lights.\n\n' +
        'About 45 cm tall, with its roots wrapped in burlap. Give it two weeks indoors, then a place in the garden.',
      variants: [{ price: 4400, stock: 30 }],
      picture: {
        file: 'spruce.webp',
        emoji: 'evergreen-tree',
        alt: 'A small evergreen tree with three tiers',
        backdrop: 'blush',
        scene: 'arch',
        recolour: { saturation: 0.7 },
      },
    },
    {
      title: 'Wine cap mushroom kit',
      category: 'Plants & Flowers > Grow your own',
      tags: ['garden', 'edible'],
      kind: 'physical',
      description:
        'Scatter the spawn through wood chips in a shady corner, keep it damp, and wait for the burgundy caps to push through.\n\n' +
        'Enough for two square metres, with a guide to growing, recognising and cooking them.',
      variants: [{ price: 2400, stock: 42 }],
      picture: {
        file: 'mushroom-kit.webp',
        emoji: 'brown-mushroom',
        alt: 'A mushroom with a red-brown cap',
        backdrop: 'sage',
        scene: 'arch',
      },
    },
    {
      title: 'Plan your first garden',
      category: 'Plants & Flowers > Grow your own',
      tags: ['garden', 'class'],
      kind: 'service',
      description:
        'Send us a few photographs of your plot or balcony, then spend an hour on a video call with Imogen.\n\n' +
        'Within a week you will have a planting plan, a seed list, and a note of what to sow in each month.',
      variants: [{ price: 6500 }],
      picture: {
        file: 'garden-plan.webp',
        emoji: 'seedling',
        alt: 'A seedling rising from a mound of soil',
        backdrop: 'ochre',
        scene: 'arch',
      },
    },
    honeyCrock(1700, 3),
  ],
};
