import type { TreeLookProps } from './tree-view.js';
import type { TreeBehaviorProps } from './use-tree.js';

/** Of the props that `Tree` and `FileTree` share, those for `TreeView` and those for the root. */
export function splitTreeProps<Props extends TreeLookProps & TreeBehaviorProps>(props: Props) {
  const { exclusive, activateOnClick, wrapAround, rowGap, ...others } = props;
  const { guides, guideGradient, arrows, mark, scrollbar, empty, hover, ...rest } = others;
  return {
    look: { guides, guideGradient, arrows, mark, scrollbar, empty, hover },
    rest,
  };
}
