import { type ReactNode, useEffect, useState } from 'react';
import { Box, type ColorDepth, type RenderMetrics, Text, useLatest } from 'tessera-tui';
import { Panel, ScrollView } from 'tessera-tui/components';
import { Terminal } from 'tessera-tui/terminal';
import { type Theme, ThemeProvider } from 'tessera-tui/theme';
import type { Args, Story } from './stories.js';
import { StoryApp } from './story-app.js';

/** `fit` is all the room that there is, and `story` the size in the story's parameters. */
export const SIZES = ['fit', 'story', '40×10', '20×5', '1×1'];

export interface StageProps {
  readonly story: Story;
  readonly args: Args;
  readonly theme: Theme;
  readonly size: string;
  readonly depth: ColorDepth;
  onLeave(): void;
}

function dimensions(size: string, { parameters }: Story): { width: number; height: number } | { flexGrow: 1 } {
  if (size === 'fit') return { flexGrow: 1 };
  const [width, height] = size === 'story' ? [parameters.columns, parameters.rows] : size.split('×').map(Number);
  return { width, height };
}

/** The live story, and what its last frame cost. */
export function Stage({ story, args, theme, size, depth, onLeave }: StageProps): ReactNode {
  const leave = useLatest(onLeave);
  const [app, setApp] = useState<StoryApp>();
  const [metrics, setMetrics] = useState<RenderMetrics>();
  const [crash, setCrash] = useState<{ report: string; story: Story; args: Args }>();
  const [run, setRun] = useState(0);
  // New code or new args deserve a new try.
  const report = crash?.story === story && crash.args === args ? crash.report : undefined;
  const latest = useLatest({ story, args });
  const inline = story.parameters.inline ?? false;

  useEffect(() => {
    if (report !== undefined) return undefined;
    const onEnd = (text: string | undefined): void => {
      leave.current();
      if (text === undefined) setRun(run + 1);
      else setCrash({ report: text, ...latest.current });
    };
    const started = new StoryApp({ inline, depth, onFrame: setMetrics, onEnd });
    setApp(started);
    return () => started.stop();
  }, [inline, depth, run, report, leave, latest]);

  useEffect(
    () =>
      app?.show(
        <ThemeProvider theme={theme} fill>
          <story.View args={args} />
        </ThemeProvider>,
      ),
    [app, story, args, theme],
  );

  const cost = metrics && `${metrics.renderTime.toFixed(2)} ms · ${metrics.bytes} B`;
  return (
    <Panel
      title={`${story.title} · ${story.name}`}
      footer={[theme.id, size, depth, cost].filter(Boolean).join(' · ')}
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
        <Box flexDirection="column" flexGrow={1}>
          {app && (
            <Terminal
              key={app.key}
              id="stage"
              screen={app.screen}
              onInput={app.send}
              onResize={app.resize}
              onRelease={onLeave}
              flexShrink={0}
              {...dimensions(size, story)}
            />
          )}
        </Box>
      )}
    </Panel>
  );
}
