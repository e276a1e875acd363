import { WEIGHT_HEADERS } from '../weights';
import { numbered } from './format';

export const ATTRIBUTES = numbered(20);

/** The exporter writes its headers in the shop's language: here English, German, French and Spanish. */
export const WOOCOMMERCE_HEADERS: Record<string, string[]> = {
  id: ['id'],
  type: ['type', 'typ', 'tipo'],
  sku: ['sku', 'artikelnummer', 'ugs'],
  barcode: [
    'gtin upc ean or isbn',
    'gtin upc ean oder isbn',
    'gtin upc ean ou isbn',
    'gtin upc ean o isbn',
  ],
  title: ['name', 'nom', 'nombre'],
  status: ['published', 'veroffentlicht', 'publie', 'publicado'],
  summary: ['short description', 'kurzbeschreibung', 'description courte', 'descripcion corta'],
  description: ['description', 'beschreibung', 'descripcion'],
  saleStart: [
    'date sale price starts',
    'datum an dem angebotspreis beginnt',
    'date de debut de promo',
    'dia en que empieza el precio rebajado',
  ],
  saleEnd: [
    'date sale price ends',
    'datum an dem angebotspreis endet',
    'date de fin de promo',
    'dia en que termina el precio rebajado',
  ],
  isInStock: ['in stock', 'vorratig', 'en stock', 'en inventario', 'existencias'],
  stock: ['stock', 'lager', 'bestand', 'lagerbestand', 'inventario'],
  lowStockAt: [
    'low stock amount',
    'geringe lagermenge',
    'montant de stock faible',
    'cantidad de bajo inventario',
  ],
  backorders: ['backorders allowed', 'lieferruckstande erlaubt'],
  salePrice: ['sale price', 'angebotspreis', 'tarif promo', 'precio rebajado'],
  price: ['regular price', 'regularer preis', 'normaler preis', 'tarif regulier', 'precio normal'],
  category: ['categories', 'kategorien', 'categorias'],
  tags: ['tags', 'schlagworter', 'etiquettes', 'etiquetas'],
  pictures: ['images', 'bilder', 'imagenes'],
  parent: ['parent', 'ubergeordnetes produkt', 'ubergeordnet', 'superior'],
  weight: WEIGHT_HEADERS,
  download: ['download 1 url'],
  ...Object.fromEntries(
    ATTRIBUTES.flatMap((n) => [
      [
        `attributeName${n}`,
        [
          `attribute ${n} name`,
          `attribut ${n} name`,
          `nom de l attribut ${n}`,
          `nombre del atributo ${n}`,
        ],
      ],
      [
        `attributeValue${n}`,
        [
          `attribute ${n} value s`,
          `attribut ${n} wert e`,
          `valeur s de l attribut ${n}`,
          `valor es del atributo ${n}`,
        ],
      ],
    ]),
  ),
};
