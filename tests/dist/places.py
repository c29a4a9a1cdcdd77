"""Where the files under test are."""

import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DIST = ROOT / "target/dist"
FIXTURES = ROOT / "tests/fixtures"
NATIVE = ROOT / "target/release/ketagrid"
SCREENSHOTS = ROOT / "target/screenshots"


def native(*arguments, faults_allowed=False):
    """What the native program prints."""
    done = subprocess.run(
        [NATIVE, *map(str, arguments)], check=False, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0 or (faults_allowed and done.returncode == 1), done
    return done.stdout.removesuffix("\n")
