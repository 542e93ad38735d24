"""The manual's code, page by page as a reader would type it, but with every run cut short."""

import re
import shlex
from pathlib import Path

import pytest

from openmm_minimal.cli import cli, main
from openmm_minimal.jobs import continuation, kinetics, quenching
from openmm_minimal.sampling import settings

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
MOST = {"number of steps": 20_000, "number of runs": 16, "equilibration": 1000, "number of frames": 1}
# These need another machine, an installation, or more steps than MOST allows. Their commands are only parsed.
NOT_RUN = re.compile(r"pip install|mpiexec|srun|CUDA|tables\.xml|until-converged")


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def commands(code):
    return [shlex.split(line, comments=True) for line in re.findall(r"openmm-minimal (.*)", code.replace("\\\n", " "))]


@pytest.fixture
def reader(tmp_path, monkeypatch, data):
    """A folder with the files that the manual names."""
    monkeypatch.chdir(tmp_path)
    for entry in ("1GB1.pdb", "1BDD.pdb"):
        Path(entry).symlink_to(data / "structures" / entry)
    Path("designs.fasta").write_text(">one\nAAKAA\n>two\nAAGAA\n")
    parse_count = settings.parse_count

    def limited(value, name, *limits, **more):
        count = parse_count(value, name, *limits, **more)
        return min(count, MOST.get(name, count))

    for module in (settings, continuation, kinetics, quenching):
        monkeypatch.setattr(module, "parse_count", limited)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=name_of)
def test_the_code_runs(page, reader):
    names = {}
    for language, code in blocks(page):
        assert language in ("python", "sh", "text"), "a block without a language would escape this test"
        if language == "python":
            exec(compile(code, name_of(page), "exec"), names)
        for name, *arguments in commands(code) if language == "sh" else []:
            cli.commands[name].make_context(name, list(arguments))
            if not NOT_RUN.search(code):
                with pytest.raises(SystemExit) as ending:
                    main([name, *arguments])
                assert ending.value.code == 0, f"{name} {arguments}"


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    for target, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if heading:
            titles = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles], heading


@pytest.mark.parametrize("name", cli.commands)
def test_the_reference_names_every_option(name):
    reference = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    options = [parameter.opts[0] for parameter in cli.commands[name].params if parameter.opts[0].startswith("--")]
    assert f"`{name}" in reference
    assert [option for option in options if not re.search(rf"`{option}[` ]", reference)] == []
