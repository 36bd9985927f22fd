import { findCommand } from '@tessera/support';
import type { Environment, internal } from 'tessera-tui';
import type { Finding } from './finding.js';

type Inspection = Awaited<ReturnType<typeof internal.inspectTerminal>>;
type Identity = Inspection['identity'];

const NO_TERMINAL = 'the output is no terminal that draws frames';
const CONTACTS = { answered: 'it answers no name', silent: 'it does not answer', 'not asked': 'it could not be asked' };

const nameOf = ({ profile, version }: Identity): string => (version ? `${profile.name} ${version}` : profile.name);

function identityFinding({ identity, answers, contact }: Inspection): Finding {
  return {
    value: nameOf(identity),
    reason: answers.identity ? identity.evidence : `${identity.evidence}; ${CONTACTS[contact]}`,
  };
}

function terminal(inspection: Inspection): Finding {
  const { identity, tmux } = inspection;
  if (!identity.profile.isMultiplexer) return identityFinding(inspection);
  if (tmux) return { value: nameOf(tmux.outer), reason: `by tmux's word: ${tmux.outer.evidence}` };
  return { value: 'unknown', reason: `it is hidden behind ${identity.profile.name}` };
}

function colors({ capabilities: { colorDepth }, colorReason, identity: { profile } }: Inspection): Finding {
  // The first frame does not wait for an answer, so colours go by the environment alone.
  const hasMore = profile.colors === 'truecolor' && colorReason.startsWith('TERM=') && colorDepth !== 'truecolor';
  return {
    value: colorDepth,
    reason: colorReason + (hasMore ? `; ${profile.name} has more: set COLORTERM=truecolor` : ''),
  };
}

function keyboard({ capabilities, answers, contact, identity, tmux }: Inspection): Finding {
  if (!capabilities.keyboardProtocols)
    return { value: 'legacy', reason: `${identity.profile.name} may misread the request for more` };
  if (answers.hasKittyKeyboard) return { value: 'kitty', reason: 'the terminal reports it' };
  if (answers.hasModifyOtherKeys) return { value: 'modifyOtherKeys', reason: 'the terminal reports it' };
  if (tmux?.hasExtendedKeys) return { value: 'modifyOtherKeys', reason: 'tmux has extended-keys on' };
  if (tmux) return { value: 'legacy', reason: 'tmux needs `set -g extended-keys on`' };
  const advice = 'press Shift+Enter in `tessera doctor --keys`';
  if (contact === 'answered')
    return { value: 'legacy or modifyOtherKeys', reason: `it reports neither protocol; ${advice}` };
  return { value: 'unknown', reason: `${CONTACTS[contact]}; ${advice}` };
}

function pictures({
  pictures: { protocol, reason },
  answers: { cellSize, sixelColors, sixelSize },
}: Inspection): Finding {
  const details = [
    cellSize && `cells of ${cellSize.width}×${cellSize.height} pixels`,
    protocol === 'sixel' && sixelColors && `${sixelColors} colours`,
    protocol === 'sixel' && sixelSize && `up to ${sixelSize.width}×${sixelSize.height} pixels`,
  ];
  return { value: protocol, reason: [reason, ...details].filter(Boolean).join('; ') };
}

function clipboard(
  { identity: { profile }, capabilities, tmux, clipboardCommands }: Inspection,
  env: Environment,
  drawsFrames: boolean,
): Finding {
  const command = capabilities.isRemote ? undefined : clipboardCommands.find((name) => findCommand(name, { env }));
  let obstacle: string | undefined;
  if (!drawsFrames) obstacle = NO_TERMINAL;
  else if (profile.clipboard === 'none') obstacle = `${profile.name} has no OSC 52`;
  else if (tmux && !tmux.setsClipboard) obstacle = 'tmux needs `set -g set-clipboard on` for OSC 52';
  const ofCommand = capabilities.isRemote ? 'over ssh no program is used' : 'no clipboard program was found';
  return {
    value: [!obstacle && 'OSC 52', command].filter(Boolean).join(' and ') || 'none',
    reason: `${obstacle ?? 'the terminal may have to be told to allow OSC 52'}; ${command ? `${command} is on the PATH` : ofCommand}`,
  };
}

function links(
  { capabilities, identity }: Inspection,
  { FORCE_HYPERLINK }: Environment,
  drawsFrames: boolean,
): Finding {
  const value = capabilities.links ? 'OSC 8' : 'none';
  if (FORCE_HYPERLINK) return { value, reason: `FORCE_HYPERLINK=${FORCE_HYPERLINK}` };
  if (capabilities.links) return { value, reason: 'a terminal without them shows the text alone' };
  return { value, reason: drawsFrames ? `${identity.profile.name} is known to lack them` : NO_TERMINAL };
}

function palette({ colors: { foreground, background, palette }, identity: { profile } }: Inspection): Finding {
  const hex = (color?: number): string => (color === undefined ? 'unknown' : `#${color.toString(16).padStart(6, '0')}`);
  if (background === undefined) {
    const cause =
      profile.colorQuery === 'none' ? `${profile.name} is not asked` : 'the terminal has not told its background';
    return { value: 'unknown', reason: `${cause}, so the default theme has fixed colours and no tints` };
  }
  const count = palette.filter((color) => color !== undefined).length;
  return {
    value: `${hex(foreground)} on ${hex(background)}`,
    reason: profile.colorQuery
      ? `${profile.name} is not asked for its 16 colours`
      : `it has told ${count} of its 16 colours`,
  };
}

/** What was found out about the terminal, in words. */
export function terminalFindings(
  inspection: Inspection,
  env: Environment,
  drawsFrames: boolean,
): Record<string, Finding> {
  const { name, isMultiplexer, notification } = inspection.identity.profile;
  const known = (value: string | false | undefined, otherwise: string): Finding =>
    value
      ? { value, reason: `${name} is known to have it` }
      : { value: otherwise, reason: 'the terminal is not known to have more' };
  const ifDrawing = (finding: Finding): Finding => (drawsFrames ? finding : { value: 'none', reason: NO_TERMINAL });
  return {
    terminal: terminal(inspection),
    multiplexer: isMultiplexer ? identityFinding(inspection) : { value: 'none', reason: 'nothing names one' },
    colors: colors(inspection),
    palette: ifDrawing(palette(inspection)),
    keyboard: ifDrawing(keyboard(inspection)),
    pictures: pictures(inspection),
    clipboard: clipboard(inspection, env, drawsFrames),
    links: links(inspection, env, drawsFrames),
    notifications: ifDrawing(known(notification && `OSC ${notification}`, 'the bell')),
    progress: ifDrawing(known(inspection.hasProgressBar && 'OSC 9;4', 'none')),
  };
}
