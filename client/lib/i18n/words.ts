import type { Messages, NamespaceKeys, NestedKeyOf, useTranslations } from 'next-intl';

/** What `useTranslations(namespace)` gives, for a plain function that is handed it. */
export type Words<Namespace extends NamespaceKeys<Messages, NestedKeyOf<Messages>>> = ReturnType<
  typeof useTranslations<Namespace>
>;
