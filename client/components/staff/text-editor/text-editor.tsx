import { TableKit } from '@tiptap/extension-table';
import { EditorContent, useEditor } from '@tiptap/react';
import { StarterKit } from '@tiptap/starter-kit';
import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { ControlProps } from '@/components/ui/fields';
import { Toolbar } from './toolbar';

/**
 * Supports all the markup that the server allows, even without a toolbar button, so editing
 * imported text loses nothing.
 */
const EXTENSIONS = [
  StarterKit.configure({
    code: false,
    codeBlock: false,
    heading: { levels: [2, 3] },
    link: { openOnClick: false, defaultProtocol: 'https' },
    // It would add a paragraph on the first click, which would count as a change.
    trailingNode: false,
  }),
  TableKit,
];

interface TextEditorProps {
  controlProps: Omit<ControlProps, 'name'>;
  label: string;
  initial: string;
  onChange: (html: string) => void;
}

export function TextEditor({ controlProps, label, initial, onChange }: TextEditorProps): ReactNode {
  const editor = useEditor({
    extensions: EXTENSIONS,
    content: initial,
    immediatelyRender: true,
    injectNonce: document.querySelector<HTMLScriptElement>('script[nonce]')?.nonce,
    onUpdate: ({ editor: changed }) => onChange(changed.getHTML()),
    editorProps: {
      attributes: {
        id: controlProps.id,
        role: 'textbox',
        'aria-multiline': 'true',
        'aria-label': label,
        'aria-invalid': String(controlProps['aria-invalid']),
        'aria-describedby': controlProps['aria-describedby'] ?? '',
        class:
          'prose-text max-h-[28rem] min-h-42 overflow-auto px-3 py-2.5 outline-none sm:text-sm',
      },
    },
  });

  return (
    <div
      className={clsx(
        'rounded-lg border bg-surface shadow-card -outline-offset-1 has-[.tiptap:focus]:outline-2',
        controlProps['aria-invalid']
          ? 'border-bad outline-bad'
          : 'border-line-strong outline-accent',
      )}
    >
      <Toolbar editor={editor} />
      {/* A wide table scrolls with the editor's text, so keyboard users can reach all of it. */}
      <EditorContent
        editor={editor}
        className="[&_.tableWrapper:not(:first-child)]:mt-4 [&_table]:overflow-visible"
      />
    </div>
  );
}
