import type { Messages, NamespaceKeys, NestedKeyOf, useTranslations } from 'next-intl';

/** The type that `useTranslations(namespace)` returns, for passing `t` to a plain function. */
export type Words<Namespace extends NamespaceKeys<Messages, NestedKeyOf<Messages>>> = ReturnType<
  typeof useTranslations<Namespace>
>;
