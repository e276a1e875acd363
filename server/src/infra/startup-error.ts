/** A problem that the operator can fix. It is printed as one line, without a stack trace. */
export class StartupError extends Error {
  override name = 'StartupError';
}
