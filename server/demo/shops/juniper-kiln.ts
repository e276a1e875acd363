import { TEAPOT } from './teapot';
import type { DemoShop } from './types';

export const JUNIPER_KILN: DemoShop = {
  name: 'Juniper Kiln',
  handle: 'juniper',
  sellerName: 'Nora Ellison',
  country: 'US',
  description:
    'Stoneware for the tea table, thrown and glazed in a former apple barn in the Hudson Valley. We fire twice a month, and blend a little tea while the kiln cools.',
  banner: {
    backdrop: 'clay',
    shows: ['candle.webp', 'sake-set.webp', 'amphora.webp', 'teapot.webp', 'cup-and-saucer.webp'],
  },
  handlingDays: 4,
  policies: {
    shippingPolicy:
      'We pack on Tuesdays and Fridays, in straw and recycled card. If a piece arrives broken, send us a picture and we will replace it.',
    returnsPolicy:
      'Ask for a return within 30 days of delivery. The piece must be unused, and you pay the postage. Opened tea cannot come back.',
    otherPolicy:
      'Glazes differ a little from one firing to the next, so no two pieces match exactly.',
  },
  products: [
    TEAPOT,
    {
      title: 'Tea of the month',
      category: 'Food & Drink > Pantry',
      tags: ['tea', 'loose leaf', 'gift'],
      kind: 'physical',
      description:
        'One loose-leaf tea each month, chosen for the season: grassy sencha in spring, roasted oolong when the nights draw in.\n\n' +
        'Each 100 g pouch makes about forty cups, and comes with a card giving the right heat and time.',
      variants: [
        { title: 'Monthly', price: 1800, interval: 'month', trialDays: 14 },
        { title: 'Yearly', price: 18000, interval: 'year', trialDays: 14 },
      ],
      picture: {
        file: 'tea.webp',
        emoji: 'teacup-without-handle',
        alt: 'A steaming white cup of tea on a dark saucer',
        backdrop: 'sage',
        scene: 'plinth',
      },
    },
    {
      title: 'Morning cup and saucer',
      category: 'Home > Ceramics > Tableware',
      tags: ['stoneware', 'coffee', 'breakfast'],
      kind: 'physical',
      description:
        'A wide cup in a soft heather glaze, with a handle that takes two fingers and a saucer with room for a biscuit.\n\n' +
        'Holds 300 ml. Fired high enough for the dishwasher and the microwave.',
      variants: [
        { title: 'One', price: 3400, stock: 48 },
        { title: 'A pair', price: 6400, stock: 24 },
      ],
      picture: {
        file: 'cup-and-saucer.webp',
        emoji: 'hot-beverage',
        alt: 'A pale lilac cup of coffee on its saucer',
        backdrop: 'clay',
        scene: 'flat-lay',
      },
    },
    {
      title: 'Terracotta amphora',
      category: 'Home > Ceramics > Vases',
      tags: ['vase', 'hand-built'],
      kind: 'physical',
      description:
        'Coiled from red clay over three days, burnished with a river stone, and banded with a key pattern in dark slip.\n\n' +
        'Stands 42 cm tall. It is glazed inside, so it holds fresh branches as well as dried grasses.',
      variants: [{ price: 14500, stock: 3 }],
      picture: {
        file: 'amphora.webp',
        emoji: 'amphora',
        alt: 'A two-handled terracotta vase with a key pattern',
        backdrop: 'linen',
        scene: 'plinth',
      },
    },
    {
      title: 'Porcelain sake set',
      category: 'Home > Ceramics > Tableware',
      tags: ['cobalt', 'gift'],
      kind: 'physical',
      description:
        'A flask and cup in thin white porcelain, each ringed with a single line of cobalt, brushed on as the wheel turns.\n\n' +
        'The flask holds 280 ml, and can stand in hot water to warm.',
      variants: [{ price: 5200, compareAtPrice: 6500, stock: 26 }],
      picture: {
        file: 'sake-set.webp',
        emoji: 'sake',
        alt: 'A white flask and cup, each with a blue band',
        backdrop: 'mist',
        scene: 'plinth',
      },
    },
    {
      title: 'Clay mate cup with straw',
      category: 'Home > Ceramics > Tableware',
      tags: ['stoneware', 'tea'],
      kind: 'physical',
      description:
        'The shape of a gourd, in dark stoneware that needs no curing. Its thick wall keeps the water hot and your palm comfortable.\n\n' +
        'Comes with a steel filter straw and a small brush to clean it.',
      variants: [{ price: 3600, stock: 35 }],
      picture: {
        file: 'mate-cup.webp',
        emoji: 'mate',
        alt: 'A round brown cup of mate with a metal straw',
        backdrop: 'ochre',
        scene: 'plinth',
      },
    },
    {
      title: 'Hand-dipped pillar candle',
      category: 'Home > Lighting',
      tags: ['beeswax', 'winter'],
      kind: 'physical',
      description:
        'Ivory beeswax, built up a layer at a time around a cotton wick. It has no added scent, only a faint note of honey.\n\n' +
        'Trim the wick to 5 mm before lighting, and it will see you through many suppers.',
      variants: [
        { title: 'Short, 30 hours', price: 1400, stock: 60 },
        { title: 'Tall, 60 hours', price: 2200, stock: 2 },
      ],
      picture: {
        file: 'candle.webp',
        emoji: 'candle',
        alt: 'A lit ivory candle with wax running down its side',
        backdrop: 'moss',
        scene: 'plinth',
      },
    },
    {
      title: 'Porcelain wind bell',
      category: 'Home > Decor',
      tags: ['chime', 'garden'],
      kind: 'physical',
      description:
        'A bell as thin as eggshell, glazed sky blue and painted with three small blossoms. A paper tail catches the breeze.\n\n' +
        'It rings one clear, quiet note. Hang it under the eaves or by an open window.',
      variants: [{ price: 2800, stock: 28 }],
      picture: {
        file: 'wind-bell.webp',
        emoji: 'wind-chime',
        alt: 'A pale blue wind bell with a paper tail',
        backdrop: 'blush',
        scene: 'flat-lay',
      },
    },
    {
      title: 'Throw your own bowl',
      category: 'Home > Ceramics',
      tags: ['pottery', 'class', 'gift'],
      kind: 'service',
      description:
        'Two hours at the wheel with Nora, in a class of four. Learn to centre, open and pull, then choose your best bowl to keep.\n\n' +
        'We glaze it in studio blue and fire it within three weeks. Clay, apron and tea are included; we write to arrange a date.',
      variants: [{ price: 7500 }],
      picture: {
        file: 'bowl-class.webp',
        emoji: 'bowl-with-spoon',
        alt: 'A deep blue bowl with a spoon in it',
        backdrop: 'linen',
        scene: 'flat-lay',
        recolour: { saturation: 0.55 },
      },
    },
  ],
};
