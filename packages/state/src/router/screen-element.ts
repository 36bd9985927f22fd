import { createElement, type JSXElementConstructor, type ReactElement } from 'react';

/** The names that `createElement` keeps from the props. */
const RESERVED = ['key', '__self', '__source', '__proto__'];

/** An element whose props are a screen's params, whatever their names. */
export function createScreenElement(component: JSXElementConstructor<never>, params: object): ReactElement {
  // React would try to attach the instance of a class to its `ref`. Such a screen reads that param with `useRouter`.
  const isClass = Boolean(component.prototype?.isReactComponent);
  const entries = Object.entries(params).filter(([name]) => !(isClass && name === 'ref'));
  const ordinary = entries.filter(([name]) => !RESERVED.includes(name));
  const element = createElement(component as JSXElementConstructor<object>, Object.fromEntries(ordinary));
  if (ordinary.length === entries.length) return element;
  // An element is frozen, and in development has hidden members, so the copy is made from its descriptors.
  const props = { value: { ...Object.fromEntries(entries), ...element.props }, enumerable: true };
  return Object.create(Object.getPrototypeOf(element), { ...Object.getOwnPropertyDescriptors(element), props });
}
