export * from './address-fields';
export * from './command-form';
export type { FieldProps } from './field-frame';
export {
  editedFields,
  isFilled,
  isShown,
  textOf,
  useField,
  useFormState,
  type Values,
  valueIn,
} from './form-state';
export * from './layout';
export * from './list-field';
export * from './many-field';
export * from './parsed-fields';
export * from './passphrase-fields';
export * from './plain-fields';
export * from './plain-form';
export * from './search-field';
