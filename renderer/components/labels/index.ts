export { LabelPrinter } from './label-printer';
export { RollSizeFields } from './roll-size-fields';
