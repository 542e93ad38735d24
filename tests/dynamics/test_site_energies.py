"""The terms of vangiessen2006 in both engines, against the paper's equations written out in ångströms and kcal/mol."""

from itertools import combinations
from math import acos, asin, cos, degrees, dist, pi, radians

import numpy as np
import openmm
import pytest
from dynamics.four_site_tools import context_of, coordinates, load, moved, read, replicas
from openmm import app

from openmm_minimal.engines.dynamics.walker import energies_and_forces
from openmm_minimal.engines.openmm.check import check_platform
from openmm_minimal.engines.openmm.platforms import available_platforms
from openmm_minimal.engines.scoring import energy_terms, term_energies
from openmm_minimal.molecule.dihedrals import dihedrals

MODEL, SELECTIVE = load(), load(hydrophobic_neighbours="hydrophobic")
SEQUENCE = "LSSLLSLSSSLLSL"
NAMES = ("N", "CA", "CB", "C")
DIAMETERS = {"CA": (3.30, 2.64), "C": (3.56, 2.94), "N": (2.94, 2.36), "CB": (4.50, 4.50)}


def shaken(shape, seed, scale=1.0):
    peptide = MODEL.build(SEQUENCE, shape, seed)
    return moved(peptide, scale * coordinates(peptide) + np.random.default_rng(seed).normal(0, 0.005, (56, 3)))


# One helix is dense enough to pay for burial. The shrunken one is saturated and inside the hydrogen bond's wall.
CONFORMATIONS = {
    "helix": shaken("helix", 1),
    "coil": shaken("random", 2),
    "other coil": shaken("random", 5),
    "buried": shaken("helix", 4, 0.88),
    "shrunken": shaken("helix", 3, 0.65),
}


def angle(a, b, c):
    return acos((a - b) @ (c - b) / dist(a, b) / dist(c, b))


def torsion(*points):
    return dihedrals(np.array(points), np.array([[0, 1, 2, 3]]))[0]


def ours(path):
    section = MODEL.file.parameters
    for tag in path.split():
        section = section / tag
    return [section.number(name) for name in section.names()]


def switch(x, low, high):
    return 0 if x < low else 1 if x > high else (1 + cos(pi * (high - x) / (high - low))) / 2


def bonded_by_hand(residues):
    bends, twist, chirality = [], 0, 0
    for r in residues:
        bends += [(r["N"], r["CA"], r["C"], 111.6), (r["C"], r["CA"], r["CB"], 110), (r["N"], r["CA"], r["CB"], 110)]
        normal = np.cross(r["N"] - r["CA"], r["C"] - r["CA"])
        chi = asin(normal @ (r["CB"] - r["CA"]) / np.linalg.norm(normal) / dist(r["CB"], r["CA"]))
        chirality += 50 * (chi - radians(52.52)) ** 2
    for r, s in zip(residues, residues[1:], strict=False):
        bends += [(r["CA"], r["C"], s["N"], 117.5), (r["C"], s["N"], s["CA"], 120)]
        chain = r["N"], r["CA"], r["C"], s["N"], s["CA"], s["C"]
        psi, omega, phi = (torsion(*chain[k : k + 4]) for k in range(3))
        twist += (0.2 * (phi > 0) * (1 - cos(2 * phi)) + (4 if abs(phi) < pi / 3 else 0.45) * (1 + cos(3 * phi))) / 2
        twist += (1.5 if psi < -pi / 3 else 4 if psi < pi / 3 else 0.45) * (1 + cos(3 * psi)) / 2
        twist += 20 * (1 + cos(omega))
    bend = sum(100 * (angle(a, b, c) - radians(rest)) ** 2 for a, b, c, rest in bends)
    return {"angle": bend, "torsion": twist, "chirality": chirality}


def van_der_waals_by_hand(residues):
    along, sums = {"N": 0, "CA": 1, "CB": 1, "C": 2}, [0, 0]
    for (i, a), (j, b) in combinations([(i, name) for i in range(len(residues)) for name in NAMES], 2):
        bonds = 3 * (j - i) + along[b] - along[a] + (a == "CB") + (b == "CB")
        if bonds >= 3:
            local = bonds == 3
            x = (DIAMETERS[a][local] + DIAMETERS[b][local]) / 2 / dist(residues[i][a], residues[j][b])
            sums[local] += 4 * (0.033 if local else 0.06) * (x**12 - x**6)
    return {"local_van_der_waals": sums[1], "van_der_waals": sums[0]}


def bond_shape(r, attractive):
    offset, sigma, wall = ours("HydrogenBond Range")

    def u(r):
        x = sigma / (r - offset)
        return 5 * x**12 - 6 * x**10 if attractive else 3 * x**10

    edge = offset + wall * sigma
    return u(r) if r > edge else u(edge) + (u(edge + 1e-6) - u(edge - 1e-6)) / 2e-6 * (r - edge)


def many_body_by_hand(residues):
    rho = {
        name: [sum(1 - switch(dist(r[name], s[name]), *ours("Density")) for s in residues) - 1 for r in residues]
        for name in ("CA", "CB")
    }
    (epsilon,), (attraction,) = ours("HydrogenBond Strength"), ours("Hydrophobic Strength")
    scaling, bonds = [switch(x, *ours("HydrogenBond Scaling")) for x in rho["CA"]], 0
    for i, j in combinations(range(len(residues)), 2):
        for pair in ("N C", "C N", "N N", "N CA", "CA N", "C C", "C CA", "CA C") if j >= i + 3 else ():
            a, b = pair.split()
            u = bond_shape(dist(residues[i][a], residues[j][b]), {a, b} == {"N", "C"})
            bonds += epsilon * (scaling[i] + scaling[j]) / 2 * u
    return {
        "hydrogen_bond": bonds + epsilon / 2 * sum(switch(x, *ours("HydrogenBond Burial")) for x in rho["CA"]),
        "hydrophobic": sum(
            (1 if letter == "L" else -1) * attraction * (cos(pi / 2 * (most - x) / most) if x <= most else 1)
            for name, most in zip(("CA", "CB"), ours("Hydrophobic Saturation"), strict=True)
            for letter, x in zip(SEQUENCE, rho[name], strict=True)
        ),
    }


@pytest.mark.parametrize("name", CONFORMATIONS)
def test_both_engines_follow_the_equations(name):
    peptide = CONFORMATIONS[name]
    residues = [dict(zip(NAMES, sites, strict=True)) for sites in 10 * coordinates(peptide).reshape(-1, 4, 3)]
    expected = bonded_by_hand(residues) | van_der_waals_by_hand(residues) | many_body_by_hand(residues)
    for engine in ("compiled", "openmm"):
        found = {term: value / 4.184 for term, value in energy_terms(MODEL, peptide, engine).items()}
        assert found == pytest.approx(expected, rel=2e-6, abs=2e-6)


@pytest.mark.parametrize("name", CONFORMATIONS)
def test_forces_match_finite_differences_term_by_term_and_each_other(name):
    peptide, step = CONFORMATIONS[name], 1e-7
    context, xyz = context_of(MODEL, peptide), coordinates(peptide)
    by_term = np.array([context.getState(forces=True, groups={k}).getForces(asNumpy=True)._value for k in range(7)])
    total = read(context, "Forces")
    for direction in np.random.default_rng(0).normal(size=(3, *xyz.shape)):
        ahead, behind = (energies_and_forces(MODEL, moved(peptide, xyz + s * direction))[0] for s in (step, -step))
        work = (by_term * direction).sum(axis=(1, 2))
        assert (behind - ahead) / (2 * step) == pytest.approx(work, rel=1e-4, abs=2e-3)
    assert energies_and_forces(MODEL, peptide)[1] == pytest.approx(total, rel=1e-5, abs=2e-3)


@pytest.mark.parametrize("name", ["coil", "buried", "shrunken"])
def test_a_hydrophobic_site_can_count_only_hydrophobic_neighbours(name):
    peptide, expected = CONFORMATIONS[name], 0
    sites = 10 * coordinates(peptide).reshape(-1, 4, 3)
    for points, most in zip((sites[:, 1], sites[:, 2]), ours("Hydrophobic Saturation"), strict=True):
        for letter, point in zip(SEQUENCE, points, strict=True):
            counted = [other for kind, other in zip(SEQUENCE, points, strict=True) if letter == "S" or kind == "L"]
            rho = sum(1 - switch(dist(point, other), *ours("Density")) for other in counted) - 1
            expected += (-0.8 if letter == "L" else 0.8) * cos(pi / 2 * max(0, most - rho) / most)
    for engine in ("compiled", "openmm"):
        terms = energy_terms(MODEL, peptide, engine) | {"hydrophobic": 4.184 * expected}
        assert energy_terms(SELECTIVE, peptide, engine) == pytest.approx(terms, rel=2e-6, abs=1e-5)
    forces = read(context_of(SELECTIVE, peptide), "Forces")
    assert energies_and_forces(SELECTIVE, peptide)[1] == pytest.approx(forces, rel=1e-5, abs=2e-3)


def test_dynamics_in_single_precision_has_the_same_energies():
    peptide = MODEL.build(SEQUENCE, "helix")
    engine, walkers = replicas(peptide, 0.01, count=3)
    engine.advance(walkers, 500, [300, 400, 900])
    for walker in walkers:
        exact = energies_and_forces(MODEL, moved(peptide, walker.positions()))[0]
        assert walker.energies() == pytest.approx(exact, abs=2e-3)


def test_a_hydrogen_bond_stays_finite_and_repulsive_through_its_singularity():
    peptide = MODEL.build(SEQUENCE, "helix")
    context, xyz, energies = context_of(MODEL, peptide), coordinates(peptide), []
    carbon, nitrogen, offset = 4 * 4 + 3, 4 * 8, ours("HydrogenBond Range")[0] / 10
    direction = (xyz[nitrogen] - xyz[carbon]) / dist(xyz[nitrogen], xyz[carbon])
    for r in (0.38, 0.3, offset + 1e-4, offset, offset - 1e-4, 0.15):
        xyz[nitrogen] = xyz[carbon] + r * direction
        context.setPositions(xyz)
        energies.append(term_energies(MODEL, context)["hydrogen_bond"])
        compiled, forces = energies_and_forces(MODEL, moved(peptide, xyz))
        assert compiled[5] == pytest.approx(energies[-1], rel=1e-6) and np.isfinite(forces).all()
        assert np.isfinite(read(context, "Forces")).all()
    assert np.all(np.diff(energies) > 0)


def test_built_residues_are_at_rest_and_their_mirror_image_is_not():
    peptide = MODEL.build("AAAA")
    own, mirrored = (energy_terms(MODEL, moved(peptide, sign * coordinates(peptide))) for sign in (1, -1))
    assert own["angle"] == pytest.approx(0, abs=1e-6) and own["chirality"] == pytest.approx(0, abs=1e-4)
    assert mirrored["chirality"] == pytest.approx(4 * 50 * 4.184 * radians(2 * 52.52) ** 2, rel=1e-3)
    n, ca, cb, c = coordinates(peptide)[:4]
    assert degrees(torsion(n, c, ca, cb)) == pytest.approx(122.4, abs=0.1)  # positive in L residues


def test_the_system_fixes_every_bond_and_has_united_masses():
    topology = MODEL.build("AK").topology
    system = app.ForceField("minimal/vangiessen2006.xml").createSystem(topology)
    lengths = [system.getConstraintParameters(k)[2]._value for k in range(system.getNumConstraints())]
    assert lengths == pytest.approx([0.145, 0.18, 0.152, 0.133, 0.145, 0.18, 0.152])
    assert [round(system.getParticleMass(k)._value) for k in range(4)] == [15, 13, 15, 28]


def test_openmm_takes_several_chains_and_treats_them_alike_in_either_order():
    first, second = (coordinates(MODEL.build(sequence, "helix")) for sequence in ("LSLL", "SSL"))
    second = second + [0.2, 0.3, 0.55]

    def terms(sequence, *parts):
        return np.array(list(energy_terms(MODEL, moved(MODEL.build(sequence), np.vstack(parts)), "openmm").values()))

    apart = terms("LSLL", first) + terms("SSL", second)
    assert terms("LSLL/SSL", first, second + 100) == pytest.approx(apart, abs=1e-9)
    assert terms("LSLL/SSL", first, second) == pytest.approx(terms("SSL/LSLL", second, first))
    assert abs(terms("LSLL/SSL", first, second) - apart)[5] > 0.01


@pytest.mark.parametrize("platform", ["CPU", pytest.param("OpenCL", marks=pytest.mark.slow)])
def test_other_platforms_agree_with_reference(platform):
    if platform not in available_platforms():
        pytest.skip(f"no {platform} platform")
    assert check_platform(MODEL, platform, seconds=0, sequence="LSLLSL").problems == []


def test_a_serialised_system_has_the_same_forces():
    peptide = CONFORMATIONS["helix"]
    context = context_of(MODEL, peptide)
    system = openmm.XmlSerializer.deserialize(openmm.XmlSerializer.serialize(context.getSystem()))
    copy = openmm.Context(system, openmm.VerletIntegrator(1), openmm.Platform.getPlatformByName("Reference"))
    copy.setPositions(peptide.positions)
    assert read(copy, "Forces") == pytest.approx(read(context, "Forces"))
