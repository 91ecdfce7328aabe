"""Actions from pasted text and from CSV."""

import csv
import io
import random
import subprocess
import sys

import pytest

from rcstudio import ProjectError
from rcstudio.project.importing import parse_actions, read_actions
from rcstudio.project.model import Action
from rcstudio.report.tables import Column
from rcstudio.report.text import for_spreadsheet
from rcstudio.units import FORCE, LENGTH, MOMENT, SI, STRESS, TECHNICAL

JAPANESE = """\
,○○ビル新築工事,,,,,
,柱 C1 (1000×1000) 設計用応力,,,,,
,,,,,,
,符号,期間,軸力,曲げモーメント,せん断力,備考
,,,(kN),(kN・m),(kN),
,常時①,長期,"1,234.5",▲120,４５．５,
,,,,,,
,髙さ方向,地震時,△80,(120),－3,"柱頭,
柱脚"
,合計,,"1,154.5",▲240,42.5,
,※ 軸力は圧縮を正とする,,,,,
"""


def pasted(text, units=SI):
    return parse_actions(text.replace("|", "\t"), units)


def notes(imported):
    return [str(note) for note in imported.notes]


@pytest.mark.parametrize("delimiter", [",", "\t", ";"])
@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
def test_a_sheet_as_japanese_excel_saves_it(tmp_path, encoding, delimiter):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows(csv.reader(io.StringIO(JAPANESE)))
    path = tmp_path / "応力.xlsx"  # the content decides
    path.write_bytes(stream.getvalue().encode(encoding))
    imported = read_actions(path, TECHNICAL)
    assert imported.actions == {"常時①": Action(1234.5, -120, 45.5), "髙さ方向": Action(-80, -120, -3, "earthquake")}
    assert notes(imported) == [
        'Columns ignored: G "備考".',
        'Rows skipped as totals or summaries: 9 "合計".',
        'Rows skipped, as they hold no action: 1 "○○ビル新築工事", 2 "柱 C1 (1000×1000) 設計用応力", '
        '10 "※ 軸力は圧縮を正とする".',
    ]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Q|M|N\n3|2|1", Action(1, 2, 3)),
        ("n|m|q\n1|2|3", Action(1, 2, 3)),
        ("Ｎ（ｋＮ）|Ｍｘ［ｋＮ・ｍ］|Ｍｙ|Ｖ\n1|2|4|3", Action(1, 2, 3, My=4)),
        ("軸方向力|曲げ|S|長短\n1|2|3|S", Action(1, 2, 3, "short")),
        ("軸力 N (tf)|曲げモーメント M (t-m)|せん断力Q(kgf)\n10|1|1000", Action(98.0665, 9.80665, 9.80665)),
        ("N_kN|M_kNm|Q/kN\n1|2|3", Action(1, 2, 3)),
        ("N (N)|M (N·mm)|Q (MN)\n1000|2e6|0.003", Action(1, 2, 3)),
        ("N|M|Q\nN|N·m|N\n1000|2000|3000", Action(1, 2, 3)),
        ("軸力(N)|曲げ(N・mm)|せん断力(N)\n1000|2e6|3000", Action(1, 2, 3)),
        ("軸力 N|曲げ N・mm|せん断力 N\n1000|2e6|3000", Action(1, 2, 3)),
        ("軸力(N)|曲げ(M)|せん断力(Q)\n1|2|3", Action(1, 2, 3)),
        ("軸力|曲げモーメント||せん断力\nN|Mx|My|Q\nkN|kNm|kNm|kN\n1|2|4|3", Action(1, 2, 3, My=4)),
        ("期間|応力\n|N|M\n短期|1|2", Action(1, 2, 0, "short")),
        ("単位: tf, m\nN|M\n10|1", Action(98.0665, 9.80665)),
        ("応力表 (t, t・m)\nN|M\n10|1", Action(98.0665, 9.80665)),
        ("N|M\n1000|2000000\nUnits: N, mm", Action(1, 2)),
        ("Fc = 24 N/mm2, 単位重量 24 kN/m3, t=150\nN|M\n1|2", Action(1, 2)),
        ("N|M\n10 tf|▲1 tf·m", Action(98.0665, -9.80665)),
        ("N (kN, 引張正)|M (下端引張を正)\n100|2", Action(-100, 2)),
        ("N (tension +)|M\n-100|2", Action(100, 2)),
        ("N|M\n圧縮(-)|\n-100|2", Action(100, 2)),
        ("N (圧縮:正 引張:負)|M\n100|2", Action(100, 2)),
        ("N (+:圧縮, -:引張)|M\n100|2", Action(100, 2)),
        ("N|M\n100|2\n曲げは下端引張を正、軸力は圧縮を正、引張を負とする", Action(100, 2)),
        ("No.|N|n|M|M/Qd|Ma|軸力比|S (mm)|Q\n7|1|15|2|9|9|9|200|3", Action(1, 2, 3)),
        ("N|M|Q\n|2|3", Action(0, 2, 3)),
        ("M\n1,234", Action(0, 1234)),
        ("N;M\n1,234;2.5", Action(1234, 2.5)),
        ("荷重状態|N|M\n短期|1|2", Action(1, 2, 0, "short")),
        ("1|2|3", Action(1, 2, 3)),
        ("|1|2|3|Short term|\r\n", Action(1, 2, 3, "short")),
    ],
)
def test_headings_units_and_signs(text, wanted):
    assert pasted(text).actions == {"A1": wanted}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("N|M|Mx\n1|2|3", 'Row 1, column C: "Mx" gives the same quantity as column B'),
        ("N|Mx|My|Mz\n1|2|3|4", "Row 1, column D: Mz belongs"),
        ("N|Md\n1|2", 'Row 1, column B: "Md" may be M'),
        ("N|M|Qx|Qy\n1|2|3|4", 'Row 1, column C: "Qx" may be Q'),
        ("n|M\n1|2", 'Row 1, column A: "n" may be N'),
        ("N|M (kN)\n1|2", 'Row 1, column B: "kN" in the heading is not a unit of M'),
        ("N (×10³ kN)|M\n1|2", "Row 1, column A: .* in the heading"),
        ("N|M (上端引張正)\n1|2", "Row 1, column B: .* in the heading"),
        ("N (引張正, 圧縮正)|M\n1|2", "Row 1, column A: .* in the heading"),
        ("N (kN)|M\ntf|\n1|2", "Row 1, column A: The heading gives two units"),
        ("軸力 (N)|M (kN·m)\n1|2", "Row 1, column A: .* the symbol or newtons"),
        ("N (tf)|M\n1|2", 'Row 1, column A: "tf" leaves the unit of M in doubt'),
        ("N (N)|M\n1|2", "leaves the unit of M in doubt"),
        ("単位: tf\nN (kN)\n1", "Row 1, column A: .* unit of N in doubt"),
        ("単位: kips\nN|M\n1|2", "Row 1, column A: .* unit of N in doubt"),
        ("単位: 10kN\nN|Q\n1|2", "Row 1, column A: .* may scale"),
        ("N|M\n|×10³\n1|2", "Row 2, column B: .* may scale"),
        ("N|M\n1|2\n数値は tf による", "Row 3, column A: .* unit of N in doubt"),
        ("N|単位\n1|tf", "Row 2, column B: .* unit of N in doubt"),
        ("N (kN)|M (kNm)\n1|2\nN (tf)|M (tfm)\n1|2", "Row 3, column A: Other headings or units"),
        ("N|M\nkN|kNm\n1|2\ntf|tfm\n1|2", "Row 4, column A: Other headings or units"),
        ("N|M\n1|2\nM|N\n1|2", "Row 3, column A: Other headings or units"),
        ("N|M\n1|2\n単位: tf, m\n1|2", "Row 3, column A: .* unit of N in doubt"),
        ("軸力は引張を正とする\nN|M\n1|2", "Row 1, column A: .* another sign convention"),
        ("N|M\n1|2\nNote: compression is negative", "Row 3, column A: .* another sign convention"),
        ("N (引張正)|M\n1|2\n上端引張を正", "Row 3, column A: .* another sign convention"),
        ("N|向き\n100|引張", "Row 2, column B: The row says tension"),
        ("N|M||Q\n1|2|3|4", "Row 2, column C: This number has no heading"),
        ("N|M\n左端|右端\n1|2", 'Row 2, column A: "左端" is not a number'),
        ("N,M,Q\n1,234.5,2,3", "Row 2, column D: The row has more cells"),
        ("N,M,備考\n1,234.5,2,", "Row 2, column D: The row has more cells"),
        ("N;M\n1,234;2", "Row 2, column A: In a file with semicolons"),
        ("N;M\n1;1.234", "Row 2, column B: In a file with semicolons"),
        ("N|M\n1|2\n\n3|", "Row 4, column B: M is empty"),
        ("Name|N|M\nA|1|2\nB|#REF!|#REF!", 'Row 3, column B: "#REF!" is not a number'),
        ("Name|N|M\n#N/A|1|2", "Row 2, column A: The cell holds the error"),
        ("N|M\n1|2e9", "Row 2, column B: .* too large"),
        ("N|Term\n1|medium", 'Row 2, column B: "medium" is not a term'),
        ("N|Term\n1|短期\n2|", "Row 3, column B: The term is empty"),
        ("N|M\n1|2\n【短期】\n3|4", "Row 3, column A: A term cannot head"),
        ("Name|N|M\nA|1|2\nB|3|4\n|4|6", "Row 4, column B: .* equals the sum"),
        ("1|2\nN|M\n3|4", "Row 1, column A: .* above the headings"),
        ("Name|N|M\nA|1|2\n|||B|3|4", "Row 3, column E: This number has no heading"),
        ('Name,N\n"A,1\nB,2', "Row 2 has a stray quotation mark"),
        ("N|M\n", "holds no actions"),
        (" \n|\n", "nothing to import"),
        ("A|1|2", 'Row 1, column A: "A" is not a number'),
        ("A|1|2|3|4", 'Row 1, column E: "4" is not a term'),
        *((text, "cannot be told apart") for text in ("1|2", "1|2|3|4", "1,234,567", "1.5|2|3|4|L", "A|1|2|3|4|L")),
    ],
)
def test_what_is_unclear_is_refused_with_its_place(text, cause):
    with pytest.raises(ProjectError, match=cause):
        pasted(text)


@pytest.mark.parametrize(
    "cell",
    ["12,5", "0,123", "1234,567", "1.234,5", "1 234", "▲-5", "(-5)", "5-", "12①", "10²", "50%", "3 mm", "1/2", "nan",
     "2024/1/2", "1月2日", "1:30", "####", "TRUE", "=B1", "1e999", "-", "1.2.3"],
)  # fmt: skip
def test_a_cell_that_is_not_plainly_a_number(cell):
    with pytest.raises(ProjectError, match=r"^Row 3, column B: "):
        pasted(f"N|M\n1|2\n3|{cell}")


def test_every_assumption_is_noted():
    imported = pasted("符号|N (引張正)|My\nC1|1|0\nC1|2|0\nC1 (2)|3|0\n|4|0\nA1|5|0", TECHNICAL)
    assert list(imported.actions) == ["C1", "C1 (3)", "C1 (2)", "A2", "A1"]
    assert imported.actions["C1 (3)"] == Action(N=-19.6133)
    assert notes(imported) == [
        "No units are given, so these were assumed: N (tf), My (tf·m).",
        "The table has tension positive, so the sign of N was reversed.",
        "Not given, and so taken as 0: M, Q.",
        "My was read as the moment about the other axis, not as a yield moment.",
        "No term is given, so every action was taken as long term.",
        "Actions with no name were named A2.",
        "Repeated names were numbered: C1 (3).",
    ]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("符号|ケース|N\nC1|L|1\nC1|L+E|2", ["C1 L", "C1 L+E"]),
        ("|N|M\n柱頭|1|2", ["柱頭"]),
        ("M|1|2|3\nN|4|5|6", ["M", "N"]),
        ("1|1|2|3|L", ["1"]),
        ("Name|N\nA|1\nName|N\nB|2", ["A", "B"]),
        ("Name|N\nA|1\nB|-5\n最大|5\nMin|-9", ["A", "B", "Min"]),
        ("Name|N|Term\nA|1|L\nTotal|1|L\nTotal|2|", ["A", "Total"]),
    ],
)
def test_names(text, names):
    assert list(pasted(text).actions) == names


@pytest.mark.parametrize(
    ("words", "terms"),
    [(("Action", "Term"), ("Long term", "Short term", "Earthquake")), (("応力名", "期間"), ("長期", "短期", "地震時"))],
)
@pytest.mark.parametrize(("copied_in", "read_in"), [(SI, TECHNICAL), (TECHNICAL, SI)])
def test_what_the_window_copies_is_read_back(words, terms, copied_in, read_in):
    kinds = {"N": FORCE, "M": MOMENT, "Q": FORCE, "x": LENGTH, "σc": STRESS, "Ma": MOMENT, "Qa": FORCE}
    columns = [*map(Column, words), *(Column(*pair) for pair in kinds.items())]
    names = ["=L+E", '-"X", 1', "Sum"]
    rows = [(name, term, 980.665, -490.3, 0.0, None, 5.0, 7.0, None) for name, term in zip(names, terms, strict=True)]
    actions = parse_actions(for_spreadsheet(columns, rows, copied_in), read_in).actions
    assert list(actions) == names
    assert [action.term for action in actions.values()] == ["long", "short", "earthquake"]
    for action in actions.values():
        assert pytest.approx((980.665, -490.3, 0), abs=0.05) == (action.N, action.M, action.Q)


@pytest.mark.parametrize("seed", range(100))
def test_a_random_table_in_a_random_style_is_read_back(tmp_path, seed):
    chance = random.Random(seed)
    terms = {"long": "長期", "short": "S", "earthquake": "Earthquake"}
    wide = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}

    def number():
        return chance.randint(-(10**7), 10**7) / chance.choice([1, 10, 1000])

    def written(value):
        digits = chance.choice(["{}", "{:,}", "{:.9E}"]).format(abs(value))
        text = chance.choice(["-{}", "▲{}", "△ {}", "({})"] if value < 0 else ["{}", "{} ", "+{}"]).format(digits)
        return chance.choice([text, text.translate(wide)])

    wanted = {
        chance.choice(["柱", "a,b;", 'say "', "表"]) + str(index): Action(
            number(), number(), number(), chance.choice(list(terms)), number()
        )
        for index in range(chance.randint(2, 9))
    }
    header = [
        chance.choice(words.split()) for words in ("名前 Case", "N 軸力", "Mx 曲げ", "My", "V せん断力", "Term", "備考")
    ]
    units = ["", "kN", "kN・m", "kNm", "kN", "", ""]
    rows = chance.choice([[header, units], [[f"{a} [{b}]" if b else a for a, b in zip(header, units, strict=True)]]])
    rows += [[name, *map(written, (a.N, a.M, a.My, a.Q)), terms[a.term], "確認"] for name, a in wanted.items()]
    order, margin = chance.sample(range(7), 7), [""] * chance.randint(0, 2)
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=chance.choice(",\t"))
    writer.writerows([["応力一覧"], []] * chance.randint(0, 2))
    writer.writerows(margin + [row[column] for column in order] for row in rows)
    path = tmp_path / "actions.csv"
    path.write_bytes(stream.getvalue().encode(chance.choice(["cp932", "utf-8-sig", "utf-16"])))
    assert list(read_actions(path, TECHNICAL).actions.items()) == list(wanted.items())


def test_random_cells_are_read_or_refused_but_never_crash():
    chance = random.Random(1)
    cells = ["N", "M", "Q", "軸力(N)", "曲げ", "名前", "期間", "kN", "tf", "1", "▲2", "", "", "-",
             "短期", "合計", "最大", '"',
             "単位", "()", "引張正", "\x00", "n", "1,234", "My", "せん断力 N"]  # fmt: skip
    for _ in range(2000):
        lines = ("|".join(chance.choices(cells, k=chance.randint(1, 4))) for _ in range(chance.randint(1, 4)))
        try:
            assert pasted("\n".join(lines)).actions
        except ProjectError as error:
            assert str(error)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "old .xls"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"1\t2\t3", "No row of headings"),
        (b"", "nothing to import"),
        (b"Fc,n,b\n24,15,400\nN,M\n1,2", "lies above the headings"),
        (b"N\n" + b"1\n" * 10_000, "10,000 rows"),
        (b"N,M" + b",x" * 256, "256 columns"),
        (b" " * (20 * 2**20 + 1), "20 MB"),
    ],
    ids=["xls", "zip", "no headings", "empty", "numbers above", "rows", "columns", "bytes"],
)
def test_files_that_are_refused(tmp_path, data, cause):
    (tmp_path / "a.csv").write_bytes(data)
    with pytest.raises(ProjectError, match=cause):
        read_actions(tmp_path / "a.csv", SI)


def test_a_missing_file(tmp_path):
    with pytest.raises(ProjectError, match="no such file"):
        read_actions(tmp_path / "a.csv", SI)


def test_the_longest_table_loses_no_repeated_name():
    assert len(pasted("Name|N\n" + "C1|1\n" * 9999).actions) == 9999


def test_openpyxl_is_not_imported_until_it_is_needed():
    code = "import sys, rcstudio.project.importing; sys.exit('openpyxl' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
