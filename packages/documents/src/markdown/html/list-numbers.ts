import { type HtmlElement, isElement } from './tree.js';

const ROMAN = { m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 };

function roman(number: number): string {
  const [digits, worth] = Object.entries(ROMAN).find(([, each]) => each <= number) ?? [];
  return worth ? digits + roman(number - worth) : '';
}

const letters = (number: number): string =>
  number > 0 ? letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26)) : '';

function written(number: number, type = '1'): string {
  if (!/^[ai]$/i.test(type) || number < 1 || number > 3999) return `${number}.`;
  const text = /a/i.test(type) ? letters(number) : roman(number);
  return `${/[AI]/.test(type) ? text.toUpperCase() : text}.`;
}

/** What stands before each `li` of an `ol`, by its `start`, `reversed` and `type`, and their `value`. */
export function listNumbers({ attributes, children }: HtmlElement): string[] {
  const items = children.filter(isElement).filter(({ name }) => name === 'li');
  const step = attributes.has('reversed') ? -1 : 1;
  const given = (text: string | undefined): number | undefined =>
    /^\s*-?\d/.test(text ?? '') ? Number.parseInt(text ?? '', 10) : undefined;
  let next = given(attributes.get('start')) ?? (step > 0 ? 1 : items.length);
  return items.map((item) => {
    const number = given(item.attributes.get('value')) ?? next;
    next = number + step;
    return written(number, attributes.get('type'));
  });
}
