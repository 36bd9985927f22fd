import { type ReactNode, useEffect, useRef, useState } from 'react';
import {
  type ColorDepth,
  type DOMElement,
  KeymapProvider,
  type RenderMetrics,
  Text,
  useLatest,
  useReducedMotion,
  useTerminalColors,
  type WindowSize,
} from 'tessera-tui';
import { Panel, ScrollView } from 'tessera-tui/components';
import { Terminal } from 'tessera-tui/terminal';
import type { Theme } from 'tessera-tui/theme';
import { WAY_BACK } from '../place.js';
import { type Args, type Story, subjectOf } from '../stories.js';
import { onStrayError } from '../stray-errors.js';
import { StoryApp } from './story-app.js';
import { StoryFrame } from './story-frame.js';

/** `fit` is all the room that there is, and `story` the size in the story's parameters. */
export const SIZES = ['fit', 'story', '40×10', '20×5', '1×1'];

const CUT_OFF = 'Cut off';

const KEYMAP = { 'terminal.release': WAY_BACK };

interface StageProps {
  readonly story: Story;
  readonly args: Args;
  readonly theme: Theme;
  readonly size: string;
  readonly depth: ColorDepth;
  /** Its columns, with the border. */
  readonly width: number;
  readonly isHidden: boolean;
  /** The story gives the keys back: to what follows the stage (1), or to the list (-1). */
  onLeave(step: 1 | -1): void;
}

/** The story's last frame: what it cost, and the room that it took. */
type Frame = RenderMetrics & WindowSize;

const format = ({ columns, rows }: WindowSize): string => `${columns}×${rows}`;

/** A size is never more than the room, so that all of the window that the story is told of shows. */
function dimensions(size: string, { parameters }: Story): { maxWidth?: number; maxHeight?: number } {
  if (size === 'fit') return {};
  const [maxWidth, maxHeight] = size === 'story' ? [parameters.columns, parameters.rows] : size.split('×').map(Number);
  return { maxWidth, maxHeight };
}

/** Says so if the story spills out of its window, or was written for a larger one. */
function shortage({ wantedSize, parameters }: Story, window: WindowSize, frame: Frame): string | undefined {
  const exceeds = ({ columns, rows }: WindowSize): boolean => columns > window.columns || rows > window.rows;
  if (exceeds(parameters.inline ? { ...frame, rows: 0 } : frame)) return CUT_OFF;
  return exceeds(wantedSize) ? `Made for ${format(parameters)}` : undefined;
}

/** The live story, and what its last frame cost. */
export function Stage({ story, args, theme, size, depth, width, isHidden, onLeave }: StageProps): ReactNode {
  const [app, setApp] = useState<StoryApp>();
  const [window, setWindow] = useState<WindowSize>();
  const [frame, setFrame] = useState<Frame>();
  const [crash, setCrash] = useState<{ report: string; story: Story; args: Args }>();
  const [run, setRun] = useState(0);
  const content = useRef<DOMElement>(null);
  // New code or new args deserve a new try.
  const report = crash?.story === story && crash.args === args ? crash.report : undefined;
  const colors = useTerminalColors();
  // A story that has started before the terminal's first answer starts anew. Later changes it follows by itself.
  const hasColors = colors.background !== undefined;
  const latest = useLatest({ story, args, colors, onLeave });
  const inline = story.parameters.inline ?? false;
  const reducedMotion = useReducedMotion();

  useEffect(() => {
    if (report !== undefined) return undefined;
    const onEnd = (text: string | undefined): void => {
      latest.current.onLeave(-1);
      if (text === undefined) setRun(run + 1);
      else setCrash({ report: text, story: latest.current.story, args: latest.current.args });
    };
    const onFrame = (metrics: RenderMetrics): void =>
      setFrame({ ...metrics, columns: content.current?.scrollWidth ?? 0, rows: content.current?.scrollHeight ?? 0 });
    // The keys may be what has ended it.
    const keys = run === 0 ? (latest.current.story.parameters.keys ?? []) : [];
    const started = new StoryApp({ inline, depth, colors: latest.current.colors, reducedMotion, keys, onFrame, onEnd });
    setApp(started);
    const stopListening = onStrayError(latest.current.story.id, started.fail);
    return () => {
      stopListening();
      started.stop();
    };
  }, [inline, depth, hasColors, reducedMotion, run, report, latest]);

  useEffect(
    () =>
      app?.show(
        <StoryFrame ref={content} theme={theme} isInline={inline} onLeave={(step) => latest.current.onLeave(step)}>
          <story.View args={args} />
        </StoryFrame>,
      ),
    [app, story, args, theme, inline, latest],
  );

  const bounds = dimensions(size, story);
  const measures = [...new Set([size, window ? format(window) : size])];
  const lack = report === undefined && window && frame ? shortage(story, window, frame) : undefined;
  const cost = frame && width >= 60 ? [`${frame.renderTime.toFixed(1)} ms`, `${frame.bytes} B`] : [];
  const facts = [theme.id, ...measures, ...(depth === 'truecolor' ? [] : [`colours: ${depth}`]), ...cost];
  return (
    <Panel
      title={`${subjectOf(story)} · ${story.name}`}
      footer={
        lack ? (
          <Text>
            <Text color={lack === CUT_OFF ? 'warning' : undefined}>
              {lack}: {width >= 60 ? 'f for the full window' : 'press f'}
            </Text>{' '}
            · {(width >= 60 ? measures : measures.slice(-1)).join(' · ')}
          </Text>
        ) : (
          facts.join(' · ')
        )
      }
      display={isHidden ? 'none' : 'flex'}
      paddingX={story.wantedSize.columns > width - 4 ? 0 : 1}
      flexGrow={1}
      flexBasis={0}
      minHeight={3}
    >
      {report !== undefined ? (
        <ScrollView flexGrow={1}>
          <Text color="error" bold>
            This story has thrown an error.
          </Text>
          <Text>{report}</Text>
        </ScrollView>
      ) : (
        app && (
          <KeymapProvider keymap={KEYMAP}>
            <Terminal
              key={app.key}
              id="stage"
              aria-label="Story"
              focusable="click"
              screen={app.screen}
              onInput={app.send}
              onResize={({ columns, rows }) => {
                // The emulator has two columns even where one shows.
                const next = { columns: Math.min(columns, bounds.maxWidth ?? columns), rows };
                setWindow(next);
                app.resize(next);
              }}
              onRelease={() => onLeave(-1)}
              flexBasis={0}
              {...bounds}
            />
          </KeymapProvider>
        )
      )}
    </Panel>
  );
}
