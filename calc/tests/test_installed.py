"""The package as users get it: installed outside the checkout, with only what it depends on."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

PROJECT = Path(__file__).parents[2]
UV = Path(sys.executable).with_name("uv")
CLEAN = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "VIRTUAL_ENV", "GIT_DIR"))}


def call(*command, cwd="/", **environment):
    return subprocess.run(command, cwd=cwd, env=CLEAN | environment, capture_output=True, check=True).stdout


def interpreter(version):
    """A Python of this version, from uv's list or from pyenv's, whose shims hide the versions not selected."""
    found = subprocess.run([UV, "python", "find", "--system", version], cwd="/", capture_output=True, text=True)
    pyenv = Path(os.environ.get("PYENV_ROOT", "~/.pyenv")).expanduser().glob(f"versions/{version}.*/bin/python")
    return found.stdout.strip() or next(pyenv, None) or pytest.skip(f"this machine has no Python {version}")


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sources")
    repository = folder / "repository"
    shutil.copytree(PROJECT / "calc", repository / "calc", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(PROJECT / name, repository)
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "Release"]):
        call("git", *command, cwd=repository)
    call(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=repository)
    return {"wheel": next(folder.glob("*.whl")), "git": f"git+{repository.as_uri()}"}


@pytest.mark.parametrize("source", ["wheel", "git"])
@pytest.mark.parametrize("version", ["3.11", "3.13"])
def test_the_installed_package(sources, source, version, tmp_path):
    call(UV, "venv", "--python", interpreter(version), tmp_path / "venv")
    python, tuibu = tmp_path / "venv/bin/python", tmp_path / "venv/bin/tuibu"
    call(UV, "pip", "install", "--python", python, sources[source])
    assert [each["name"] for each in json.loads(call(UV, "pip", "list", "--python", python, "--format=json"))] == [
        "et-xmlfile",
        "openpyxl",
        "tuibu",
    ]
    assert list(tmp_path.glob("venv/lib/*/site-packages/tuibu/py.typed"))

    assert json.loads(call(tuibu, "run", "guantian.1.18", "--json"))["result"]["jdn"] == 2119895
    assert json.loads(call(tuibu, "date", "至元十八年三月丙申", "--json"))[0]["jdn"] == 2189023
    for command in ("months", "terms", "eclipses", "planets"):
        assert json.loads(call(tuibu, command, "daming", "1200", "--json"))
    assert json.loads(call(tuibu, "day", "shoushi", "1281-03-21", "--json"))["jdn"] == 2189023
    (tmp_path / "dates.txt").write_text("紹聖元年閏四月初一\n", encoding="utf-8")
    assert b"2120778" in call(tuibu, "convert", tmp_path / "dates.txt")
    call(tuibu, "convert", tmp_path / "dates.txt", "--output", tmp_path / "dates.xlsx")
    assert b"2120778" in call(tuibu, "convert", tmp_path / "dates.xlsx", "--column", "date")


def module_command(*arguments):
    return [sys.executable, "-m", "tuibu", *arguments]


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "gbk"])
def test_a_terminal_that_is_not_utf8(encoding):
    environment = {"PYTHONPATH": str(PROJECT / "calc"), "PYTHONIOENCODING": encoding}
    assert b"2119895" in call(*module_command("terms", "guantian", "1092"), **environment)
    assert b"DATE" in call(*module_command("day", "--help"), **environment)
    data = call(*module_command("terms", "guantian", "1092", "--json"), **environment)
    assert json.loads(data.decode(encoding))[0]["name"] == "冬至"


def test_a_pipe_that_closes():
    command, environment = module_command("terms", "guantian", "1000..1300"), {"PYTHONPATH": str(PROJECT / "calc")}
    with subprocess.Popen(command, env=CLEAN | environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
        assert process.wait() == 0
