export { Field, type FieldControl, type FieldPathProps, type FieldProps } from './field.js';
export type { FieldPath, FieldValue } from './field-path.js';
export { Form, type FormProps } from './form.js';
export type { StandardSchema } from './standard-schema.js';
export { type FormModel, type UseFormOptions, useForm } from './use-form.js';
export type { FieldFeedback, FieldValidator, FormErrors, ValidationContext } from './validation.js';
