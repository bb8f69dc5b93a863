"""Writes the test workbooks. Needs openpyxl, and LibreOffice on the PATH."""

import datetime
import pathlib
import shutil
import subprocess
import tempfile

import openpyxl

HERE = pathlib.Path(__file__).parent

TABS = {
    'percentages': [['item', 'chance'], ['gem', 0.07], ['crown', 0.0004],
                    ['map', 0.5]],
    'formulas': [['item', 'weight'], ['gem', 3], ['=A2&"s"', '=B2*2'],
                 ['=""', '=B2+1']],
    'merged': [['Drops by monster'], ['monster', 'item', 'weight'],
               ['goblin', 'gold', 2], [None, 'gem', None],
               ['troll', 'club', 1]],
    'section': [['item', 'weight'], ['gold', 9], ['Rare'], ['gem', 1]],
    'date': [['item', 'count'], ['arrow', datetime.date(2012, 2, 5)]],
    'division': [['item', 'weight'], ['gold', 9], ['gem', '=1/0']],
    'reference': [['item', 'weight'], ['gold', 9], ['gem', '=#REF!']],
}

book = openpyxl.Workbook()
book.remove(book.active)
for name, rows in TABS.items():
    tab = book.create_sheet(name)
    for row in rows:
        tab.append(row)
for cell, shown_as in [('B2', '0.## %'), ('B3', '0%'), ('B4', '0.0"%"')]:
    book['percentages'][cell].number_format = shown_as
for cells in ['A1:C1', 'A3:A4', 'C3:C4']:
    book['merged'].merge_cells(cells)
book['section'].merge_cells('A3:B3')
book['date']['B2'].number_format = 'm-d'

# A script leaves formulas without results, and a spreadsheet works them out.
book.save(HERE / 'scripted.xlsx')
with tempfile.TemporaryDirectory() as folder:
    subprocess.run(['soffice', '--headless', '--convert-to', 'xlsx',
                    '--outdir', folder, HERE / 'scripted.xlsx'], check=True)
    shutil.copy(f'{folder}/scripted.xlsx', HERE / 'libreoffice.xlsx')
