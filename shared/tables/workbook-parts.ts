const OPEN_XML = 'http://schemas.openxmlformats.org';
const RELATIONSHIP = `${OPEN_XML}/officeDocument/2006/relationships`;
const SPREADSHEET = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const MAIN = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`;

/** Excel's built-in number formats for each kind of cell: @, a short date, #,##0.00 and #,##0. */
const FORMATS = { text: 49, day: 14, amount: 4, count: 3 };
const KINDS = Object.keys(FORMATS);

/** Style 0 is the default. Then come the kinds in plain type, and the kinds in bold. */
export const styleOf = (kind: keyof typeof FORMATS, isBold: boolean): number =>
  1 + KINDS.indexOf(kind) + (isBold ? KINDS.length : 0);

const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const style = (format: number, fontId: number): string =>
  `<xf numFmtId="${format}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
const STYLES = [
  style(0, 0),
  ...[0, 1].flatMap((fontId) => Object.values(FORMATS).map((id) => style(id, fontId))),
];

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIP}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** The files of a workbook of one sheet, by path. `name` is already escaped. */
export function workbookParts(name: string, sheet: string): Record<string, string> {
  return {
    '[Content_Types].xml': `<Types xmlns="${OPEN_XML}/package/2006/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Default Extension="xml" ContentType="application/xml"/>
      <Override PartName="/xl/workbook.xml" ContentType="${SPREADSHEET}.sheet.main+xml"/>
      <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${SPREADSHEET}.worksheet+xml"/>
      <Override PartName="/xl/styles.xml" ContentType="${SPREADSHEET}.styles+xml"/>
    </Types>`,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIP}">
      <bookViews><workbookView/></bookViews>
      <sheets><sheet name="${name}" sheetId="1" r:id="rId1"/></sheets>
    </workbook>`,
    'xl/styles.xml': `<styleSheet ${MAIN}>
      <fonts count="2">${font('')}${font('<b/>')}</fonts>
      <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
      <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
      <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
      <cellXfs count="${STYLES.length}">${STYLES.join('')}</cellXfs>
      <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
    </styleSheet>`,
    'xl/worksheets/sheet1.xml': sheet,
  };
}
