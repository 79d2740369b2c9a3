export { LetterText } from './letter-text';
export { createPdfMaker, type PdfMaker } from './pdf-maker';
export { PdfPreview } from './pdf-preview';
export {
  type PrintResult,
  type PrintRun,
  printPdfs,
  printSides,
  SIDES_PER_JOB,
  sidesToPrint,
} from './print-pdfs';
export {
  LARGEST_OFFSET,
  offsetOf,
  type PrintSettings,
  readPrintSettings,
  usePrintSettings,
} from './print-settings';
export type { Side } from './print-sheets';
