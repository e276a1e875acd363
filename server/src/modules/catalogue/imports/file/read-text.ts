import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { createReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { say } from '../../../../infra/words';
import { FileFault } from '../faults';
import type { Encoding } from './encoding';
import { MAX_ROW_BYTES, rowTooLong, toSheetRow, type SheetRow } from './sheet';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel treats this first line as a delimiter hint, and hides it. */
const DELIMITER_HINT = /^"?sep=(.)"?[,;\t]*(\r\n|\n|\r)/i;

const OPTIONS: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  // Allows the inch mark in `26" wheel`.
  relax_quotes: true,
};

export interface Dialect {
  delimiter: string;
  /** Whether cells start with a space, as in `a, "b, c"`. */
  isSpaced: boolean;
}

/** Parses the start of a file once with each possible delimiter. */
export function tryDialects(start: Buffer, encoding: Encoding): (Dialect & { rows: SheetRow[] })[] {
  const text = iconv.decode(start, encoding);
  const hinted = DELIMITER_HINT.exec(text)?.[1];
  return (hinted ? [hinted] : DELIMITERS).map((delimiter) => {
    const isSpaced =
      delimiter !== '\t' && text.includes(`${delimiter} "`) && !text.includes(`${delimiter}"`);
    const records = parseAtOnce(text.replace(DELIMITER_HINT, ''), {
      ...OPTIONS,
      delimiter,
      ltrim: isSpaced,
      // The sample may end in the middle of a cell.
      skip_records_with_error: true,
    });
    const rows = records.flatMap((cells, index) => toSheetRow(index + 1, cells) ?? []);
    return { delimiter, isSpaced, rows };
  });
}

export async function* readText(
  path: string,
  encoding: Encoding,
  { delimiter, isSpaced }: Dialect,
): AsyncGenerator<SheetRow> {
  let rowNumber = 0;
  let unfinishedBytes = 0;
  const parser = parse({ ...OPTIONS, delimiter, ltrim: isSpaced });
  const records: string[][] = [];
  parser.on('data', (cells: string[]) => records.push(cells));
  const outcome = finished(parser).then(
    () => null,
    (error: unknown) => error,
  );

  function takeRows(): SheetRow[] {
    if (records.length > 0) unfinishedBytes = 0;
    return records.splice(0).flatMap((cells) => toSheetRow((rowNumber += 1), cells) ?? []);
  }

  for await (const text of decode(path, encoding)) {
    await new Promise((resolve) => parser.write(text, resolve));
    unfinishedBytes += text.length;
    yield* takeRows();
    if (unfinishedBytes > MAX_ROW_BYTES) throw rowTooLong(rowNumber + 1);
  }
  parser.end();
  const error = await outcome;
  yield* takeRows();
  if (error instanceof CsvError) {
    const message = say('imports.file.unclosedQuote');
    throw new FileFault(message, rowNumber + 1);
  }
  if (error instanceof Error) throw error;
}

async function* decode(path: string, encoding: Encoding): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  let isFirst = true;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    const text = decoder.write(chunk);
    yield isFirst ? text.replace(DELIMITER_HINT, '') : text;
    isFirst = false;
  }
  yield decoder.end() ?? '';
}
