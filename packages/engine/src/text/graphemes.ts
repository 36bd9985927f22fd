/** `Intl.Segmenter` is quadratic on Node 20, so it is only given this much at a time. */
const WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** Splits text into the characters that a person sees, in time linear in its length. */
export function splitGraphemes(text: string): string[] {
  if (!/[^\0-\x0c\x0e-\u02ff]/.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  const result: string[] = [];
  for (let start = 0; start < text.length; ) {
    const parts = Array.from(segmenter.segment(text.slice(start, start + WINDOW)), ({ segment }) => segment);
    // The window's edge may have cut the last one, and half a surrogate pair may have cut the one before it short.
    if (start + WINDOW < text.length) parts.length = Math.max(1, parts.length - 2);
    for (const part of parts) start += part.length;
    result.push(...parts);
  }
  return result;
}
