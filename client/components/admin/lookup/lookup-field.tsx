import { type LucideIcon, Search, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from 'react';
import { Button } from '@/components/ui/button';
import { useLookup } from './use-lookup';
import { type Result, useResultGroups } from './use-result-groups';

export function LookupField({ onChoose }: { onChoose: (href: string) => void }): ReactNode {
  const t = useTranslations('lookup');
  const listId = useId();
  const [typed, setTyped] = useState('');
  const [markedId, setMarkedId] = useState<string>();
  // Enter may be pressed before the results load. Remember it, rather than select from stale
  // results.
  const [isEntered, setIsEntered] = useState(false);
  const { found, state } = useLookup(typed);
  const groups = useResultGroups(found);
  const results = groups.flatMap((group) => group.results);
  const active = results.find(({ id }) => id === markedId) ?? results[0];

  const chosenHref = isEntered && state === 'done' ? active?.href : undefined;
  useEffect(() => {
    if (chosenHref) onChoose(chosenHref);
  }, [chosenHref, onChoose]);

  function onKeyDown(event: KeyboardEvent): void {
    // During IME composition, such as for Chinese or Japanese, these keys select characters.
    if (event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && active)
      setMarkedId(results.at((results.indexOf(active) + step) % results.length)?.id);
    else if (event.key === 'Enter') setIsEntered(true);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div className="flex items-center gap-3 border-b pr-2 pl-4">
        <Search className="size-4 text-muted" />
        <input
          role="combobox"
          aria-label={t('label')}
          aria-autocomplete="list"
          aria-expanded={Boolean(active)}
          aria-controls={listId}
          aria-activedescendant={active?.id}
          placeholder={t('label')}
          autoComplete="off"
          spellCheck={false}
          maxLength={254}
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            setMarkedId(undefined);
            setIsEntered(false);
          }}
          onKeyDown={onKeyDown}
          className="h-13 min-w-0 flex-1 text-base outline-none placeholder:text-muted"
        />
        <Dialog.Close asChild>
          <Button variant="ghost" size="icon" aria-label={t('close')}>
            <X />
          </Button>
        </Dialog.Close>
      </div>
      <p role="status" className={active ? 'sr-only' : 'px-4 py-5 text-muted'}>
        {t(`states.${state}`, { count: results.length })}
      </p>
      <div
        id={listId}
        role="listbox"
        aria-label={t('results')}
        hidden={!active}
        tabIndex={-1}
        className="max-h-[70dvh] divide-y overflow-y-auto overscroll-contain"
      >
        {groups.map(({ title, icon, results: own }) => (
          <div key={title} role="group" aria-label={title} className="p-1.5">
            <p aria-hidden className="px-2.5 py-1.5 text-xs font-medium text-muted">
              {title}
            </p>
            {own.map((result) => (
              <Option
                key={result.id}
                {...result}
                icon={icon}
                isActive={result === active}
                onClick={() => onChoose(result.href)}
              />
            ))}
          </div>
        ))}
      </div>
    </>
  );
}

type OptionProps = Result & { icon: LucideIcon; isActive: boolean; onClick: () => void };

function keepInView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

function Option(props: OptionProps): ReactNode {
  const { id, icon: Icon, title, detail, figure, isActive, onClick } = props;
  return (
    <div
      id={id}
      ref={isActive ? keepInView : undefined}
      role="option"
      aria-selected={isActive}
      onClick={onClick}
      className="flex cursor-pointer scroll-my-10 items-center gap-3 rounded-xl px-2.5 py-2 hover:bg-sunken aria-selected:bg-accent-soft forced-colors:aria-selected:outline-2"
    >
      <Icon className="size-4 text-muted" />
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">{title}</p>
        <p className="truncate text-[13px] text-muted">{detail}</p>
      </div>
      {figure && <span className="whitespace-nowrap tabular-nums">{figure}</span>}
    </div>
  );
}
