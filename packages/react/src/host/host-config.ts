import { channel } from 'node:diagnostics_channel';
import {
  insertChild,
  isOwnText,
  type NodeKind,
  type NodeProps,
  nestingError,
  removeChild,
  scheduleMicrotask,
  setProps,
  setSuppressed,
  setText,
  type Tree,
  TreeNode,
} from '@tessera/engine';
import { createContext, version } from 'react';
import { elementOf } from '../element/node-element.js';
import { ADAPTED_BOX, ADAPTED_TEXT, BOX, GROUP, PORTAL, STATIC, TEXT } from './element-types.js';

/**
 * When Fast Refresh remounts a component in a render that suspends, React names nodes that it has already removed.
 * `tessera dev` restarts the app then.
 */
const strayChannel = channel('tessera:stray-node');

function insertBefore(parent: TreeNode, child: TreeNode, before: TreeNode): void {
  if (before.parent !== parent) strayChannel.publish({});
  insertChild(parent, child, before);
}

function remove(parent: TreeNode, child: TreeNode): void {
  if (child.parent === parent) removeChild(parent, child);
  else strayChannel.publish({});
}

/** What React knows an app as. */
export interface Container {
  readonly tree: Tree;
  /** React begins to render it. */
  readonly rendering?: () => void;
  committed(): void;
}

interface HostContext {
  readonly inText: boolean;
  /** The boxes around it, up to the nearest element that is laid out on its own. */
  readonly depth: number;
  /** The context in a box that is in this one. */
  inner: HostContext | undefined;
}

const AT_TOP: HostContext = { inText: false, depth: 0, inner: undefined };
const IN_TEXT: HostContext = { inText: true, depth: 0, inner: undefined };
/**
 * The layout has a lower limit, for the boxes that show. This one stops a tree that would overflow React's own stack
 * before it is laid out, and a component that renders itself without end.
 */
const MAX_RENDERED_NESTING = 1000;
const NO_PROPS: NodeProps = {};

// The values of `react-reconciler/constants`, which would take longer to load than to state.
const NO_PRIORITY = 0;
export const DISCRETE_PRIORITY = 2;
const DEFAULT_PRIORITY = 32;

/** The priority of the updates that are being made. React's own work is not re-entrant, so one serves all apps. */
export const updates = { priority: NO_PRIORITY };

const isText = (type: string): boolean => type === TEXT || type === ADAPTED_TEXT;

function contextInside(parent: HostContext, type: string): HostContext {
  if (isText(type)) return IN_TEXT;
  if (type !== BOX && type !== ADAPTED_BOX) return type === GROUP ? parent : AT_TOP;
  if (parent.depth === MAX_RENDERED_NESTING) throw nestingError();
  parent.inner ??= { inText: false, depth: parent.depth + 1, inner: undefined };
  return parent.inner;
}

function kindOf(type: string, { inText }: HostContext, { root }: Tree): NodeKind {
  if (isText(type)) return inText ? 'span' : 'text';
  if (type === BOX || type === ADAPTED_BOX) {
    if (inText)
      throw new Error(
        root.rules?.describeMisuse(undefined) ??
          '<Box> cannot be inside <Text>. Put the <Text> inside the <Box> instead.',
      );
    return 'box';
  }
  if (type === GROUP) return 'group';
  if (type === PORTAL) return 'portal';
  if (type === STATIC) return 'static';
  throw new Error(`<${type}> is not an element of the terminal. Use <Box> for layout and <Text> for text.`);
}

/** What React asks on its way down a tree. */
function createContexts(): object {
  // React does not say whose element it asks about, but it always starts from the root of the app that it renders.
  let omitsUnspoken = false;
  return {
    getRootHostContext(container: Container): HostContext {
      container.rendering?.();
      omitsUnspoken = container.tree.root.rules?.omitsUnspoken ?? false;
      return AT_TOP;
    },
    getChildHostContext: contextInside,
    /** A yes has React leave the children alone. */
    shouldSetTextContent: (type: string, props: NodeProps): boolean =>
      isText(type)
        ? isOwnText(props.children)
        : omitsUnspoken && type === ADAPTED_BOX && Boolean(props['aria-hidden'] || props['aria-label']),
  };
}

const nothing = (): void => {};
const never = (): boolean => false;
const none = (): null => null;

/** A terminal has no view transitions: the update is committed in one step. */
const viewTransitions = {
  startViewTransition(
    _state: unknown,
    _container: unknown,
    _types: unknown,
    mutate: () => void,
    layOut: () => void,
    _afterMutation: unknown,
    spawn: () => void,
  ): null {
    mutate();
    layOut();
    spawn();
    return null;
  },
  createViewTransitionInstance: (name: string) => ({ name }),
  suspendOnActiveViewTransition: nothing,
  stopViewTransition: nothing,
  addViewTransitionFinishedListener: (_transition: unknown, callback: () => void) => callback(),
  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
  measureInstance: none,
  wasInstanceInViewport: never,
  hasInstanceChanged: never,
  hasInstanceAffectedParent: never,
};

/** Nothing in a terminal has to load before it can be shown, and a Fragment's ref has no methods. */
const unusedFeatures = {
  maySuspendCommit: never,
  maySuspendCommitOnUpdate: never,
  maySuspendCommitInSyncRender: never,
  preloadInstance: () => true,
  startSuspendingCommit: none,
  suspendInstance: nothing,
  waitForCommitToBeReady: none,
  getSuspendedCommitReason: none,
  createFragmentInstance: () => ({}),
  updateFragmentInstanceFiber: nothing,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,
  resetFormInstance: nothing,
  preparePortalMount: nothing,
  detachDeletedInstance: nothing,
  requestPostPaintCallback: nothing,
  trackSchedulerEvent: nothing,
  resolveEventType: none,
  resolveEventTimeStamp: () => -1.1,
  shouldAttemptEagerTransition: never,
  getInstanceFromNode: none,
  bindToConsole: (method: 'log', args: unknown[]) => () => console[method](...args),
  NotPendingTransition: null,
};

export const createHostConfig = (isPrimaryRenderer: boolean): object => ({
  ...viewTransitions,
  ...unusedFeatures,
  HostTransitionContext: createContext(null),
  rendererPackageName: 'tessera-tui',
  rendererVersion: version,
  isPrimaryRenderer,
  supportsMutation: true,
  supportsMicrotasks: true,
  scheduleMicrotask: scheduleMicrotask,
  // React only uses this to hold back loaded content for 300 ms, lest a page jump about. Here it shows at once.
  scheduleTimeout: (callback: () => void) => setImmediate(callback),
  cancelTimeout: clearImmediate,
  noTimeout: -1,

  getCurrentUpdatePriority: () => updates.priority,
  setCurrentUpdatePriority(priority: number): void {
    updates.priority = priority;
  },
  resolveUpdatePriority: () => updates.priority || DEFAULT_PRIORITY,

  ...createContexts(),
  getPublicInstance: elementOf,
  createInstance(type: string, props: NodeProps, { tree }: Container, context: HostContext, fiber: unknown): TreeNode {
    const rules = type === ADAPTED_BOX || type === ADAPTED_TEXT ? tree.root.rules : undefined;
    const node = new TreeNode(tree, kindOf(type, context, tree), props, rules);
    node.origin = fiber;
    if (rules !== undefined) node.style = node.props = rules.adaptProps(node, props);
    return node;
  },
  createTextInstance(text: string, { tree }: Container, context: HostContext): TreeNode {
    if (!context.inText) {
      throw new Error(
        tree.root.rules?.describeMisuse(text) ??
          `The text ${JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text)} must be inside a <Text>.`,
      );
    }
    const node = new TreeNode(tree, 'string', NO_PROPS);
    node.value = text;
    return node;
  },
  finalizeInitialChildren: never,

  prepareForCommit: none,
  resetAfterCommit: (container: Container) => container.committed(),
  appendInitialChild: insertChild,
  appendChild: insertChild,
  insertBefore,
  removeChild: remove,
  appendChildToContainer: ({ tree }: Container, child: TreeNode) => insertChild(tree.root, child),
  insertInContainerBefore: ({ tree }: Container, child: TreeNode, before: TreeNode) =>
    insertBefore(tree.root, child, before),
  removeChildFromContainer: ({ tree }: Container, child: TreeNode) => remove(tree.root, child),
  clearContainer: nothing,
  commitUpdate: (node: TreeNode, _type: string, _old: NodeProps, props: NodeProps) =>
    setProps(node, node.rules === undefined ? props : node.rules.adaptProps(node, props)),
  commitTextUpdate: (node: TreeNode, _old: string, text: string) => setText(node, text),
  // A text reads its own string from its props, which `commitUpdate` replaces.
  resetTextContent: nothing,
  hideInstance: (node: TreeNode) => setSuppressed(node, true),
  hideTextInstance: (node: TreeNode) => setSuppressed(node, true),
  unhideInstance: (node: TreeNode) => setSuppressed(node, false),
  unhideTextInstance: (node: TreeNode) => setSuppressed(node, false),
});
