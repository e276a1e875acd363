import { DAY, toDate } from '../../../infra/time';
import type { WorkbookParts } from './workbook-parts';

/** Day 0 of a spreadsheet's calendar. */
const EPOCH = Date.UTC(1899, 11, 30);
const MAX_STYLES = 65_536;

/** Each cell style's number format, by the style's index. */
export async function readNumberFormats(parts: WorkbookParts): Promise<string[]> {
  const codes = new Map<string, string>();
  const formats: string[] = [];
  let section = '';
  await parts.read('xl/styles.xml', {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name;
      if (codes.size + formats.length > MAX_STYLES) return;
      if (name === 'numFmt' && section === 'numFmts') codes.set(numFmtId, formatCode);
      if (name === 'xf' && section === 'cellXfs')
        formats.push(codes.get(numFmtId) ?? builtIn(Number(numFmtId)));
    },
  });
  return formats;
}

/**
 * A number as text that means what its cell shows: with its currency or its leading zeros, or as
 * the date that a spreadsheet makes of "12.5" where the decimal mark is a comma.
 */
export function showNumber(stored: string, format = ''): string {
  // Fifteen digits are what a spreadsheet shows. The rest is the noise of binary fractions.
  const value = Number(Number(stored).toPrecision(15));
  if (!stored || !Number.isFinite(value)) return stored;
  // A fourth decimal says that the point does not separate thousands.
  const text = String(value).replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0');
  if (!format) return text;

  const pattern = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '');
  if (/[dmyh]/i.test(pattern) && Math.abs(value) < 1e6)
    return toDate(new Date(EPOCH + value * DAY));
  if (pattern.includes('%')) return `${Number((value * 100).toPrecision(15))}%`;
  if (/^0+$/.test(format)) return text.padStart(format.length, '0');

  const sign = /\[\$([^\]-]+)|"\s*([A-Z]{3})\s*"|(?<!\[|_)(\p{Currency_Symbol})/u.exec(format);
  return sign ? `${text} ${sign[1] ?? sign[2] ?? sign[3]}` : text;
}

function builtIn(id: number): string {
  if (id === 9 || id === 10) return '0%';
  return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? 'yyyy-mm-dd' : '';
}
