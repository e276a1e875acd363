import { MAX_TAGS } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ChipsField } from '@/components/staff/fields/chips-field';

interface TagsFieldProps {
  tags: string[];
  onChange: (tags: string[]) => void;
}

export function TagsField({ tags, onChange }: TagsFieldProps): ReactNode {
  const t = useTranslations('products.tags');
  function add(added: string[]): string | undefined {
    if (tags.length + added.length > MAX_TAGS) return t('tooMany', { most: MAX_TAGS });
    onChange([...tags, ...added]);
    return undefined;
  }

  return (
    <ChipsField
      describeTheirs={(value) => {
        const theirs = [value].flat().map(String);
        return { shown: theirs.join(', '), adopt: () => onChange(theirs) };
      }}
      name="tags"
      label={t('label')}
      placeholder={t('example')}
      hint={t('hint')}
      optional
      entries={tags}
      onAdd={add}
      onRename={(from, to) => onChange(tags.map((tag) => (tag === from ? to : tag)))}
      onRemove={(entry) => onChange(tags.filter((tag) => tag !== entry))}
    />
  );
}
