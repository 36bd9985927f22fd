/** A line of a hunk. */
export interface DiffLine {
  readonly kind: 'context' | 'removed' | 'added';
  /** One sign, or in the diff of a merge one for each parent. */
  readonly signs: string;
  readonly text: string;
  /** Its numbers in the old and the new text, where it is in them. The old text of a merge is its first parent's. */
  readonly oldNumber?: number;
  readonly newNumber?: number;
  /** Says what differs but cannot be seen. */
  readonly note?: string;
}

/** Changed lines that lie close together, with those around them. */
export interface DiffHunk {
  readonly header: string;
  readonly lines: readonly DiffLine[];
}

/** A line outside the hunks: of a commit's heading, its fields or its message, or else one that shows as it is. */
export interface PassageLine {
  readonly kind: 'commit' | 'field' | 'subject' | 'message' | 'text';
  readonly text: string;
  /** The same with the colours that it came in, if it had any. */
  readonly colored?: string;
}

/** Lines that are not a hunk. */
export interface Passage {
  readonly header?: undefined;
  readonly lines: readonly PassageLine[];
}

/** The changes to one file, or the text between two files. */
export interface DiffSection {
  /** The file's name, or both if it was renamed. Text, and the changes between two texts, have none. */
  readonly title: string;
  readonly note: string;
  readonly hunks: readonly (DiffHunk | Passage)[];
}
