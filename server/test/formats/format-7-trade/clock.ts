/**
 * Sets the clock of this process, and so of the application and the sandbox, and lets it run on.
 * Without that, a backup's unpaid orders would have expired by now. Returns a function that undoes it.
 */
export function setClock(time: string) {
  const RealDate = Date;
  const offset = RealDate.parse(time) - RealDate.now();
  const now = () => RealDate.now() + offset;
  globalThis.Date = new Proxy(RealDate, {
    construct: (_, args, kind) =>
      Reflect.construct(RealDate, args.length > 0 ? args : [now()], kind),
    get: (_, key) => (key === 'now' ? now : RealDate[key]),
  });
  return () => {
    globalThis.Date = RealDate;
  };
}
