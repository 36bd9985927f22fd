import {
  type AskRewrap,
  PlainScreen,
  paintedLines,
  type Screen,
  type Sink,
  SwitchableScreen,
  spokenText,
  TranscriptScreen,
  type Tree,
  writeIfOpen,
} from '@tessera/engine';
import type { Settings } from './options.js';

/** @param awaitsKeys Whether someone at a terminal is being asked for keys, and so has to see the question. */
export function createScreen(
  tree: Tree,
  settings: Settings,
  sink: Sink,
  awaitsKeys: () => boolean,
  askRewrap: AskRewrap,
): Screen {
  const { capabilities, stderr } = settings;
  const painted = paintedLines(capabilities);
  switch (settings.screen) {
    case 'alternate':
    case 'inline':
      return new SwitchableScreen(tree, capabilities, sink, askRewrap);
    case 'reader':
      return new TranscriptScreen(tree, spokenText, sink, () => true);
    case 'teletype':
      return new TranscriptScreen(tree, painted, sink, awaitsKeys);
    case 'debug':
      return new PlainScreen(tree, settings.isScreenReaderEnabled ? spokenText : painted, sink, { everyFrame: true });
    case 'plain': {
      const isRedirected = settings.interactive === undefined && stderr.isTTY;
      const prompt = isRedirected
        ? new TranscriptScreen(tree, painted, (text) => writeIfOpen(stderr, text), awaitsKeys)
        : undefined;
      return new PlainScreen(tree, painted, sink, { prompt });
    }
  }
}
