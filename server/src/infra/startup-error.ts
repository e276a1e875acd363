/** Something the operator can put right. It is printed as one sentence, without a stack. */
export class StartupError extends Error {
  override name = 'StartupError';
}
