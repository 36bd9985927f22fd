import type { ColorDepth } from '@tessera/react';
import chalk from 'chalk';
import {
  cellLayout,
  degrade,
  forEachRow,
  type Grid,
  NO_PEN,
  painterOf,
  penChange,
  spokenText,
  type Tree,
  type TreeNode,
} from '../core.js';
import { breakLines } from '../text/break-lines.js';
import { wrappedLines } from '../text/coded-lines.js';
import { codesInLink, readCoded, STRING } from '../text/coded-text.js';
import { type Codes, joinPieces, NO_CODES, splitSequence, withCode } from '../text/codes.js';
import { gather } from '../text/gather.js';
import { withoutTabs } from '../text/tabs.js';

const { ATTRS, BG, BLANK, CELL, FG, LINK_SHIFT, SHOWN, STYLE } = cellLayout;

/** The colours that chalk has found the process to have. */
export const chalkDepth = (): ColorDepth => (['none', '16', '256', 'truecolor'] as const)[chalk.level];

/** A way of turning the whole app, or what a `Static` has finished, into lines. */
export interface LineSource {
  frame(tree: Tree): string[];
  finished(sheet: TreeNode): string[];
}

/** The codes of a cell. Only widgets paint colours and attributes. Ink's elements paint the codes themselves. */
function codesOf({ glyphs }: Tree, fg: number, bg: number, attrs: number): Codes {
  const link = glyphs.link(attrs >> LINK_SHIFT);
  const own = codesInLink(link);
  const depth = chalkDepth();
  if (depth === 'none' || (own && bg === 0)) return own ?? NO_CODES;
  const pen = { fg: degrade(fg, depth), bg: degrade(bg, depth), attrs: attrs & STYLE, link: '' };
  const sequence = penChange(NO_PEN, pen).replace(/4:\d/, '4');
  const codes = [...(sequence ? splitSequence(sequence) : []), ...(own ?? (link ? [`\x1b]8;;${link}\x07`] : []))];
  return codes.reduce(withCode, NO_CODES);
}

/** Past `width`, Ink has no cells but those that something has been written to. */
function rowText(tree: Tree, grid: Grid, y: number, width: number): string {
  const { cells } = grid;
  const pieces: { codes: Codes; text: string }[] = [{ codes: NO_CODES, text: '' }];
  let [fg, bg, attrs] = [0, 0, 0];
  for (let x = 0, at = grid.offset(y); x < grid.used[y]; x++, at += CELL) {
    if (x >= width && cells[at] === BLANK && cells[at + ATTRS] === 0 && cells[at + BG] === 0) continue;
    if (cells[at + FG] !== fg || cells[at + BG] !== bg || (cells[at + ATTRS] & SHOWN) !== attrs) {
      [fg, bg, attrs] = [cells[at + FG], cells[at + BG], cells[at + ATTRS] & SHOWN];
      pieces.push({ codes: codesOf(tree, fg, bg, attrs), text: '' });
    }
    pieces[pieces.length - 1].text += tree.glyphs.text(cells[at]);
  }
  return joinPieces(pieces).trimEnd();
}

const SPARE_COLUMNS = 16;
const MOST_COLUMNS = 100_000;

/** A wide border, or a transform's output in a box that clips, reaches further than the layout knows. */
function linesOf(nodes: TreeNode[], height: number, spare = SPARE_COLUMNS): string[] {
  const [{ tree, width }] = nodes;
  const lines: string[] = [];
  const columns = Math.min(Math.ceil(Math.max(width, ...nodes.map(({ inkRight }) => inkRight))) + spare, MOST_COLUMNS);
  let isCut = false;
  const read = (grid: Grid, y: number): void => {
    isCut ||= grid.used[y] === columns;
    lines.push(rowText(tree, grid, y, width));
  };
  if (tree.glyphs.full) tree.glyphs.clear();
  forEachRow(tree, painterOf(...nodes), 0, height, read, columns);
  return isCut && columns < MOST_COLUMNS ? linesOf(nodes, height, 8 * spare) : lines;
}

/** Where Yoga has left the root a fraction of a row, Ink writes a whole one. */
const frameHeight = ({ height, root }: Tree): number =>
  Math.max(height, Math.ceil(root.yoga?.getComputedHeight() || 0));

export const paintedWithCodes: LineSource = {
  frame: (tree) => linesOf([tree.root, ...tree.layers], frameHeight(tree)),
  finished: (sheet) => linesOf([sheet], sheet.height),
};

function spokenSpan(node: TreeNode): string {
  const { 'aria-hidden': isHidden, 'aria-label': label } = node.props;
  return isHidden ? '' : label || gather(node, spokenSpan);
}

function speak(node: TreeNode, outerRole?: string): string {
  const { 'aria-hidden': isHidden, 'aria-label': label, 'aria-role': role, 'aria-state': state } = node.props;
  if (node.hidden || isHidden) return '';
  if (!node.rules) return node.kind === 'portal' ? '' : spokenText.finished(node).join('\n');
  if (node.kind === 'text') return withoutTabs(spokenSpan(node));
  const direction = node.kind === 'root' ? 'column' : (node.props.flexDirection ?? 'row');
  const parts = node.children.map((child) => (child.props.isFinished ? '' : speak(child, role))).filter(Boolean);
  if (direction.endsWith('reverse')) parts.reverse();
  const states = Object.entries(state ?? {}).flatMap(([name, holds]) => (holds ? [name] : []));
  return [
    role && role !== outerRole ? `${role}: ` : '',
    states.length > 0 ? `(${states.join(', ')}) ` : '',
    label || parts.join(direction.startsWith('row') ? ' ' : '\n'),
  ].join('');
}

const split = (text: string): string[] => (text === '' ? [] : text.split('\n'));

/** For a screen reader: roles, states and text, in reading order. */
export const spoken: LineSource = {
  frame: (tree) => [...split(speak(tree.root)), ...tree.layers.flatMap(spokenText.finished)],
  finished: (sheet) => split(speak(sheet.stack[0])),
};

/** Lines as text in which each is ended. */
export const terminated = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');

/** A screen reader's lines, wrapped so that it is known how many rows they take. */
export function wrapSpoken(lines: string[], tree: Tree): string[] {
  const { columns } = tree.size;
  return lines.flatMap((line) => {
    const text = readCoded(line, STRING, tree);
    return wrappedLines(text, breakLines(text.shaped.units, columns, true), columns).map(joinPieces);
  });
}
