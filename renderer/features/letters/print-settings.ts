export { offsetOf, type PrintSettings, readPrintSettings } from '../../printing';
