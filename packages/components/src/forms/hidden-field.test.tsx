import type { ReactNode } from 'react';
import { Box } from 'tessera-tui';
import { Field, Form, TextInput, useForm } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

function Account(): ReactNode {
  const form = useForm({ defaultValues: { token: '', note: '', user: '' } });
  return (
    <Form form={form}>
      <Box display="none">
        <Field form={form} name="token" required>
          {(control) => <TextInput {...control} />}
        </Field>
      </Box>
      <Field form={form} name="note">
        {(control) => <TextInput {...control} autoFocus />}
      </Field>
      <Field form={form} name="user" required>
        {(control) => <TextInput {...control} prefix="@" />}
      </Field>
    </Form>
  );
}

test('a submit goes to an error that shows, and then names the one that is hidden', async () => {
  const app = await renderTest(<Account />);
  await app.type('\nada');
  expect(app.text()).toContain('@ ada');
  await app.press('enter');
  expect(app.text()).toContain('token: Required');
});
