import { loadPackage } from '@tessera/support';
import type { ChildNode, CssSyntaxError, Node } from 'postcss';
import parsers from '../load-parsers.cjs';
import { type MediaTest, parseMedia } from './media.js';
import { isProperty } from './properties.js';
import { parseSelector, type Selector } from './selector.js';
import { decode, replaceComments, SEAM } from './syntax.js';

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
  /** `file:line:column`, for errors. */
  readonly place: string;
}

export interface Rule {
  readonly selector: Selector;
  readonly declarations: Declaration[];
  /** The `@media` rules around it. */
  readonly media: MediaTest[];
}

export interface Sheet {
  readonly rules: Rule[];
  readonly usesScheme: boolean;
}

const MAX_CHARACTERS = 1_000_000;
const ON_ROOT =
  /^(--|accent-color$|font-|text-|(color|dim-color|bold|italic|underline|strikethrough|inverse|blink|hidden|wrap|literal|white-space)$)/;
const MAX_NESTED_MEDIA = 16;

/** Runs a step, and has its error start with the place in the file. */
export function at<Result>(place: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw new Error(`${place}: ${(error as Error).message}`);
  }
}

/** Reads a stylesheet's structure. Values wait for a theme. Errors start with `file:line:column`. */
export function parseStylesheet(css: string, file: string): Sheet {
  if (css.length > MAX_CHARACTERS)
    throw new Error(`${file}: It has ${css.length} characters, and the limit is ${MAX_CHARACTERS}.`);
  const placeOf = ({ source }: Node): string => `${file}:${source?.start?.line}:${source?.start?.column}`;
  const fail = (node: Node, message: string): never => {
    throw new Error(`${placeOf(node)}: ${message}`);
  };
  const rules: Rule[] = [];

  const readDeclaration = (node: ChildNode): Declaration[] => {
    if (node.type === 'comment') return [];
    if (node.type !== 'decl') return fail(node, 'Rules cannot be nested.');
    const prop = decode(node.prop);
    const name = prop.startsWith('--') ? prop : prop.toLowerCase();
    if (!name.startsWith('--') && !isProperty(name)) fail(node, `There is no property "${name}".`);
    // postcss leaves in the comments that have no space beside them.
    const value = replaceComments(node.value, ' ').trim();
    return [{ name, value, important: Boolean(node.important), place: placeOf(node) }];
  };

  const read = (nodes: ChildNode[], media: MediaTest[]): void => {
    for (const node of nodes) {
      if (node.type === 'decl') fail(node, `"${node.prop}" is outside any rule.`);
      else if (node.type === 'rule') {
        const declarations = node.nodes.flatMap(readDeclaration);
        node.selector = replaceComments(node.selector, SEAM);
        for (const text of node.selectors) {
          const selector = at(placeOf(node), () => parseSelector(text));
          const misplaced = selector.compounds.length === 0 && declarations.find(({ name }) => !ON_ROOT.test(name));
          if (misplaced)
            throw new Error(
              `${misplaced.place}: :root is no box, so it takes only variables and what text inherits, not ${misplaced.name}.`,
            );
          rules.push({ selector, declarations, media });
        }
      } else if (node.type === 'atrule' && node.name.toLowerCase() !== 'charset') {
        if (node.name.toLowerCase() !== 'media') fail(node, `@${node.name} is not supported, only @media.`);
        if (media.length === MAX_NESTED_MEDIA) fail(node, `@media is nested more than ${MAX_NESTED_MEDIA} deep.`);
        read(node.nodes ?? [], [...media, at(placeOf(node), () => parseMedia(replaceComments(node.params, ' ')))]);
      }
    }
  };

  read(parseCss(css.replaceAll(SEAM, '\ufffd'), file), []);
  return { rules, usesScheme: /prefers-color-scheme/i.test(css) };
}

function parseCss(css: string, file: string): ChildNode[] {
  try {
    // Without this, postcss would follow a source map comment to another file.
    return loadPackage(parsers.css)(css, { map: { prev: false } }).nodes as ChildNode[];
  } catch (error) {
    const { line, column, reason, message } = error as CssSyntaxError;
    throw new Error(reason ? `${file}:${line}:${column}: ${reason}.` : `${file}: ${message}`);
  }
}
