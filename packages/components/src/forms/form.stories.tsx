import {
  Button,
  Checkbox,
  Field,
  type FieldFeedback,
  Form,
  NumberInput,
  TextArea,
  TextInput,
  useForm,
} from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Forms/Form', component: Form, parameters: { columns: 48, rows: 17 } } satisfies Meta;

async function isFree(name: string): Promise<string | FieldFeedback> {
  return ['admin', 'root'].includes(name) ? 'That name is taken' : { status: 'success', message: 'Available' };
}

const strength = (password: string): FieldFeedback | undefined =>
  password.length < 12 ? { status: 'warning', message: 'Twelve characters would be safer' } : undefined;

export const SignUp: StoryObj = {
  render: function SignUp() {
    const form = useForm({ defaultValues: { user: 'ada', mail: 'ada.example.com', password: 'engine' } });
    return (
      <Form form={form} gap={1}>
        <Field form={form} name="user" label="User name" required validate={isFree}>
          {(control) => <TextInput {...control} borderStyle="round" autoFocus />}
        </Field>
        <Field
          form={form}
          name="mail"
          label="Mail"
          required
          validate={(mail) => (mail.includes('@') ? undefined : 'An address has an @')}
        >
          {(control) => <TextInput {...control} borderStyle="round" />}
        </Field>
        <Field form={form} name="password" label="Password" required validate={strength}>
          {(control) => <TextInput {...control} borderStyle="round" mask />}
        </Field>
      </Form>
    );
  },
  parameters: { keys: ['enter'], waitFor: '▌ Mail' },
};

export const Compact: StoryObj = {
  render: function Compact() {
    const form = useForm({ defaultValues: { host: 'localhost', port: 5432, isSecure: true, notes: '' } });
    return (
      <Form form={form} borderStyle="round" borderColor="border.unfocused" borderTitle="Connection" paddingX={1}>
        <Field form={form} name="host" label="Host" labelWidth={9} required helperText="A name or an address">
          {(control) => <TextInput {...control} autoFocus />}
        </Field>
        <Field form={form} name="port" label="Port" labelWidth={9}>
          {(control) => <NumberInput {...control} min={1} max={65535} precision={0} />}
        </Field>
        <Field form={form} name="isSecure" label="TLS" labelWidth={9}>
          {(control) => <Checkbox {...control} />}
        </Field>
        <Field form={form} name="notes" label="Notes" labelWidth={9}>
          {(control) => <TextArea {...control} placeholder="Anything to remember" maxRows={3} />}
        </Field>
        <Button variant="primary" marginLeft={11} onPress={form.submit}>
          Connect
        </Button>
      </Form>
    );
  },
  parameters: { rows: 11 },
};

export const NestedValues: StoryObj = {
  render: function NestedValues() {
    const form = useForm({ defaultValues: { servers: [{ host: 'alpha' }, { host: '' }] } });
    const { servers } = form.values;
    return (
      <Form form={form}>
        {servers.map((_, at) => (
          <Field key={at} form={form} name={`servers.${at}.host`} label={`Host ${at + 1}`} labelWidth={10} required>
            {(control) => <TextInput {...control} autoFocus={at === 0} />}
          </Field>
        ))}
        <Button marginLeft={2} onPress={() => form.setValue('servers', [...servers, { host: '' }])}>
          Add a server
        </Button>
      </Form>
    );
  },
  parameters: { rows: 7, keys: ['enter'] },
};
