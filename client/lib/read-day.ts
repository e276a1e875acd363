/**
 * Accepts only years from 2000 on, because a date field reports years such as 0020 during typing.
 */
export function readDay(text = ''): string | undefined {
  const isDay =
    /^2\d{3}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === Number(text.slice(8));
  return isDay ? text : undefined;
}
