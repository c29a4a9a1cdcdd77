"""What the tests of the released files share. `.ci/dist` builds the files and runs these."""

import subprocess

import pytest
from places import SCREENSHOTS


@pytest.fixture(scope="session")
def display():
    """The name of an X server that ends with the tests."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset"]
    command += ["-screen", "0", "1280x720x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield ":" + server.stdout.readline().strip()
        server.terminate()


@pytest.fixture
def screenshot(request):
    """A path for this test's picture, which is kept for a person to look at."""
    SCREENSHOTS.mkdir(exist_ok=True)
    name = request.path.stem + "-" + request.node.name
    path = SCREENSHOTS / (name.replace("test_", "") + ".png")
    path.unlink(missing_ok=True)
    return path
