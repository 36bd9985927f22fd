import { clamp } from '@tessera/support';
import { distribute } from '../../sizing/distribute.js';

/** The size of a column or row: cells, a share of what is left such as `'2fr'`, or a percentage such as `'25%'`. */
export type GridTrack = number | `${number}fr` | `${number}%`;

/** Where a child lies, in tracks. */
export interface Placement {
  readonly column: number;
  readonly row: number;
  readonly columnSpan: number;
  readonly rowSpan: number;
}

const MAX_TRACKS = 1000;

export const trackCount = (count: number | undefined, most = MAX_TRACKS): number =>
  clamp(Math.floor(count ?? 1) || 1, 1, most);

/** A count stands for that many equal tracks. */
export function toTracks(tracks: number | readonly GridTrack[]): readonly GridTrack[] {
  if (typeof tracks === 'number') return Array<GridTrack>(trackCount(tracks)).fill('1fr');
  return tracks.length > 0 ? tracks : ['1fr'];
}

/** Gives the start and the size, in whole cells, of any run of tracks. */
export function layOutTracks(
  tracks: readonly GridTrack[],
  length: number,
  gap: number,
): (first: number, span: number) => { start: number; size: number } {
  const room = Math.max(0, length - gap * (tracks.length - 1));
  const amount = (track: GridTrack): number => Math.max(0, Number.parseFloat(String(track)) || 0);
  const isShare = (track: GridTrack): boolean => String(track).endsWith('fr');
  const wanted = tracks.map((track) => {
    if (isShare(track)) return 0;
    return typeof track === 'number' ? amount(track) : (room * amount(track)) / 100;
  });
  const taken = Math.min(room, Math.round(wanted.reduce((total, size) => total + size)));
  const fixed = distribute(taken, wanted);
  const shares = tracks.map((track) => (isShare(track) ? amount(track) : 0));
  const flexible = distribute(shares.some(Boolean) ? room - taken : 0, shares);
  const starts = [0];
  for (const index of tracks.keys()) starts.push(starts[index] + fixed[index] + flexible[index] + gap);
  return (first, span) => ({ start: starts[first], size: starts[first + span] - starts[first] - gap });
}

/** Puts each child in the first free place after the one before it, so that reading order is the order of the JSX. */
export function place(spans: readonly { columnSpan?: number; rowSpan?: number }[], columns: number): Placement[] {
  const freeFrom = Array<number>(columns).fill(0);
  let [column, row] = [0, 0];
  return spans.map((wanted) => {
    const [columnSpan, rowSpan] = [trackCount(wanted.columnSpan, columns), trackCount(wanted.rowSpan)];
    while (column + columnSpan > columns || freeFrom.slice(column, column + columnSpan).some((free) => free > row)) {
      if (++column >= columns) [column, row] = [0, row + 1];
    }
    freeFrom.fill(row + rowSpan, column, column + columnSpan);
    return { column, row, columnSpan, rowSpan };
  });
}
