import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { MAX_BYTES } from '../../src/roster/limits.ts';
import { readRoster } from '../../src/roster/read-roster.ts';
import { accountIn, columnIn, namesIn, workbookOf, zipOf } from '../support/rosters.ts';

const read = (data: Uint8Array | string, options = {}) =>
  readRoster(typeof data === 'string' ? strToU8(data) : data, 'class', options);
const CSV = 'Name,Mark\nZoë Lind,1\nBo Roe,2\n';
const NAMES = ['Zoë Lind', 'Bo Roe'];

describe('encodings', () => {
  test.each([
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${CSV}`, 'utf16le')],
    ['UTF-16 without one', Buffer.from(CSV, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(CSV, 'utf16le').swap16()],
    ['stray zero bytes', Buffer.from(`${CSV.replace('Roe', 'R\0oe').padEnd(200, '\n')}\0\0\0`)],
    ['accents as separate marks', Buffer.from(CSV.normalize('NFD'))],
  ])('%s', async (_, bytes) => expect(namesIn(await read(bytes))).toEqual(NAMES));

  test.each([
    [
      'windows-1252',
      '5365e16e204f924e65696c0a8a696d6f6e20429c75660ac5736120d67374',
      'Seán O’Neil; Šimon Bœuf; Åsa Öst',
    ],
    ['windows-1252', '4a6fe36f20417261fa6a6f0a49f169676f205065f161', 'João Araújo; Iñigo Peña'],
    [
      'macintosh',
      '5a6f91204d9f6c6c65720a4a6f738e20506596610a4672616e8d6f697320526f79',
      'Zoë Müller; José Peña; François Roy',
    ],
    [
      'ibm850',
      '4a817267656e2047726fe10a4a6f7382205065a4610a4a94726720428472',
      'Jürgen Groß; José Peña; Jörg Bär',
    ],
    [
      'windows-1250',
      'a3756b61737a2057b9730a4d69636861b320af616b0a50617765b32044b962',
      'Łukasz Wąs; Michał Żak; Paweł Dąb',
    ],
    ['windows-1250', '4a69f8ed2044766ff8e16b0a546f6de19a20c865726efd', 'Jiří Dvořák; Tomáš Černý'],
    ['windows-1254', 'c761f06c6120de6168696e0a49fefd6c2059fd6c6d617a', 'Çağla Şahin; Işıl Yılmaz'],
    ['windows-1251', 'c0edede020cef0ebeee2e00ac8e2e0ed20cfe5f2f0eee2', 'Анна Орлова; Иван Петров'],
    [
      'windows-1253',
      'cce1f1dfe120cde9eaefebdceff50acddfeaeff220d0e1f0f0dcf2',
      'Μαρία Νικολάου; Νίκος Παππάς',
    ],
    ['windows-1255', 'e3f0e420ebe4ef0ae9e5f1e920ece5e9', 'דנה כהן; יוסי לוי'],
    ['windows-1256', 'e1ede1ec20cdd3e40adae3d120dae1ed', 'ليلى حسن; عمر علي'],
    ['shift_jis', '8e5293632089d48e710a8db293a12091be9859', '山田 花子; 佐藤 太郎'],
    ['gb18030', 'cdf5b7bc0ac0eeceb00ad5c5c3f4', '王芳; 李伟; 张敏'],
    ['big5', 'b3afa9c9a7670aaa4ca7d3a9fa0ab6c0b6aeb440', '陳怡君; 林志明; 黃雅婷'],
    ['euc-kr', 'b1e8b9cec1d80ac0ccbcadbfac0ab9dac1f6c8c6', '김민준; 이서연; 박지훈'],
  ])('%s is guessed from a few names', async (encoding, hex, names) => {
    const roster = await read(Buffer.concat([Buffer.from('Name\n'), Buffer.from(hex, 'hex')]));
    expect(namesIn(roster).join('; ')).toBe(names);
    expect(roster.source).toMatchObject({ used: { encoding }, encodingGuessed: true });
  });

  test('a chosen encoding wins', async () => {
    const bytes = Buffer.from('Name\nAnna \xA3ada', 'latin1');
    expect(namesIn(await read(bytes, { encoding: 'cp1250' }))).toEqual(['Anna Łada']);
    await expect(read(bytes, { encoding: 'klingon' })).rejects.toThrow(/not an encoding/);
  });

  test('a stray byte does not garble the rest of its row', async () => {
    const roster = await read(
      Buffer.concat([
        Buffer.from('Name,Note\nZoë Lâdé,'),
        Buffer.from([0x92]),
        Buffer.from('\nBo Roe,'),
      ]),
    );
    expect(roster.columns.map(({ cells }) => cells[0])).toEqual(['Zoë Lâdé', '’']);
  });

  test('a row added by another program keeps its accents', async () => {
    const roster = await read(
      Buffer.concat([Buffer.from(CSV), Buffer.from('José Paz,3', 'latin1')]),
    );
    expect(namesIn(roster)).toEqual([...NAMES, 'José Paz']);
  });
});

describe('workbooks', () => {
  test('cells mean what the teacher saw', async () => {
    const roster = await read(
      workbookOf({
        Class: [
          ['Biology & ecology'],
          ['Name', 'Student ID', 'Score', 'Joined', 'Sum', 'Hours'],
          [
            'Ada O',
            [42, '00000'],
            [0.815, '0.0%'],
            [45908, 'dd/mm/yyyy'],
            0.1 + 0.2,
            [3, '0 "hours"'],
          ],
          ['Bo L', 123456789012, [0.07, '0%'], [45908.5, 'd-mmm-yy h:mm'], 1.234, [4, '[Red]0']],
        ],
      }),
    );
    expect(roster.columns.map(({ values }) => values)).toEqual([
      ['Ada O', 'Bo L'],
      ['00042', '123456789012'],
      [81.5, 7],
      ['2025-09-08', '2025-09-08 12:00:00'],
      [0.3, 1.234],
      [3, 4],
    ]);
  });

  test('a stored number is not swayed by decimal commas in text cells', async () => {
    const roster = await read(
      workbookOf({
        Class: [
          ['Name', 'Quiz', 'GPA'],
          ['Ada O', '8,5', 3.125],
          ['Bo L', '7,5', 3],
        ],
      }),
    );
    expect(columnIn(roster, 'GPA').values).toEqual([3.125, 3]);
  });

  test('a value merged down belongs to each row', async () => {
    const rows = [
      ['Section', 'Name'],
      ['A', 'Ada O'],
      [null, 'Bo L'],
      ['B', 'Cy M'],
    ];
    const roster = await read(
      workbookOf({ Class: rows }, '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>'),
    );
    expect(columnIn(roster, 'Section').values).toEqual(['A', 'A', 'B']);
  });

  test('a table without names is read rather than its summary', async () => {
    const book = workbookOf({
      Class: [
        ['Age', 'Team'],
        [15, 'A'],
        [16, 'A'],
      ],
      Teams: [
        ['Team', 'Students'],
        ['A', 2],
      ],
    });
    expect((await read(book)).source.used.sheet).toBe('Class');
  });

  test('the sheet with students is read, unless another is chosen', async () => {
    const book = workbookOf({
      Notes: [['Read me']],
      Autumn: [['Name'], ['Ada O'], ['Bo L']],
      Spring: [['Name'], ['Cy M'], ['Dee H']],
    });
    expect(accountIn(await read(book))).toContain(
      'Read “Autumn”; the file also holds “Notes” and “Spring”',
    );
    for (const sheet of ['spring', '3'])
      expect(namesIn(await read(book, { sheet }))).toEqual(['Cy M', 'Dee H']);
    await expect(read(book, { sheet: 'Winter' })).rejects.toThrow(
      /no sheet called “Winter”.*“Spring”/,
    );
  });
});

describe('other containers', () => {
  test.each(
    Object.entries({
      'a zip from a Mac': zipOf({
        '__MACOSX/._class.csv': 'junk',
        '.DS_Store': '\0',
        'term/class.csv': CSV,
      }),
      'a zip with other files': zipOf({ 'guide.pdf': '%PDF-1.4', 'class.csv': CSV }),
      'a zipped workbook': zipOf({
        'class.xlsx': workbookOf({ Class: [['Name'], ...NAMES.map((name) => [name])] }),
      }),
      'a web page saved as .xls':
        '<html><style>td{}</style><table><tr><th>Name<th>Mark<tr><td>Zo&euml;&nbsp;<b>Lind</b><td>1<tr><td>Bo Roe<td>2</table>',
      'an XML spreadsheet saved as .xls': `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="Class"><Table>${['Name', ...NAMES].map((name) => `<Row><Cell ss:Index="2"><Data>${name}</Data></Cell></Row>`).join('')}</Table></Worksheet></Workbook>`,
    }),
  )('%s', async (_, data) => expect(namesIn(await read(data))).toEqual(NAMES));
});

describe('refusals name the cause', () => {
  /** A zip whose directory claims that its file is tiny. */
  function lyingZip() {
    const zip = Buffer.from(zipOf({ 'class.csv': CSV.repeat(100_000) }));
    zip.writeUInt32LE(20, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  }
  const rows = (count: number) =>
    `ID\n${Array.from({ length: count }, (_, at) => `s${at}`).join('\n')}`;

  test.each<[string, () => Uint8Array | string, RegExp]>([
    ['an old workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old Excel file.*Save As/],
    ['an .ods', () => zipOf({ mimetype: 'x', 'content.xml': '' }), /OpenDocument.*Save As/],
    ['a Numbers file', () => zipOf({ 'Index/Document.iwa': '' }), /Numbers.*Export To/],
    ['a PDF', () => '%PDF-1.7\n', /PDF.*CSV/],
    ['a sign-in page', () => '<!DOCTYPE html><p>Sign in', /web page/],
    ['a program', () => Uint8Array.from({ length: 500 }, (_, at) => at % 7), /not a table/],
    ['nothing', () => ' \n,,\n', /empty/],
    ['half a zip', () => zipOf({ 'class.csv': CSV }).subarray(0, 50), /damaged/],
    ['a zip that lies about its size', lyingZip, /damaged/],
    ['a zip bomb', () => zipOf({ 'class.csv': new Uint8Array(MAX_BYTES + 1) }), /Unpacked.*50 MB/],
    ['too many bytes', () => new Uint8Array(MAX_BYTES + 1), /50 MB/],
    ['too many students', () => rows(50_001), /50,000 students/],
    ['too many columns', () => `${'a,'.repeat(1000)}a\n${'1,'.repeat(1000)}1`, /1,000 columns/],
  ])('%s', (_, make, message) =>
    expect(read(make())).rejects.toMatchObject({
      name: 'RosterError',
      message: expect.stringMatching(message),
    }),
  );

  test('the largest class is read', async () => {
    expect((await read(rows(50_000))).students).toHaveLength(50_000);
  });
});
