"""What run.json and batch.json hold: what was asked for. Keys that the first release did not write are optional."""

from typing import Any, NotRequired, TypedDict


class ModelRecord(TypedDict):
    format_version: NotRequired[int]  # these two are added when the file is written
    package_version: NotRequired[str]
    model: str
    model_options: dict[str, Any]
    parameter_digest: str
    edited_from: NotRequired[str | None]  # the model whose numbers model.xml replaces
    unregistered_class: NotRequired[str | None]
    restraints: NotRequired[list[str]]


class SettingsRecord(TypedDict):
    steps: int
    temperatures: list[float]
    replicas: int  # at the temperatures, in each repeat
    biased_replicas: NotRequired[int]  # likewise in the biased state
    opening_replicas: NotRequired[int]  # and above the temperatures, under the sampler open-loops
    repeats: NotRequired[int]
    sampler: str
    seed: int
    exchange_interval: int
    sample_interval: int
    engine: str
    integrator: str
    platform: str | None
    time_step: NotRequired[float]  # in ps, for dynamics
    packed: NotRequired[bool]  # true if a rank's replicas share one OpenMM Context
    start: NotRequired[str]  # for fold
    start_temperature: NotRequired[float]  # this and the rest for kinetics
    equilibration: NotRequired[int]
    target: NotRequired[dict[str, Any] | None]
    until_target: NotRequired[bool]


class RunManifest(ModelRecord):
    kind: str  # fold or kinetics
    sequence: str
    disulfides: NotRequired[str]  # these two as the options take them
    cis: NotRequired[str]
    nonstandard_digest: NotRequired[str | None]  # of the further parameters, if the molecule needs them
    box: float | None
    title: str | None
    native_source: str | None
    terms: list[str]
    helix_window: list[list[float]] | None
    settings: SettingsRecord


class ScanRecord(TypedDict):
    temperature: float  # at which the variants are compared
    native_source: str | None
    native_alpha_carbons: list[list[float]] | None  # in nm


class BatchManifest(ModelRecord):
    plan: dict[str, Any]  # the arguments of Plan.checked
    records: list[dict[str, Any]]
    scan: NotRequired[ScanRecord]  # in a mutation scan, whose first record is the parent


def identity(manifest: RunManifest) -> dict[str, Any]:
    """What a run must keep if it is to go on: all of its manifest that decides the result, but for its length."""
    names = (
        "kind",
        "model",
        "model_options",
        "edited_from",
        "unregistered_class",
        "restraints",
        "sequence",
        "disulfides",
        "cis",
        "box",
        "terms",
    )
    settings = {name: value for name, value in manifest["settings"].items() if name != "steps"}
    return {name: manifest.get(name) for name in names} | settings
