import type { Accessibility, Identity, ItemStyle, ParagraphStyle, TextStyle } from '@tessera/engine';
import type { ExoticComponent, ReactNode, Ref } from 'react';
import type { DOMElement } from '../element/dom-element.js';
import type { MouseHandlers } from '../element/handlers.js';
import { TEXT } from '../host/element-types.js';

/** The props of `Text`. Those for size and place only count on the outermost of nested ones. */
export interface TextProps extends TextStyle, ParagraphStyle, ItemStyle, Accessibility, Identity, MouseHandlers {
  readonly ref?: Ref<DOMElement>;
  readonly children?: ReactNode;
}

/** Styled text, which wraps to its width. It holds strings and other `Text`s. */
export const Text = TEXT as unknown as ExoticComponent<TextProps>;
