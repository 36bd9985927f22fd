/** Selecting, scrolling and drawing all ask about the same few items. With one of these a render reads each once. */
export function memoizeByIndex<Value>(read: (index: number) => Value): (index: number) => Value {
  const known = new Map<number, Value>();
  return (index) => {
    const value = known.get(index) ?? read(index);
    known.set(index, value);
    return value;
  };
}
