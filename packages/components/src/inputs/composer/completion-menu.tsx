import { type DOMElement, useKeymap } from '@tessera/react';
import { type ReactNode, type RefObject, useLayoutEffect } from 'react';
import { useSuggestions } from '../../dialogs/use-suggestions.js';
import { ChoiceMenu, type MenuProps } from './choice-menu.js';
import type { Completion, CompletionItem } from './completion.js';
import { Notice } from './notice.js';

interface CompletionMenuProps extends MenuProps {
  readonly within: RefObject<DOMElement | null>;
  readonly completion: Completion;
  readonly query: string;
  readonly onTake: (item: CompletionItem) => void;
  readonly onClose: () => void;
  /** Told whether there are choices on the screen, which Enter is then meant for. */
  readonly onOffer: (hasChoices: boolean) => void;
}

/** The choices for one word. */
export function CompletionMenu(props: CompletionMenuProps): ReactNode {
  const { completion, query, onTake, onClose, onOffer, ...menu } = props;
  const answer = useSuggestions<string>(query, completion.search, completion.delay ?? 0);
  const isStale = answer?.query !== query;
  const items: readonly CompletionItem[] = answer?.items ?? [];
  const hasChoices = items.some((item) => !item.disabled);
  useLayoutEffect(() => {
    onOffer(hasChoices);
    return () => onOffer(false);
  }, [onOffer, hasChoices]);
  useKeymap(
    {
      'composer.closeMenu': { keys: 'escape', label: 'close', run: onClose },
      // A Tab that is ahead of the answer must not take the focus away.
      'composer.choose': { keys: 'tab', enabled: !hasChoices, description: 'choose', run: (key) => key.tab },
    },
    { within: menu.within, beforeInput: true },
  );

  const error = isStale ? undefined : answer.error;
  if (items.length === 0)
    return (
      <Notice part={menu.part} isError={error !== undefined}>
        {isStale ? 'Searching…' : error === undefined ? 'No matches' : error || 'The search failed'}
      </Notice>
    );
  return (
    <ChoiceMenu
      {...menu}
      key={answer?.query}
      count={items.length}
      getChoice={(index) => items[index]}
      isStale={isStale}
      onTake={(index) => onTake(items[index])}
    />
  );
}
