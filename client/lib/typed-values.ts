import type { FieldError } from '@markethall/shared';
import { parseDecimalText, priceProblem, toDecimalText } from '@markethall/shared/money';
import { invalidFields } from './api/errors';
import { readerConventions, say, sayAmountProblem } from './i18n/say';
import { parsePercent, toPercentText } from './percent';

/** Parses a form's fields, by name, into the values that the API takes. */
export interface TypedValues {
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
  optionalMoment: (name: string) => string | null;
}

/**
 * Returns the body that `build` creates from the fields, or throws one error listing every invalid
 * field.
 */
export function readTyped<Body>(
  read: (name: string) => string,
  currency: string,
  build: (values: TypedValues) => Body,
): Body {
  const errors: FieldError[] = [];
  const conventions = readerConventions();
  const text = (name: string): string => read(name).trim();

  function refuse(path: string, message: string): number {
    errors.push({ path, message });
    return 0;
  }

  function required(name: string, advice = say('problems.typed.required')): string {
    if (!text(name)) refuse(name, advice);
    return text(name);
  }

  function money(name: string): number {
    const amount = parseDecimalText(text(name), currency, conventions);
    if (amount === null) {
      const example = toDecimalText(1250, currency, conventions);
      return refuse(name, say('problems.typed.amount', { example }));
    }
    const problem = priceProblem(amount, currency);
    return problem ? refuse(name, sayAmountProblem(problem, currency)) : amount;
  }

  function percent(name: string): number {
    const example = toPercentText(7.5, conventions);
    return (
      parsePercent(text(name), conventions) ??
      refuse(name, say('problems.typed.percent', { example }))
    );
  }

  function optionalCount(name: string): number | null {
    if (!text(name)) return null;
    return /^0*[1-9]\d{0,14}$/.test(text(name))
      ? Number(text(name))
      : refuse(name, say('problems.typed.count'));
  }

  function optionalMoment(name: string): string | null {
    if (!text(name)) return null;
    // `Date` parses a timestamp without a time zone as local time.
    if (/^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text(name))) return new Date(text(name)).toISOString();
    refuse(name, say('problems.typed.moment'));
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
    optionalMoment,
  });
  if (errors.length > 0) throw invalidFields(errors);
  return body;
}

/** Formats a timestamp for a `datetime-local` field, in the user's time zone. */
export function toLocalText(moment: string): string {
  const date = new Date(moment);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}
