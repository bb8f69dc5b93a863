// The manual's recipes that read files, as users copy them.

import Papa from 'papaparse';
import * as xlsx from 'xlsx';
import { lootFromSheet } from '../../../../src';
import { read, runRecipe } from '../../../docs/snippets';

const example = (name) => read(`docs/examples/${name}`).replace(/^export /m, '');

export const { readLoot } = runRecipe(example('read-csv.mjs'), { Papa, lootFromSheet }, ['readLoot']);
export const { readWorkbook } = runRecipe(example('read-workbook.mjs'), { ...xlsx, lootFromSheet }, ['readWorkbook']);
