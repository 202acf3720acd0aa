#!/usr/bin/python3
"""Makes this folder's files again. It needs LibreOffice Calc, Gnumeric, openpyxl and XlsxWriter.

formats.tsv holds a format code (or a built-in one's number), a value, and the text that LibreOffice
and Gnumeric both show for them. Where the two differ, there is no line.
"""
import csv
import datetime
import shutil
import subprocess
import tempfile
from pathlib import Path

import openpyxl
import xlsxwriter

HERE = Path(__file__).resolve().parent

NUMBERS = [0, 1, -1, 0.15, -1234.567, 0.004, 1.005, 2.5, 999.996, 12345678.9, 5551234567]
NUMBER_CODES = [
    "General", "#", "#.##", ".00", "0.0#", "0.???", "0.", "00000", "0,000", "#,###", "000-00-0000",
    "[<=9999999]###-####;(###) ###-####", "#%", '0.0" %"', r"0.0\%", "$#,##0.00",
    r'"$"#,##0.00_);[Red]\("$"#,##0.00\)', "[$€-407] #,##0.00", r"#,##0.00\ [$€-40C]", "[$CHF] 0.00",
    r'_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)', r"_-* #,##0.00\ _D_M_-",
    "0.0E-0", "00.0E+00", "0E+0", "# ???/???", "?/?", "# ?/8", "# ??/100", "0 ?/?", "?/4", "#,##0,",
    '0.0,,"M"', '[>=1000000]0.0,,"M";[>=1000]0.0,"K";0', '0;-0;"none"', "0;;", "+0;-0;0",
    '"Yes";"Yes";"No"', '[=1]0" day";0" days"', '[<0]"loss "0;0', '[>100]"big";[<1]"small";0.0',
    'General" kg"', '"No. "0', r"0\h", "0.00;@", "0.0°", "[Color10]0", '0 "a;b"', "0.000000000000",
    1, 2, 3, 4, 5, 7, 9, 10, 11, 12, 13, 37, 39, 41, 42, 43, 44, 48, 49,
]
DAYS = [45761, 45761.50052083333, 45351.75, 36526.0034722222, 61, 73050.99]
DATE_CODES = [
    "YYYY-MM-DD", "dd/mm/yyyy", "m/d/yy", "d.m.yyyy", "d mmm yyyy", "dddd, mmmm d, yyyy", "ddd", "mmmmm",
    "mm", "yyyymmdd", 'yyyy-mm-dd"T"hh:mm:ss', "m/d/yy h:mm AM/PM", 'yyyy"年"m"月"d"日"',
    r"[$-409]mmmm\ d\,\ yyyy;@", "hh:mm dd/mm", 15, 16, 17,
]
DURATIONS = [0, 0.25, 0.5, 1.520833333333333, 0.0009658564814815, 10]
TIME_CODES = ["h AM/PM", "m:ss", "mm:ss.00", "ss.000", "[h]:mm", "[hh]:mm", "[mm]", "[mm]:ss", "[ss]",
              '[h]" h "mm" min"', 'h"h"mm', 18, 19, 20, 21, 45, 46, 47]


def libreoffice(path: Path, kind: str) -> Path:
    folder = path.parent / "libreoffice"
    subprocess.run(["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless",
                    "--convert-to", kind, "--outdir", folder, path], check=True, capture_output=True)
    return folder / f"{path.stem}.{kind.split(':')[0]}"


def gnumeric(path: Path, kind: str, *options: str) -> Path:
    output = path.with_name(f"gnumeric.{kind}")
    subprocess.run(["ssconvert", *options, path, output], check=True, capture_output=True)
    return output


def shown_cells(path: Path) -> list[str]:
    with path.open(encoding="utf-8") as file:
        return [" ".join(row[0].replace("−", "-").split()) for row in csv.reader(file)]


def make_formats(scratch: Path) -> None:
    groups = [(NUMBER_CODES, NUMBERS), (DATE_CODES, DAYS), (TIME_CODES, DURATIONS)]
    cases = [(code, value) for codes, values in groups for code in codes for value in values]
    path = scratch / "formats.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.set_column(0, 0, 80)
        for row, (code, value) in enumerate(cases):
            sheet.write_row(row, 0, [value, "end"], book.add_format({"num_format": code}))
    first = shown_cells(libreoffice(path, "csv:Text - txt - csv (StarCalc):44,34,76"))
    second = shown_cells(gnumeric(path, "txt", "-O", "format=preserve separator=,"))
    lines = [f"{'id ' if isinstance(code, int) else ''}{code}\t{value}\t{text}\n"
             for (code, value), text, other in zip(cases, first, second, strict=True) if text == other]
    (HERE / "formats.tsv").write_text("".join(lines), encoding="utf-8")


def make_films(scratch: Path) -> None:
    """Dates count from 1904. A row, a column and a sheet are hidden."""
    book = openpyxl.Workbook()
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    book.active.title = "Read me"
    book.active.append(["Our club's films"])
    book.create_sheet("Secret").append(["Hush"])
    book["Secret"].sheet_state = "hidden"
    sheet = book.create_sheet("Films")
    sheet.append(["# Exported: 2024-03-01"])
    sheet.append(["Title", "Seen", "Fee", "Played", "Liked", "Code", "Price"])
    for title in ["Night Harbour", "Lanterns", "Paper Moons"]:
        sheet.append([title, datetime.date(2024, 2, 29), 7, 36.5 / 24, 0.15, 1234, 1234.5])
        codes = ["General", "d mmmm yyyy", "0", "[h]:mm:ss", "0%", "00000", '"$"#,##0.00']
        for cell, code in zip(sheet[sheet.max_row], codes):
            cell.number_format = code
    for letter in "ABCDEFG":
        sheet.column_dimensions[letter].width = 30
    sheet.row_dimensions[4].hidden = True
    sheet.column_dimensions["C"].hidden = True
    path = scratch / "films.xlsx"
    book.save(path)
    shutil.copy(path, HERE / "films-openpyxl.xlsx")
    for kind in ["xlsx", "ods"]:
        shutil.copy(libreoffice(path, kind), HERE / f"films-libreoffice.{kind}")
        shutil.copy(gnumeric(path, kind), HERE / f"films-gnumeric.{kind}")


def make_numbers(scratch: Path) -> None:
    path = scratch / "numbers.xlsx"
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("About").write(0, 0, "The scores of 2024")
        sheet = book.add_worksheet("Scores")
        cells = [(0.155, "0%"), (-1234.5, "$#,##0;($#,##0)"), (42, "00000"), (7.25, "# ?/?"),
                 (1500000, '0.0,,"M"'), (1.5, "[h]:mm")]
        for row, (value, code) in enumerate(cells):
            sheet.write(row, 0, value, book.add_format({"num_format": code}))
        sheet.set_row(2, options={"hidden": True})
    shutil.copy(path, HERE)
    shutil.copy(libreoffice(path, "ods"), HERE)


def make_formulas() -> None:
    """Neither library calculates: one stores no result, and the other 0."""
    rows = [["Word", "Name"], ["tea", "=UPPER(A2)"], ["coffee", "=UPPER(A3)"]]
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(HERE / "formulas-openpyxl.xlsx")
    with xlsxwriter.Workbook(HERE / "formulas-xlsxwriter.xlsx") as other:
        sheet = other.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)


with tempfile.TemporaryDirectory() as temporary:
    make_formats(Path(temporary))
    make_films(Path(temporary))
    make_numbers(Path(temporary))
    make_formulas()
