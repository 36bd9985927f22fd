const NAMES = new Map(
  Object.entries({
    up: '↑',
    down: '↓',
    left: '←',
    right: '→',
    escape: 'Esc',
    esc: 'Esc',
    enter: 'Enter',
    return: 'Enter',
    tab: 'Tab',
    space: 'Space',
    backspace: 'Backspace',
    delete: 'Del',
    insert: 'Ins',
    home: 'Home',
    end: 'End',
    pageup: 'PgUp',
    pagedown: 'PgDn',
    ctrl: 'Ctrl',
    shift: 'Shift',
    alt: 'Alt',
    meta: 'Alt',
    super: 'Super',
    hyper: 'Hyper',
  }),
);

function formatPress(press: string): string {
  const parts = press.split(/\+(?!$)/);
  // A letter alone keeps its case, as `g` and `G` are different keys.
  const isCapital = (part: string): boolean => /^f\d+$/.test(part) || (parts.length > 1 && /^[a-z]$/.test(part));
  return parts.map((part) => NAMES.get(part.toLowerCase()) ?? (isCapital(part) ? part.toUpperCase() : part)).join('+');
}

/** A key or chord as people write it: `'ctrl+s'` gives `Ctrl+S`, and `'up'` gives `↑`. Other text stays as it is. */
export function formatKey(key: string): string {
  return key === ' ' ? 'Space' : key.trim().split(/\s+/).map(formatPress).join(' ');
}
