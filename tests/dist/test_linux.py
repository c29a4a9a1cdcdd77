"""The Linux archive, unpacked as docs/install.md says."""

import math
import os
import subprocess

import pytest
from pictures import shows_a_grid
from places import DIST


@pytest.fixture(scope="module")
def local(tmp_path_factory):
    folder = tmp_path_factory.mktemp("local")
    archive = DIST / "ketagrid-linux-x86_64.tar.gz"
    subprocess.run(["tar", "-xf", archive, "--strip-components=1", "-C", folder], check=True)
    return folder


def test_the_program_calculates(local):
    printed = subprocess.check_output([local / "bin/ketagrid", "calc", "70!"], text=True)
    assert printed == f"{math.factorial(70)}\n"


def test_the_window_opens(local, display, screenshot):
    command = [local / "bin/ketagrid", "gui", "classic-napier", "--screenshot", screenshot]
    environment = os.environ | {"DISPLAY": display, "WAYLAND_DISPLAY": ""}
    subprocess.run(command, env=environment, check=True, timeout=120)
    assert shows_a_grid(screenshot)


def test_the_desktop_entry_is_valid_and_has_its_icon(local):
    entry = local / "share/applications/ketagrid.desktop"
    subprocess.run(["desktop-file-validate", entry], check=True)
    assert "Icon=ketagrid\n" in entry.read_text(encoding="utf-8")
    assert len(list(local.glob("share/icons/hicolor/*/apps/ketagrid.*"))) == 2


def test_the_licences_come_with_it(local):
    text = (local / "share/doc/ketagrid/LICENCES.txt").read_text(encoding="utf-8")
    for name in ["Ketagrid (MIT", "typeface Inter", "\ndashu-int ", "\nwayland-client "]:
        assert name in text
