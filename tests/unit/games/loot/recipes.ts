// The manual's recipes that read files, as users copy them.

import Papa from 'papaparse';
import * as xlsx from 'xlsx';
import { lootFromSheet } from '../../../../src';
import { blockUnder, read, runRecipe } from '../../../docs/snippets';

const CSV = blockUnder('docs/sheets.md', 'Reading a CSV file');
const XLSX = read('docs/examples/read-workbook.mjs').replace(/^export /m, '');

export const { readLoot } = runRecipe(CSV, { Papa, lootFromSheet }, ['readLoot']);
export const { readWorkbook } = runRecipe(XLSX, { ...xlsx, lootFromSheet }, ['readWorkbook']);
