import { useInsertionEffect, useRef } from 'react';

/**
 * Notes the rules that stay the same from one render of the form to the next, as a constant or a `useCallback` does.
 * When such a rule is replaced it has really changed, which cannot be said of one that is written in place.
 * `render` is any object that is new at each render of the form.
 */
export function useSteadyRules(
  store: { readonly steadyRules: WeakSet<object>; readonly isValidating: boolean },
  render: object,
  rules: readonly (object | undefined)[],
): void {
  const last = useRef({ render, rules });
  useInsertionEffect(() => {
    // Renders during a check do not count. A rule that depends on what it sets itself would be asked without end.
    if (render !== last.current.render && !store.isValidating)
      for (const rule of rules) if (rule && last.current.rules.includes(rule)) store.steadyRules.add(rule);
    last.current = { render, rules };
  });
}
