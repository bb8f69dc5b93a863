// The manual's recipes that read files, as users copy them.

import Papa from 'papaparse';
import { read, utils } from 'xlsx';
import { lootFromSheet } from '../../../../src';
import { blockUnder, runRecipe } from '../../../docs/snippets';

const recipeUnder = (heading, name) =>
  runRecipe(blockUnder('docs/sheets.md', heading), { Papa, read, utils, lootFromSheet }, [name])[name];

export const readLoot = recipeUnder('Reading a CSV file', 'readLoot');
export const readWorkbook = recipeUnder('Reading an xlsx file', 'readWorkbook');
