import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import { NumberInput, ScrollView, Select, Switch, TextInput } from 'tessera-tui/components';
import type { ArgType } from 'tessera-tui/testing';
import type { Args, Story } from './stories.js';

function controlFor(
  name: string,
  value: unknown,
  { options, control }: ArgType,
  onChange: (value: unknown) => void,
): ReactNode {
  if (control === false) return undefined;
  const { type = typeof value, ...bounds } = typeof control === 'string' ? { type: control } : (control ?? {});
  const common = { 'aria-label': name, onChange };
  if (options)
    return (
      <Select
        {...common}
        width={28}
        value={value ?? null}
        options={options.map((each) => ({ value: each, label: String(each) }))}
      />
    );
  if (type === 'boolean') return <Switch {...common} value={Boolean(value)} />;
  if (type === 'number' || type === 'range')
    return (
      <NumberInput
        {...common}
        width={28}
        value={(value as number) ?? null}
        step={Number.isInteger(value ?? 0) ? 1 : 0.1}
        {...bounds}
      />
    );
  return ['string', 'text', 'color'].includes(type) ? (
    <TextInput {...common} flexGrow={1} value={String(value ?? '')} />
  ) : undefined;
}

/** An input for each arg that is a string, a number, a flag or one of some options. */
export function Controls({
  story,
  args,
  onChange,
}: {
  story: Story;
  args: Args;
  onChange(name: string, value: unknown): void;
}): ReactNode {
  const controls = Object.keys({ ...story.args, ...story.argTypes })
    .map((name) => ({
      name,
      control: controlFor(name, args[name], story.argTypes[name] ?? {}, (value) => onChange(name, value)),
    }))
    .filter(({ control }) => control !== undefined);
  if (controls.length === 0) return <Text color="text.muted"> This story has no args to edit.</Text>;
  const width = Math.max(...controls.map(({ name }) => name.length)) + 3;
  return (
    <ScrollView flexGrow={1} focusable={false}>
      {controls.map(({ name, control }) => (
        <Box key={name}>
          <Text width={width} flexShrink={0} color="text.muted">
            {' '}
            {name}
          </Text>
          {control}
        </Box>
      ))}
    </ScrollView>
  );
}
