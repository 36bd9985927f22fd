// Rezi has no React. Its view is a function of the state, so `h` builds a node at once, and `memo` reuses the last one.
import { type Kit, page, type ScrollProps, type TextProps } from '../kit.js';
import { SCENES } from '../scenes.js';
import { loadPeer } from './load-peer.js';

interface Node {
  readonly kind: string;
  readonly text: string;
  readonly props: object;
}

type Container = (props: object, children: Node[]) => Node;
type Props = Readonly<Record<string, unknown>>;
type View = (props: Props, children: unknown[]) => unknown;

interface Core {
  rgb(...channels: number[]): unknown;
  ui: Record<'row' | 'column' | 'box', Container> & {
    text(text: string, props: object): Node;
    virtualList(props: object): Node;
  };
}

interface Backend {
  createNodeApp(options: { initialState: number; config: object }): {
    keys(bindings: Record<string, () => void>): void;
    update(change: (step: number) => number): void;
    view(view: (step: number) => unknown): void;
    run(): Promise<void>;
  };
}

const { rgb, ui } = await loadPeer<Core>('@rezi-ui/core');
const { createNodeApp } = await loadPeer<Backend>('@rezi-ui/node');

const styles: Record<string, object> = {};
function styleOf(color: string): object {
  styles[color] ??= { fg: rgb(...Buffer.from(color.slice(1), 'hex')) };
  return styles[color];
}

function memo(view: View): View {
  const last = new Map<unknown, { props: Props; node: unknown }>();
  return (props, children) => {
    const old = last.get(props.key);
    if (old && Object.keys(props).every((name) => props[name] === old.props[name])) return old.node;
    const node = view(props, children);
    last.set(props.key, { props, node });
    return node;
  };
}

const wrapped = (node: Node): Node => (node.kind === 'text' ? ui.text(node.text, { ...node.props, wrap: true }) : node);

/** Only text within a border pays for wrapping. */
function Box({ key, flexDirection, borderStyle, width, height, flexGrow }: Props, children: Node[]): Node {
  const props = { key: key?.toString(), width, height, flex: flexGrow, gap: 0 };
  if (borderStyle) return ui.box({ ...props, border: borderStyle }, children.map(wrapped));
  return (flexDirection === 'row' ? ui.row : ui.column)({ ...props, items: 'stretch' }, children);
}

const Text = ({ key, color }: TextProps, pieces: string[]): Node =>
  ui.text(pieces.join(''), { key: key?.toString(), style: color && styleOf(color) });

/** Rezi's `richText` cannot wrap, so a span loses its colour. */
const Span = (_props: TextProps, [text]: string[]): string => text;

/** A new `scrollY` alone does not move a column. Rezi's manual says to use `virtualList`, which has less to do. */
const Scroll = ({ height, top }: ScrollProps, items: Node[]): Node =>
  ui.column({ height }, [
    ui.virtualList({
      id: 'rows',
      items,
      itemHeight: 1,
      renderItem: (row: Node) => row,
      ensureVisibleIndex: top + height - 1,
      focusConfig: { indicator: 'none' },
    }),
  ]);

const h = (view: View, props: Props | null, ...children: unknown[]): unknown => view(props ?? {}, children.flat());
const kit = { h, memo, Box, Text, Span, Scroll } as Kit;
const Scene = SCENES[process.argv[2]].create(kit);

const config = { executionMode: 'inline', fpsCap: 60, drawlistValidateParams: false };
const app = createNodeApp({ initialState: 0, config });
app.keys({ n: () => app.update((step) => step + 1) });
app.view((step) => page(kit, Scene, step));
await app.run();
