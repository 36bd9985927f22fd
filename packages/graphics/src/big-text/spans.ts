import { stripControls, type TextStyle } from '@tessera/react';
import { Children, isValidElement, type ReactNode } from 'react';

/** A run of text in one style. */
export interface Span {
  readonly text: string;
  readonly style: TextStyle;
}

const STYLE_PROPS = ['color', 'backgroundColor', 'bold', 'dimColor', 'inverse', 'blink'] as const;

/** The lines of some strings and the `Text`s among them. Neighbours in one element make one span. */
export function readSpans(children: ReactNode): Span[][] {
  const lines: Span[][] = [[]];
  const add = (text: string, style: TextStyle): void => {
    const line = lines[lines.length - 1];
    const before = line.at(-1)?.style === style ? line.pop()?.text : '';
    line.push({ text: before + stripControls(text.replaceAll('\t', ' ')), style });
  };
  const visit = (nodes: ReactNode, style: TextStyle): void => {
    for (const node of Children.toArray(nodes)) {
      if (isValidElement<TextStyle & { children?: ReactNode }>(node)) {
        const own = STYLE_PROPS.filter((name) => node.props[name] !== undefined).map((name) => [
          name,
          node.props[name],
        ]);
        visit(node.props.children, own.length > 0 ? { ...style, ...Object.fromEntries(own) } : style);
        continue;
      }
      for (const [index, text] of String(node).split(/\r?\n/).entries()) {
        if (index > 0) lines.push([]);
        add(text, style);
      }
    }
  };
  visit(children, {});
  return lines;
}
