// The files of a report are made by `report-file.ts`, which is not exported here since it brings pdfmake along.
export * from './definition';
export * from './groups';
export * from './report';
