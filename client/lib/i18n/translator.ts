import type { Messages, NamespaceKeys, NestedKeyOf, useTranslations } from 'next-intl';

/** The type that `useTranslations(namespace)` returns, for passing `t` to a plain function. */
export type Translator<Namespace extends NamespaceKeys<Messages, NestedKeyOf<Messages>>> =
  ReturnType<typeof useTranslations<Namespace>>;
