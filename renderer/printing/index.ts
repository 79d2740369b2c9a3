export { LetterText } from './letter-text';
export { createPdfMaker, type PdfMaker } from './pdf-maker';
export { PdfPreview } from './pdf-preview';
export { type PrintResult, type PrintRun, printPdfs } from './print-pdfs';
