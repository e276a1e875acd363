import type { ProductStatus } from '@markethall/shared';
import { say } from '../../../../infra/words';
import { quote, RowFault } from '../faults';
import {
  attempt,
  type Cells,
  optional,
  type ParseContext,
  type Prices,
  readCodes,
  readFlag,
  readList,
  readPrices,
  readStock,
  readUrls,
  warn,
} from '../row';
import { readWeight, WEIGHT_HEADERS } from '../weights';
import { bySkuAndTitle, oneLine, type Format } from './format';

const names = (list: string): string[] => list.split(', ');

const HTML = /<\/(p|b|i|a|li|ul|ol|div|span|strong|em|h\d)>|<br\s*\/?>/i;

/** A seller's own spreadsheet, with one product per row. Headers may be in several languages. */
export const plain: Format = {
  name: 'plain',
  headers: {
    title: names(
      'title, product title, product name, name, item name, product, item, article, titel, produktname, artikelname, artikelbezeichnung, bezeichnung, produkt, artikel, titre, nom, nom du produit, produit, designation, titulo, nombre, producto, titolo, nome, prodotto, naam, productnaam, namn, 商品名, 名称, 商品名称',
    ),
    price: names(
      'price, selling price, retail price, regular price, variant price, unit price, preis, verkaufspreis, vk preis, vk, einzelpreis, prix, prix de vente, precio, pvp, prezzo, preco, prijs, pris, cena, 価格, 販売価格, 价格',
    ),
    salePrice: names(
      'sale price, special price, angebotspreis, aktionspreis, prix promo, precio rebajado',
    ),
    compareAtPrice: names(
      'compare at price, compare at, was price, old price, original price, streichpreis',
    ),
    currency: names('currency, currency code, wahrung, waehrung, devise, moneda, valuta'),
    description: names(
      'description, product description, body html, details, beschreibung, produktbeschreibung, descripcion, descrizione, descricao, omschrijving, beschrijving, beskrivning, 商品説明, 説明, 描述',
    ),
    sku: names(
      'sku, variant sku, product code, item code, item number, item no, article number, art no, part number, reference, ref, artikelnummer, artikelnr, artikel nr, artnr, art nr, referencia, codice, 品番, 商品コード',
    ),
    barcode: names(
      'barcode, gtin, ean, ean13, ean 13, upc, isbn, strichcode, code barres, jan コード, jan',
    ),
    stock: names(
      'stock, stock quantity, quantity, qty, inventory, in stock, on hand, bestand, lagerbestand, quantite, existencias, cantidad, voorraad, 在庫, 在庫数, 库存',
    ),
    category: names(
      'category, product category, categories, kategorie, warengruppe, categorie, categoria, kategori, カテゴリ, カテゴリー, 分类',
    ),
    tags: names(
      'tags, keywords, schlagworter, stichworter, etiquettes, mots cles, etiquetas, タグ',
    ),
    pictures: names(
      'pictures, picture, images, image, image url, image urls, image link, image src, picture url, photos, photo, photo url, bilder, bild, bild url, imagen, imagenes, foto, 画像',
    ),
    weight: WEIGHT_HEADERS,
    isOnSale: names('on sale, im angebot'),
    status: names('status, published'),
  },
  matches: () => true,
  identify: bySkuAndTitle,

  toDraft([{ number: row, cells }], context) {
    const { title, description, category, tags, pictures } = cells;
    const [draft] = attempt(context, row, () => {
      const details = {
        title: oneLine(title),
        ...(HTML.test(description ?? '') ? { descriptionHtml: description } : { description }),
        category: optional(category, oneLine),
        tags: tags === undefined ? undefined : readList(tags.replace(/[;|\n]/g, ',')),
        status: readStatus(cells.status),
      };
      const variant = {
        row,
        ...readOwnPrices(context, row, cells),
        ...readCodes(cells),
        stock: readStock(context, cells.stock),
        weightGrams: readWeight(context, { number: row, cells }),
      };
      return [
        {
          row,
          details,
          variants: [variant],
          pictures: readUrls(pictures).map((url) => ({ row, url })),
        },
      ];
    });
    return draft ?? null;
  },
};

/** Sellers write 0 for "no sale", or keep an old sale price and set an "on sale" column to no. */
function readOwnPrices(context: ParseContext, row: number, cells: Cells): Prices {
  const prices = readPrices(context, cells);
  if (!cells.salePrice || !cells.price) return prices;
  const usual = readPrices(context, { ...cells, salePrice: '' });
  if (prices.price === 0 || readFlag(cells.isOnSale) === false) return usual;
  if (prices.price < usual.price) return prices;
  if (prices.price > usual.price) {
    warn(context, row, say('imports.rows.saleAbovePrice', { text: quote(cells.salePrice) }));
  }
  return usual;
}

export function readStatus(cell: string | undefined): ProductStatus | undefined {
  if (!cell) return undefined;
  const isActive = readFlag(cell);
  if (
    isActive ??
    /^(active|published?|live|enabled|visible|available|aktiv|actif|activo)$/i.test(cell)
  )
    return 'active';
  if (
    isActive === false ||
    /^(draft|archived|unlisted|inactive|hidden|private|disabled|entwurf|inaktiv)$/i.test(cell)
  ) {
    return 'draft';
  }
  throw new RowFault(say('imports.rows.unknownStatus', { text: quote(cell) }));
}
