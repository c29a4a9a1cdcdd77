"""Asks cargo which crates go into a build."""

import json
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
Crate = dict[str, Any]


def cargo(*arguments: str) -> str:
    command = ["cargo", *arguments, "--locked", "--quiet"]
    return subprocess.check_output(command, cwd=ROOT, encoding="utf-8")


def linked(target: str) -> list[Crate]:
    """The metadata of every dependency linked in for `target`, each with its `folder`."""
    tree = cargo("tree", f"--target={target}", "--edges=normal,no-proc-macro", "--prefix=none")
    names = {tuple(line.split()[:2]) for line in tree.splitlines()}
    metadata = json.loads(cargo("metadata", "--format-version=1", f"--filter-platform={target}"))
    return [
        crate | {"folder": Path(crate["manifest_path"]).parent}
        for crate in metadata["packages"]
        if crate["source"] and (crate["name"], "v" + crate["version"]) in names
    ]
