import { Box, useKeymap, useLatest } from '@tessera/react';
import { type Theme, useTheme } from '@tessera/theme';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { useControlled } from '../../widget/use-controlled.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import type { SearchItem } from '../search-item.js';
import { SearchPalette } from '../search-palette/search-palette.js';
import { ThemeSample } from './theme-sample.js';
import { type ThemeChoice, useThemeChoices } from './use-theme-choices.js';

/** The props of `ThemeSelector`. */
export interface ThemeSelectorProps extends WidgetProps<'search' | 'sample'> {
  /** The themes to offer, or the ids of built-in ones. @default all that `listThemes` finds */
  readonly themes?: readonly (Theme | string)[];
  /** The app's name, whose own folder of themes is searched as well. @default none */
  readonly app?: string;
  /** The id of the theme that has been chosen, if you control it. */
  readonly value?: string;
  /** The id of the theme that is chosen at first, if you do not. @default that of the theme around it */
  readonly defaultValue?: string;
  /** The user has chosen another theme, which has this id. */
  readonly onChange?: (id: string) => void;
  /** Enter or a double click has chosen a theme, which may be the same as before. */
  readonly onActivate?: (theme: Theme) => void;
  /** The theme to try on, or `undefined` to go back to the chosen one: after a choice, a cancel or an unmount. */
  readonly onPreview?: (theme: Theme | undefined) => void;
  /** Escape has ended the preview. Without it, Escape also goes on, to close a `Modal` around it. */
  readonly onCancel?: () => void;
  /** Whether the selected theme's colours show beside the list. @default true */
  readonly sample?: boolean;
}

/** A searchable list of themes, which the app can try on as the selection moves. */
export function ThemeSelector(props: ThemeSelectorProps): ReactNode {
  const {
    themes,
    app,
    value,
    defaultValue,
    onChange,
    onActivate,
    onPreview,
    onCancel,
    sample = true,
    ...others
  } = props;
  const { autoFocus, 'aria-label': label = 'Theme', scrollTop, stickToEnd, onScroll, ...rest } = others;
  const { root, ref, part } = useWidget('ThemeSelector', rest, { defaultStyle: { flexShrink: 1, gap: 1 } });
  const { choices, isLoading } = useThemeChoices(themes, app);
  // The theme around it changes with each preview, so only the first counts.
  const around = useTheme().id;
  const [chosen, setChosen] = useControlled(value, defaultValue ?? around, onChange);

  const [query, setQuery] = useState('');
  const [moved, setMoved] = useState<string>();
  const [highlighted, setHighlighted] = useState(-1);
  const choice: ThemeChoice | undefined = choices[highlighted];
  const isBrowsing = query !== '' || moved !== undefined;
  const preview = isBrowsing && choice?.id !== chosen ? choice?.theme : undefined;

  const report = useLatest(onPreview);
  const isPreviewing = preview !== undefined;
  useLayoutEffect(() => void (preview && report.current?.(preview)), [report, preview]);
  useLayoutEffect(() => (isPreviewing ? () => void report.current?.(undefined) : undefined), [report, isPreviewing]);

  const search = (text: string): void => {
    setQuery(text);
    setMoved(undefined);
  };
  const activate = ({ theme, id }: ThemeChoice): void => {
    if (!theme) return;
    setChosen(id);
    search('');
    onActivate?.(theme);
  };
  const cancel = (): boolean => {
    search('');
    onCancel?.();
    return onCancel !== undefined;
  };
  useKeymap({ 'themeSelector.cancel': { keys: 'escape', label: 'cancel', run: cancel } }, { within: ref });

  const describe = ({ id, name, author, variant, theme }: ThemeChoice): SearchItem => ({
    label: name,
    aliases: [id, `${name} ${variant ?? ''}`, author ?? ''],
    hint: theme ? variant : 'broken',
    active: id === chosen,
  });
  return (
    <Box {...root}>
      <SearchPalette
        {...part('search', { flexGrow: 1, width: 32 })}
        {...{ autoFocus, query, scrollTop, stickToEnd, onScroll }}
        onPaste={props.onPaste}
        scrollsForWidget
        aria-label={label}
        disabled={props.disabled}
        placeholder="Search themes…"
        empty="No themes"
        items={choices}
        loading={isLoading}
        describeItem={describe}
        onQueryChange={search}
        getKey={({ id }) => id}
        selectedIndex={choices.findIndex(({ id }) => id === (isBrowsing ? moved : chosen))}
        onSelect={({ id }) => setMoved(id)}
        onHighlight={(_, index) => setHighlighted(index)}
        onActivate={activate}
      />
      {sample && (
        <Box {...part('sample', { width: 30, flexDirection: 'column', overflow: 'hidden' })}>
          {choice && <ThemeSample choice={choice} />}
        </Box>
      )}
    </Box>
  );
}
