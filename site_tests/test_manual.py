"""Every example in the README and the manual. The README's `shell` block is the scripts that run these tests."""

import doctest
import os
import re
import subprocess
import sys

import pytest
import yaml

from sitegen.paths import PROJECT

FILES = [PROJECT / "README.md", *sorted((PROJECT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def blocks(language):
    found = {file.name: BLOCK.findall(file.read_text(encoding="utf-8")) for file in FILES}
    return [
        pytest.param([code for kind, code in each if kind == language], id=name)
        for name, each in found.items()
        if language in dict(each)
    ]


def test_no_block_is_of_a_kind_that_goes_unchecked():
    kinds = {kind for file in FILES for kind, _ in BLOCK.findall(file.read_text(encoding="utf-8"))}
    assert kinds <= {"shell", "sh", "python", "pycon", "py", "yaml"}


@pytest.mark.parametrize("examples", blocks("sh"))
def test_commands_succeed(examples, tmp_path):
    script = f'tuibu() {{ "{sys.executable}" -m tuibu "$@"; }}\n' + "".join(examples)
    environment = os.environ | {"PYTHONPATH": str(PROJECT / "calc")}
    done = subprocess.run(["bash", "-ec", script], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("examples", blocks("pycon"))
def test_sessions_print_what_they_show(examples):
    session = doctest.DocTestParser().get_doctest("\n".join(examples), {}, "manual", None, 0)
    assert doctest.DocTestRunner().run(session).failed == 0


@pytest.mark.parametrize("examples", blocks("python"))
def test_programs_print_what_their_comments_say(examples, capsys):
    for program in examples:
        exec(program, {})
        assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*\)  # (.*)", program)


@pytest.mark.parametrize("examples", blocks("py"))
def test_excerpts_are_from_the_source(examples):
    source = "".join(file.read_text(encoding="utf-8") for file in (PROJECT / "calc/tuibu").rglob("*.py"))
    assert all(each.removesuffix("    ...\n").strip() in source for each in examples)


@pytest.mark.parametrize("examples", blocks("yaml"))
def test_the_sample_entry_is_the_editions_own(examples):
    chapter = yaml.safe_load((PROJECT / "docs/text/guantian/1-calendar.yaml").read_text(encoding="utf-8"))
    assert all(entry in chapter["passages"] for each in examples for entry in yaml.safe_load(each)["passages"])
