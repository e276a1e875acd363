import { type ChainedCommands, type Editor, useEditorState } from '@tiptap/react';
import {
  Bold,
  Heading2,
  Heading3,
  Italic,
  Link2,
  List,
  ListOrdered,
  type LucideIcon,
} from 'lucide-react';
import { Toolbar as Bar } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { buttonClass } from '@/components/ui/button';
import { LinkBar } from './link-bar';

interface Tool {
  label: string;
  icon: LucideIcon;
  /** The mark or node that it sets, with its attributes. */
  sets: [name: string, attributes?: object];
  toggle: (chain: ChainedCommands) => ChainedCommands;
}

const TOOLS: Tool[] = [
  { label: 'Bold', icon: Bold, sets: ['bold'], toggle: (chain) => chain.toggleBold() },
  { label: 'Italic', icon: Italic, sets: ['italic'], toggle: (chain) => chain.toggleItalic() },
  {
    label: 'Heading',
    icon: Heading2,
    sets: ['heading', { level: 2 }],
    toggle: (chain) => chain.toggleHeading({ level: 2 }),
  },
  {
    label: 'Subheading',
    icon: Heading3,
    sets: ['heading', { level: 3 }],
    toggle: (chain) => chain.toggleHeading({ level: 3 }),
  },
  {
    label: 'Bulleted list',
    icon: List,
    sets: ['bulletList'],
    toggle: (chain) => chain.toggleBulletList(),
  },
  {
    label: 'Numbered list',
    icon: ListOrdered,
    sets: ['orderedList'],
    toggle: (chain) => chain.toggleOrderedList(),
  },
];

export function Toolbar({ editor }: { editor: Editor }): ReactNode {
  const [isLinking, setIsLinking] = useState(false);
  const { tools, link } = useEditorState({
    editor,
    selector: () => ({
      tools: TOOLS.map(({ sets }) => editor.isActive(...sets)),
      link: editor.isActive('link'),
    }),
  });

  return (
    <>
      <Bar.Root aria-label="Formatting" className="flex flex-wrap gap-0.5 border-b p-1">
        {TOOLS.map(({ label, icon, toggle }, place) => (
          <ToolButton
            key={label}
            label={label}
            icon={icon}
            isOn={tools[place] ?? false}
            onClick={() => toggle(editor.chain().focus()).run()}
          />
        ))}
        <ToolButton
          label="Link"
          icon={Link2}
          isOn={link || isLinking}
          onClick={() => setIsLinking(!isLinking)}
        />
      </Bar.Root>
      {isLinking && <LinkBar editor={editor} onClose={() => setIsLinking(false)} />}
    </>
  );
}

type ToolButtonProps = Pick<Tool, 'label' | 'icon'> & { isOn: boolean; onClick: () => void };

function ToolButton({ label, icon: Icon, isOn, onClick }: ToolButtonProps): ReactNode {
  return (
    <Bar.Button
      aria-label={label}
      aria-pressed={isOn}
      title={label}
      className={buttonClass({
        variant: 'ghost',
        size: 'icon',
        className: 'chosen:bg-accent-soft chosen:text-accent',
      })}
      // The text keeps the focus, and a phone its keyboard.
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    >
      <Icon />
    </Bar.Button>
  );
}
