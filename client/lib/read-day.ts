/** A date field passes through years such as 0020 while one is typed. */
export function readDay(text = ''): string | undefined {
  const isDay =
    /^2\d{3}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === Number(text.slice(8));
  return isDay ? text : undefined;
}
