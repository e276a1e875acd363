import { useTranslations } from 'next-intl';
import { type ReactNode, useRef, useState } from 'react';
import { FormattedTextField } from '@/components/staff/text-editor/formatted-text-field';
import { useSite } from '@/components/ui/site/site-context';
import { DraftDialog } from './draft-dialog';

interface DescriptionFieldProps {
  initial: string;
  /**
   * Called only for the user's own edits, so the editor's normalising never rewrites untouched
   * text.
   */
  onChange: (html: string) => void;
}

export function DescriptionField({ initial, onChange }: DescriptionFieldProps): ReactNode {
  const t = useTranslations('products.description');
  const { hasAssistant } = useSite().marketplace;
  const written = useRef(initial);
  const [start, setStart] = useState({ html: initial, drafts: 0 });

  function change(html: string): void {
    written.current = html;
    onChange(html);
  }

  /** Appends the generated text, so nothing that the seller wrote is lost. */
  function addDraft(html: string): void {
    change(written.current.replace(/<p><\/p>$/, '') + html);
    setStart({ html: written.current, drafts: start.drafts + 1 });
  }

  return (
    <>
      <FormattedTextField
        key={start.drafts}
        name="descriptionHtml"
        label={t('label')}
        optional
        initial={start.html}
        onChange={change}
      />
      {hasAssistant && <DraftDialog onDraft={addDraft} />}
    </>
  );
}
