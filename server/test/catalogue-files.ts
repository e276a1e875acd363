import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';

export const fixture = (name: string) =>
  readFileSync(new URL(`catalogues/${name}`, import.meta.url));

export function zip(parts: Record<string, string | Buffer>) {
  const archive = new yazl.ZipFile();
  for (const [name, content] of Object.entries(parts))
    archive.addBuffer(Buffer.from(content), name);
  archive.end();
  return buffer(archive.outputStream);
}

/** A cell is text, a number, null for none, or a number with its format: [12.5, '0.00 "€"']. */
export function workbook(sheets: Record<string, unknown[][]>) {
  const strings = [];
  const formats = [];
  const escape = (text) =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

  function toCell(cell, place) {
    if (cell === null) return '';
    if (typeof cell === 'string')
      return `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    const [value, format] = [cell].flat();
    return `<c r="${place}" s="${format ? formats.push(format) : 0}"><v>${value}</v></c>`;
  }
  const toRow = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, at) => toCell(cell, String.fromCharCode(65 + at) + (index + 1))).join('')}</row>`;
  const each = (items, toXml) => items.map(toXml).join('');

  const names = Object.keys(sheets);
  const sheetParts = names.map((name, n) => [
    `xl/worksheets/sheet${n}.xml`,
    `<worksheet><sheetData>${each(sheets[name], toRow)}</sheetData></worksheet>`,
  ]);
  return zip({
    ...Object.fromEntries(sheetParts),
    'xl/workbook.xml': `<workbook><sheets>${each(names, (name, n) => `<sheet name="${name}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_name, n) => `<Relationship Id="r${n}" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${each(strings, (text) => `<si><r><t>${escape(text)}</t></r><rPh><t>ruby</t></rPh></si>`)}</sst>`,
    'xl/styles.xml':
      `<styleSheet><numFmts>${each(formats, (code, n) => `<numFmt numFmtId="${164 + n}" formatCode="${escape(code)}"/>`)}</numFmts>` +
      `<cellXfs><xf numFmtId="0"/>${each(formats, (_code, n) => `<xf numFmtId="${164 + n}"/>`)}</cellXfs></styleSheet>`,
  });
}
