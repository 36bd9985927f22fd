import type { ReactNode } from 'react';
import { Checkbox, Field, Modal, RadioGroup, Select, Slider, Switch, useForm } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

function InField({ children }: { children: ReactNode }): ReactNode {
  const form = useForm({ defaultValues: { name: '' } });
  return (
    <Field form={form} name="name" label="N">
      {() => children}
    </Field>
  );
}

test.each<[string, ReactNode]>([
  ['[ ]', <Checkbox key="" autoFocus />],
  ['○──', <Switch key="" autoFocus />],
  ['●─── 0', <Slider key="" autoFocus max={9} />],
  ['( ) a', <RadioGroup key="" autoFocus options={['a']} />],
  ['[ a ▾ ]', <Select key="" autoFocus options={['a']} value="a" placeholder="" />],
])('in a Field, %s has no mark and no indent of its own', async (shown, control) => {
  const app = await renderTest(<InField>{control}</InField>, { columns: shown.length + 2, rows: 3 });
  expect(app.lines()).toEqual(['▌ N', `  ${shown}`, '']);
});

test('a control in a modal in a Field keeps its mark', async () => {
  const modal = (
    <Modal>
      <Checkbox autoFocus>Sure</Checkbox>
    </Modal>
  );
  const app = await renderTest(<InField>{modal}</InField>, { alternateScreen: true });
  expect(app.text()).toContain('▌ [ ] Sure');
});
