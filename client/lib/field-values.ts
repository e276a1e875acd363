import type { FieldError } from '@markethall/shared';
import { parseDecimalText, priceProblem, toDecimalText } from '@markethall/shared/money';
import { invalidFields } from './api/errors';
import { currentConventions, translate, describeAmountProblem } from './i18n/translate';
import { parsePercent, toPercentText } from './percent';

/** Parses a form's fields, by name, into the values that the API takes. */
export interface FieldValues {
  text: (name: string) => string;
  /** Not trimmed, because spaces matter in a password. */
  raw: (name: string) => string;
  required: (name: string, advice?: string) => string;
  isChecked: (name: string) => boolean;
  percent: (name: string) => number;
  money: (name: string) => number;
  /** These three return null for an empty field. */
  optionalMoney: (name: string) => number | null;
  optionalCount: (name: string) => number | null;
  optionalDateTime: (name: string) => string | null;
}

/**
 * Returns the body that `build` creates from the fields, or throws one error listing every invalid
 * field.
 */
export function parseFields<Body>(
  read: (name: string) => string,
  currency: string,
  build: (values: FieldValues) => Body,
): Body {
  const errors: FieldError[] = [];
  const conventions = currentConventions();
  const text = (name: string): string => read(name).trim();

  function addError(path: string, message: string): number {
    errors.push({ path, message });
    return 0;
  }

  function required(name: string, advice = translate('problems.typed.required')): string {
    if (!text(name)) addError(name, advice);
    return text(name);
  }

  function money(name: string): number {
    const amount = parseDecimalText(text(name), currency, conventions);
    if (amount === null) {
      const example = toDecimalText(1250, currency, conventions);
      return addError(name, translate('problems.typed.amount', { example }));
    }
    const problem = priceProblem(amount, currency);
    return problem ? addError(name, describeAmountProblem(problem, currency)) : amount;
  }

  function percent(name: string): number {
    const example = toPercentText(7.5, conventions);
    return (
      parsePercent(text(name), conventions) ??
      addError(name, translate('problems.typed.percent', { example }))
    );
  }

  function optionalCount(name: string): number | null {
    if (!text(name)) return null;
    return /^0*[1-9]\d{0,14}$/.test(text(name))
      ? Number(text(name))
      : addError(name, translate('problems.typed.count'));
  }

  function optionalDateTime(name: string): string | null {
    if (!text(name)) return null;
    // `Date` parses a timestamp without a time zone as local time.
    if (/^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text(name))) return new Date(text(name)).toISOString();
    addError(name, translate('problems.typed.moment'));
    return null;
  }

  const body = build({
    text,
    raw: read,
    required,
    isChecked: (name) => read(name) !== '',
    percent,
    money,
    optionalMoney: (name) => (text(name) ? money(name) : null),
    optionalCount,
    optionalDateTime,
  });
  if (errors.length > 0) throw invalidFields(errors);
  return body;
}

/** Formats a timestamp for a `datetime-local` field, in the user's time zone. */
export function toLocalText(timestamp: string): string {
  const date = new Date(timestamp);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}
