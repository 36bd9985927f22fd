const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** A new value in which each part that equals the old one's is the old one's, so that its view is not rendered again. */
export function reuse<Value>(old: unknown, value: Value): Value {
  if (old === value || !isObject(old) || !isObject(value) || Array.isArray(old) !== Array.isArray(value)) return value;
  const result = (Array.isArray(value) ? [] : {}) as Record<string, unknown>;
  const keys = Object.keys(value);
  let isSame = keys.length === Object.keys(old).length;
  for (const key of keys) {
    result[key] = reuse(old[key], value[key]);
    isSame &&= result[key] === old[key] && key in old;
  }
  return (isSame ? old : result) as Value;
}
