"""ketagrid.html, opened from a file in headless Chromium."""

import math
import re
import zipfile
from itertools import chain

import pytest
from browser import PAGE, SCREEN, Tab, chromium
from pictures import shows_a_grid
from PIL import Image, ImageChops
from places import FIXTURES, ROOT, native
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=60_000)
LONG = "#pi&digits=400000&engine=grid"


@pytest.fixture(scope="module")
def playwright():
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="module")
def browser(playwright):
    with chromium(playwright) as browser:
        yield browser


@pytest.fixture
def new_tab(browser):
    """Opens tabs that remember nothing. None may ask for any file but itself, or meet an error."""
    tabs = []

    def new_tab(**options):
        usual = {"viewport": SCREEN, "locale": "en-GB", "offline": True}
        tabs.append(Tab(browser.new_context(**usual | options)))
        return tabs[-1]

    yield new_tab
    for tab in tabs:
        tab.page.context.close()
    for tab in tabs:
        others = [url for url in tab.requests if not url.startswith(("data:", "blob:"))]
        assert others
        assert all(re.fullmatch(r"file:.*/ketagrid\.html(#.*)?", url) for url in others), others
        assert tab.errors == []


@pytest.fixture
def tab(new_tab):
    return new_tab()


def answers(tab, answer):
    expect(tab.page.locator("#answer")).to_have_text(str(answer))
    tab.until("ready")


def says(tab, words):
    expect(tab.page.locator("#notice")).to_contain_text(words)


def test_it_is_one_small_file_with_its_licences(tab):
    assert PAGE.stat().st_size <= 8_000_000
    tab.open().until("ready").page.click("#show-licences")
    for name in ["Ketagrid (MIT", "Noto Sans", "typeface Inter", "dashu-int", "wasm-bindgen"]:
        assert name in tab.page.inner_text("#licences")


def test_its_policy_allows_no_address(tab):
    tab.open().until("ready")
    policy = tab.page.get_attribute("meta[http-equiv=Content-Security-Policy]", "content")
    rules = {name: sources for name, *sources in map(str.split, policy.split(";"))}
    assert rules["default-src"] == rules["form-action"] == rules["base-uri"] == ["'none'"]
    for source in chain(*rules.values()):
        assert re.fullmatch(r"'none'|data:|'wasm-unsafe-eval'|'sha256-.*'", source)


@pytest.mark.parametrize(
    ("link", "arguments"),
    [
        ("#70!", ["70!"]),
        ("#long-division", ["long-division"]),
        ("#e&digits=5000", ["e", "--digits", 5000]),
        ("#pi&digits=3000&radix=1e4&group=5", ["pi", "--digits", 3000, "--group", 5]),
        ("#2%5E200+1", ["2^200+1"]),
        ("#1/3+1/7&fraction", ["1/3+1/7", "--fraction"]),
        ("#sqrt(2)*ln(3)&sig=300&engine=direct", ["sqrt(2)*ln(3)", "--sig", 300]),
    ],
)
def test_a_link_gives_what_calc_prints(tab, link, arguments):
    answers(tab.open(link), native("calc", *arguments))


def test_every_lesson_gives_what_calc_prints(tab):
    tab.open().until("ready")
    for lesson in sorted(ROOT.glob("sheets/*.toml")):
        answer = native("calc", lesson.stem, faults_allowed=True)
        answers(tab.open("#1"), 1)
        answers(tab.open("#" + lesson.stem), answer)


def test_a_link_stays_text(tab):
    tab.open("#<b id=bold>1</b>").until("ready")
    assert tab.text("answer") == ""
    assert tab.text("notice") != ""
    assert tab.page.locator("#bold").count() == 0


def test_an_expression_can_be_typed(tab):
    tab.open("#5!").until("ready").press("Control+e", "Control+a")
    tab.type("2^100 + 1")
    tab.press("Enter")
    answers(tab, 2**100 + 1)
    tab.page.reload()
    answers(tab, 2**100 + 1)


def test_full_width_digits_can_be_typed_through_an_input_method(new_tab):
    tab = new_tab(locale="ja-JP")
    tab.open("#5!").until("ready").press("Control+e", "Control+a")
    tab.compose("１２３４５")
    tab.compose("＊６７８９")
    tab.press("Enter")
    answers(tab, 12345 * 6789)


def test_a_long_link_asks_first_and_can_be_cancelled(tab, screenshot):
    tab.open(LONG).until("asking").press("Enter")
    tab.until("busy").page.wait_for_timeout(2000)
    tab.until("busy").photograph(screenshot)
    tab.press("Escape")
    tab.until("ready")
    assert len(tab.text("answer")) < 1000
    answers(tab.open("#20!"), math.factorial(20))


def test_an_export_is_a_download_that_passes_the_check(tab, tmp_path):
    answers(tab.open("#100!"), math.factorial(100))
    with tab.page.expect_download() as download:
        tab.press("Control+s")
    book = tmp_path / download.value.suggested_filename
    download.value.save_as(book)
    assert book.suffix == ".xlsx"
    native("check", book)
    assert native("calc", book) == str(math.factorial(100))


def test_a_workbook_opens_by_dialog(tab):
    book = FIXTURES / "first-release/root.xlsx"
    tab.open("#5!").until("ready")
    with tab.page.expect_file_chooser() as dialog:
        tab.press("Control+o")
    dialog.value.set_files(book)
    answers(tab, native("calc", book))


def test_a_dropped_workbook_shows_its_fault(tab, screenshot):
    tab.open("#5!").until("ready").drop(FIXTURES / "samples/napier-typed-over.xlsx")
    expect(tab.page).to_have_title(re.compile("napier-typed-over"))
    tab.until("ready").photograph(screenshot)
    says(tab, "F21: the value 22398598 is typed in")


def test_a_dropped_file_that_is_no_workbook_loses_nothing(tab, tmp_path):
    (tmp_path / "宿題 1.xlsx").write_text("not a workbook")
    tab.open("#5!").until("ready").drop(tmp_path / "宿題 1.xlsx")
    says(tab, "宿題 1.xlsx")
    answers(tab, 120)


def test_a_dropped_table_is_worked_out_and_downloaded(tab, tmp_path, screenshot):
    tab.open("#5!").until("ready").drop(FIXTURES / "accounts.csv")
    says(tab, "4 records")
    tab.until("ready").press("Control+e")
    tab.type("isiban([IBAN])")
    tab.press("Enter")
    says(tab, "all 4 records are OK")
    tab.until("ready").photograph(screenshot)
    with tab.page.expect_download() as download:
        tab.press("Control+s")
    book = tmp_path / download.value.suggested_filename
    download.value.save_as(book)
    assert book.name == "accounts-answers.xlsx"
    native("check", book)


def test_worksheets_come_as_one_zip(tab, tmp_path, screenshot):
    tab.open("#5!").until("ready").page.mouse.click(375, 18, delay=200)
    tab.draw()
    tab.until("ready").photograph(screenshot)
    with tab.page.expect_download() as download:
        tab.page.mouse.click(80, 688, delay=200)
    zipfile.ZipFile(download.value.path()).extractall(tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["key.xlsx", "pupil-01.xlsx"]
    assert "0/12" in native("check", tmp_path / "pupil-01.xlsx", faults_allowed=True)


def go_to(tab, cell):
    tab.press("Control+g")
    tab.type(cell)
    tab.press("Enter")


def test_cells_are_copied_and_pasted_and_edits_are_not_lost_unasked(new_tab):
    tab = new_tab(permissions=["clipboard-read", "clipboard-write"])
    tab.open("#classic-napier").until("ready")
    true = tab.text("answer")
    go_to(tab, "C7")
    tab.press("Control+c")
    assert tab.page.evaluate("navigator.clipboard.readText()").strip() == "16666666"
    tab.page.evaluate("navigator.clipboard.writeText('16666667')")
    tab.press("Control+v")
    # The slip of 10^-8 is handed down the later terms: 1 + 1/4 + 1/20 + ... times as much.
    expect(tab.page.locator("#answer")).to_contain_text("2.7182818415")
    assert true.startswith("2.71828182")
    with tab.page.expect_event("dialog") as question:
        tab.page.close(run_before_unload=True)
    assert question.value.type == "beforeunload"
    question.value.dismiss()


def test_settings_are_remembered(tab, screenshot):
    def side_panel():
        picture = Image.open(tab.photograph(screenshot)).convert("RGB")
        return picture.crop((1000, 300, 1200, 500)).tobytes()

    tab.open("#classic-napier").until("ready")
    shown = side_panel()
    tab.press("Control+b")
    tab.page.reload()
    tab.until("ready")
    assert side_panel() != shown
    tab.press("Control+b")
    tab.page.wait_for_timeout(1000)
    assert side_panel() == shown


@pytest.mark.parametrize("language", ["en", "ja"])
def test_it_speaks_the_language_of_the_browser(new_tab, screenshot, language):
    tab = new_tab(locale=language).open().until("ready")
    assert tab.page.get_attribute("html", "lang") == language
    assert shows_a_grid(tab.photograph(screenshot))


def test_it_works_by_touch_on_a_small_screen(new_tab, screenshot):
    tab = new_tab(viewport={"width": 1024, "height": 600}, has_touch=True)
    tab.open("#e&digits=300").until("ready")
    tab.touch((200, 60))
    assert tab.page.evaluate("document.activeElement.tagName") == "INPUT"
    tab.press("End")
    tab.type("+1")
    tab.press("Enter")
    answers(tab, native("calc", "e+1", "--digits", 300))

    def row_numbers():
        return Image.open(tab.photograph(screenshot)).convert("L").crop((0, 220, 30, 340))

    before = row_numbers()
    # A drag from the selected cell would select a range.
    tab.touch(*[(330, y) for y in range(340, 180, -20)])
    change = ImageChops.difference(before, row_numbers())
    assert change.getextrema()[1] > 80, "a swipe scrolls the grid"
    assert shows_a_grid(screenshot)


def test_a_browser_that_cannot_pause_a_job_still_calculates(tab):
    tab.page.add_init_script("delete WebAssembly.Suspending; delete WebAssembly.promising")
    answers(tab.open("#70!"), math.factorial(70))
    tab.open(LONG).until("asking")


def test_something_shows_while_it_loads(tab, screenshot):
    tab.page.add_init_script("WebAssembly.compile = () => new Promise(() => {})")
    tab.open().photograph(screenshot)
    assert tab.page.inner_text("#cover").split() == ["Ketagrid", "Loading…", "読み込んでいます…"]


def test_a_browser_without_webgl_is_told_so(playwright, screenshot):
    with chromium(playwright, "--disable-3d-apis") as browser:
        tab = Tab(browser.new_context(viewport=SCREEN)).open()
        for language in ["en", "ja"]:
            expect(tab.page.locator(f"#no-webgl [lang={language}]")).to_be_visible()
        assert "WebGL" in tab.page.inner_text("#cover")
        tab.photograph(screenshot)


def test_a_browser_without_javascript_is_told_so(new_tab):
    tab = new_tab(java_script_enabled=False).open()
    assert "needs JavaScript" in tab.page.inner_text("#cover")


def test_an_old_browser_is_told_so(tab):
    tab.page.add_init_script("delete window.DecompressionStream")
    expect(tab.open().page.locator("#too-old")).to_be_visible()


def test_a_copy_that_was_cut_short_says_so(tab, tmp_path):
    copy = tmp_path / PAGE.name
    copy.write_bytes(PAGE.read_bytes()[:-1000])
    expect(tab.open(file=copy).page.locator("#damaged")).to_be_visible()
