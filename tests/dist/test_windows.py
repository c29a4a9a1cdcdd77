"""The Windows archive, run under Wine."""

import math
import os
import pty
import re
import shutil
import subprocess
import time
import tomllib
import zipfile
from subprocess import PIPE

import pytest
from pictures import shows_a_grid
from PIL import Image, ImageGrab
from places import DIST, FIXTURES, ROOT

SOURCES = ROOT / "tests/dist/wine"
GCC = "x86_64-w64-mingw32-gcc"
# Each of these comes with Windows 10.
SYSTEM_DLLS = """advapi32 bcryptprimitives combase comctl32 dwmapi dwrite dxgi gdi32 imm32 kernel32
    msvcrt ntdll ole32 oleaut32 opengl32 propsys rpcrt4 setupapi shell32 shlwapi uiautomationcore
    user32 userenv uxtheme ws2_32"""


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unpacked") / "計算 ソフト"
    zipfile.ZipFile(DIST / "ketagrid-windows-x86_64.zip").extractall(folder)
    return folder / "ketagrid.exe"


@pytest.fixture(scope="module")
def wine(tmp_path_factory, display):
    """The environment of a new Wine installation."""
    prefix = tmp_path_factory.mktemp("wine")
    environment = os.environ | {
        "DISPLAY": display,
        "LANG": "C.UTF-8",
        "LC_ALL": "C.UTF-8",
        "WINEDEBUG": "-all",
        # Wine would offer to download the first two, and the last writes the user's menus. Its
        # Direct3D 12 aborts without Vulkan, so the window falls back on OpenGL.
        "WINEDLLOVERRIDES": "mscoree,mshtml,d3d12,winemenubuilder.exe=",
        "WINEPREFIX": str(prefix),
    }
    for command in [
        "wine wineboot --init",
        # The first boot leaves two service managers, and each program would wait 20 s for one.
        "wineserver --kill",
        "wineserver --wait",
        # Started here, Wine's own services do not inherit a test's pipes and keep them open.
        "wineserver --persistent",
        "wine wineboot",
    ]:
        subprocess.run(command.split(), env=environment, check=True)
    dll = prefix / "drive_c/windows/system32/bcryptprimitives.dll"
    if not dll.exists():
        source = SOURCES / "bcryptprimitives.c"
        subprocess.run([GCC, "-shared", source, "-o", dll, "-ladvapi32"], check=True)
    yield environment
    subprocess.run(["wineserver", "--kill"], env=environment, check=True)
    subprocess.run(["wineserver", "--wait"], env=environment, check=True)
    shutil.rmtree(prefix)


@pytest.fixture
def run(program, wine, tmp_path):
    """Runs ketagrid.exe in the test's folder, and insists on its exit status."""

    def run(*arguments, status=0, given=""):
        command = ["wine", program, *arguments]
        streams = {"input": given, "capture_output": True, "encoding": "utf-8"}
        done = subprocess.run(command, cwd=tmp_path, env=wine, check=False, timeout=90, **streams)
        assert done.returncode == status, done
        return done

    return run


def test_the_archive_has_the_program_and_the_licences(program):
    assert sorted(path.name for path in program.parent.iterdir()) == ["LICENCES.txt", program.name]
    text = program.with_name("LICENCES.txt").read_text(encoding="utf-8")
    for name in ["Ketagrid (MIT", "typeface Inter", "MinGW-w64", "\ndashu-int ", "\nwgpu "]:
        assert name in text


def test_it_needs_only_the_dlls_of_windows(program):
    headers = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", program], text=True)
    needed = set(re.findall(r"dll name: (\S+)\.dll", headers.lower()))
    assert "kernel32" in needed
    assert {dll for dll in needed if not dll.startswith("api-ms-win-")} <= set(SYSTEM_DLLS.split())


def test_it_has_an_icon_and_a_version(program):
    command = ["x86_64-w64-mingw32-windres", "--input", program, "--output-format", "rc"]
    resources = subprocess.check_output(command, text=True)
    version = tomllib.loads((ROOT / "Cargo.toml").read_text())["package"]["version"]
    assert f'"ProductVersion", "{version}"' in resources
    assert "RT_GROUP_ICON" in resources


def test_calc_prints_to_a_pipe_and_reads_from_one(run):
    assert run("calc", "70!", "--verify").stdout == f"{math.factorial(70)}\n"
    assert run("calc", "-", given="２＾１００\r\n").stdout == f"{2**100}\n"
    assert run("calc", "１２３ × ４５６").stdout == f"{123 * 456}\n"


def test_a_reader_may_close_the_pipe_early(program, wine):
    command = ["wine", program, "show", "e", "--digits", "2000"]
    with subprocess.Popen(command, env=wine, stdout=PIPE, stderr=PIPE) as process:
        assert process.stdout.read(100)
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_the_exit_status_tells_what_happened(run):
    run("check", FIXTURES / "samples/napier-typed-over.xlsx", status=1)
    assert "zero" in run("calc", "1/0", status=2).stderr
    assert "unproved" in run("calc", "exp(ln(2))", "--digits", "3", status=3).stderr


def test_names_may_be_japanese_and_have_spaces(run, tmp_path):
    (tmp_path / "１年 Ａ組").mkdir()
    name = "１年 Ａ組\\髙橋 さくら.xlsx"
    assert name in run("export", "30!", "-o", name, "--lang", "ja").stdout
    assert (tmp_path / "１年 Ａ組/髙橋 さくら.xlsx").is_file()
    assert run("calc", name).stdout == f"{math.factorial(30)}\n"
    assert "髙橋 さくら.xlsx" in run("check", "１年 Ａ組").stdout


def test_check_expands_wildcards(run, tmp_path):
    (tmp_path / "宿題 [1]").mkdir()
    for name in ["佐藤 一.xlsx", "LEE.XLSX", "other.xlsm", "宿題 [1]/鈴木.xlsx"]:
        shutil.copy(FIXTURES / "workbook-v1.xlsx", tmp_path / name)
    printed = run("check", "*.xlsx").stdout
    assert "佐藤 一.xlsx" in printed
    assert "LEE.XLSX" in printed
    assert "other" not in printed
    assert "鈴木.xlsx" in run("check", "宿題 [1]\\*.xlsx").stdout
    assert "*.ods" in run("check", "*.ods", status=2).stderr


def test_a_workbook_that_excel_holds_is_read_but_not_replaced(run, wine, tmp_path):
    subprocess.run([GCC, SOURCES / "hold.c", "-o", tmp_path / "hold.exe"], check=True)
    run("export", "5!", "-o", "book.xlsx")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    command = ["wine", "hold.exe"]
    with subprocess.Popen(command, cwd=tmp_path, env=wine, stdin=PIPE, stdout=PIPE) as excel:
        assert excel.stdout.readline().strip() == b"held"
        refusal = run("export", "6!", "-o", "book.xlsx", "--force", status=2).stderr
        assert "close it in Excel" in refusal
        assert run("calc", "book.xlsx").stdout == "120\n"
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
    run("export", "6!", "-o", "book.xlsx", "--force")
    assert run("calc", "book.xlsx").stdout == "720\n"


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_window_saves_a_screenshot(run, screenshot, language):
    run("gui", "classic-napier", "--lang", language, "--screenshot", screenshot)
    assert Image.open(screenshot).width >= 900
    assert shows_a_grid(screenshot)


def watch_and_close_window(title, wine, screenshot):
    def xdotool(*arguments):
        return subprocess.check_output(["xdotool", *arguments], env=wine, text=True, timeout=60)

    window = xdotool("search", "--sync", "--onlyvisible", "--name", title).split()[0]
    for _ in range(120):
        ImageGrab.grab(xdisplay=wine["DISPLAY"]).save(screenshot)
        if shows_a_grid(screenshot):
            break
        time.sleep(0.5)
    assert shows_a_grid(screenshot), window
    xdotool("windowfocus", "--sync", window, "mousemove", "600", "300", "click", "1", "sleep", "1")
    xdotool("key", "ctrl+q")


def test_the_window_takes_its_expression_from_a_pipe(program, wine, screenshot):
    with subprocess.Popen(["wine", program, "gui", "-"], env=wine, stdin=PIPE) as process:
        try:
            process.stdin.write(b"e + 1000\r\n")
            process.stdin.close()
            watch_and_close_window("1000", wine, screenshot)
            assert process.wait(timeout=60) == 0
        finally:
            process.kill()


def test_started_with_a_console_it_leaves_that_and_shows_the_window(program, wine, screenshot):
    ours, theirs = pty.openpty()
    console = {"stdin": theirs, "stdout": theirs, "stderr": theirs}
    subprocess.run(["wine", program], env=wine, check=True, timeout=60, **console)
    watch_and_close_window("Ketagrid", wine, screenshot)
    os.close(ours)
    os.close(theirs)
