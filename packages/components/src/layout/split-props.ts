import type { ContainerStyle } from '@tessera/react';

const CONTAINER_PROP =
  /^(flex(Direction|Wrap)$|justifyContent$|align(Items|Content)$|(g|columnG|rowG)ap$|padding|overflow|scroll(Top|Left)$|stickToEnd$|contentOffset|onScroll$)/;

/** For a widget whose children are not in its root: the props that arrange the children, and all the others. */
export function splitProps<Props extends ContainerStyle>(props: Props): [inner: ContainerStyle, outer: Props] {
  const inner: Record<string, unknown> = {};
  const outer: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) (CONTAINER_PROP.test(name) ? inner : outer)[name] = value;
  return [inner, outer as Props];
}
