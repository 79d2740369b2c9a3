export { LabelPrinter, type LabelsOut } from './label-printer';
export { RollSizeFields } from './roll-size-fields';
