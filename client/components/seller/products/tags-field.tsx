import { MAX_TAGS } from '@markethall/shared/constants';
import type { ReactNode } from 'react';
import { ChipsField } from '@/components/dashboard/chips-field';

interface TagsFieldProps {
  tags: string[];
  onChange: (tags: string[]) => void;
}

export function TagsField({ tags, onChange }: TagsFieldProps): ReactNode {
  function add(added: string[]): string | undefined {
    if (tags.length + added.length > MAX_TAGS) return `Use at most ${MAX_TAGS} tags.`;
    onChange([...tags, ...added]);
    return undefined;
  }

  return (
    <ChipsField
      name="tags"
      label="Tags"
      placeholder="Such as handmade, gift"
      hint="More words that buyers can find it by."
      optional
      words={tags}
      onAdd={add}
      onRename={(from, to) => onChange(tags.map((tag) => (tag === from ? to : tag)))}
      onRemove={(word) => onChange(tags.filter((tag) => tag !== word))}
    />
  );
}
