export { LetterText } from './letter-text';
export { createPdfMaker, type PdfMaker } from './pdf-maker';
export { PdfPreview } from './pdf-preview';
export { type PrintResult, type PrintRun, printPdfs } from './print-pdfs';
export {
  LARGEST_OFFSET,
  offsetOf,
  type PrintSettings,
  readPrintSettings,
  usePrintSettings,
} from './print-settings';
