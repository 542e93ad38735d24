"""Irbäck, Mitternacht and Mohanty (2009): PROFASI's energy of one chain, and four peptides folded from sequence.

The paper was not available, so its temperatures and populations are not compared with.
"""

import openmm
from openmm import unit

import openmm_minimal as omm

from .runs import Job
from .study import Study, draw
from .values import Value, agrees, pick

# The sequence, the entry with its residues, and the steps.
PEPTIDES = {
    "Trp-cage": ("NLYIQWLKDGGPSSGRPPPS", "1L2Y", None, 1e8),
    "Chignolin": ("GYDPETGTWG", "1UAO", None, 1e7),
    "Trpzip2": ("SWTWENGKWTWK-NH2", "1LE1", None, 2.5e7),
    "GB1 hairpin": ("GEWTYDDATKTFTVTE", "1GB1", "41-56", 4e7),
}
LADDER = "273:350:4"
UNIT = 5.54298  # kJ/mol
NATIVE_LIKE = 3.0  # Å


def reproduce(study: Study) -> None:
    jobs = {
        entry: Job(sequence, steps, {"native": study.structure(entry), "residues": residues, "temperatures": LADDER})
        for sequence, entry, residues, steps in PEPTIDES.values()
    }
    runs = dict(zip(PEPTIDES, study.simulate(jobs).values(), strict=True))
    _profasi(study)
    study.temperature(
        "Trp-cage: melting temperature (K)",
        "315",
        pick(runs["Trp-cage"].summary, "melting_temperature"),
        runs["Trp-cage"],
    )
    for name, run in runs.items():
        cluster = run.summary["representative"]
        rmsd = 10 * cluster["native_backbone_rmsd"]
        ours = f"{rmsd:.1f} Å from {PEPTIDES[name][1]}, with {cluster['population']:.0%} of the frames"
        study.claim(f"{name}: largest cluster at 273 K", "Native", ours, rmsd < NATIVE_LIKE, run)
    for name, run in list(runs.items())[1:]:
        study.note(f"{name}: melting temperature (K)", pick(run.summary, "melting_temperature"), run)

    for key, title, label, scale in (
        ("heat_capacity", "Heat capacity", "kJ/mol/K", 1),
        ("backbone_rmsd", "Backbone RMSD from the native", "Å", 10),
        ("folded_fraction", "Chains with half of the native contacts", "%", 100),
    ):
        axes = study.panel(title, "Temperature (K)", label)
        for name, run in runs.items():
            draw(axes, run.temperatures, run.summary, key, scale, label=name)


def _profasi(study: Study) -> None:
    name, paper = "Energy of PROFASI's 162-residue example", "240.655610"
    if (table := study.find("rfah_torsions.tsv")) is None:
        study.claim(name, paper, "Not run: --data has no rfah_torsions.tsv", None)
        return
    model = omm.load_model(study.model)
    peptide = model.build("-".join(line.split()[1] for line in table.read_text().splitlines()[1:]), table)
    platform = openmm.Platform.getPlatformByName("Reference")
    context = openmm.Context(model.create_system(peptide.topology), openmm.VerletIntegrator(1), platform)
    context.setPositions(peptide.positions)
    energy = context.getState(energy=True, groups=set(range(len(model.terms)))).getPotentialEnergy()
    ours = energy.value_in_unit(unit.kilojoule_per_mole) / UNIT
    study.claim(name, paper, f"{ours:.6f}", agrees(Value(ours), paper))


PARTS = {"all": reproduce}
