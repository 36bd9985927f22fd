// A test for the compiler alone: `npm run typecheck` fails if names or values are inferred wrongly.
import type { ReactNode } from 'react';
import { Field, type FieldPath, type FieldPathProps, type FieldValue, type FormModel } from './index.js';

interface Folder {
  name: string;
  folders: Folder[];
}

interface Values {
  db: { port: number };
  'db.port': string;
  servers: { host: string }[];
  proxy: { host: string } | null;
  pair: [string, number];
  users: Record<string, { isAdmin: boolean }>;
  root: Folder;
  since: Date;
  optional?: { size: number };
}

type Has<Path extends FieldPath<Values>, Value> = [FieldValue<Values, Path>, Value] extends [
  Value,
  FieldValue<Values, Path>,
]
  ? true
  : false;
type IsNoName<Path> = Path extends FieldPath<Values> ? false : true;
type AllHold<Claims extends true[]> = Claims;

export type Inferred = AllHold<
  [
    Has<'db.port', string>,
    Has<`servers.${number}.host`, string>,
    Has<'proxy.host', string | undefined>,
    Has<'pair.1', number>,
    Has<'users.ada.isAdmin', boolean>,
    Has<'root.folders.0.folders.1.name', string>,
    IsNoName<'servers.0.hots'>,
    IsNoName<'since.getTime'>,
    IsNoName<'optional.size'>,
  ]
>;

export function Host({ form, index }: { form: FormModel<Values>; index: number }): ReactNode {
  // @ts-expect-error A host is text.
  form.setValue('servers.0.host', 1);
  return (
    <Field form={form} name={`servers.${index}.host`}>
      {({ value }) => value.trim() + form.errors[`servers.${index}.host`]}
    </Field>
  );
}

/** A component that is generic in a key still has `All[Name]` for the type of its value. */
export function ByKey<All extends object, Name extends keyof All & string>(props: {
  form: FormModel<All>;
  name: Name;
  show: (value: All[Name]) => ReactNode;
}): ReactNode {
  props.form.setValue(props.name, props.form.values[props.name]);
  return (
    <Field form={props.form} name={props.name}>
      {({ value }) => props.show(value)}
    </Field>
  );
}

export function ByPath<All extends object, Path extends FieldPath<All>>(props: FieldPathProps<All, Path>): ReactNode {
  return <Field {...props} />;
}
