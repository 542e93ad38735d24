"""What torsion Monte Carlo in a CustomIntegrator needs in addition to move whole chains."""

from .moves import CHAIN_MOVES
from .program import REBUILD_INTERVAL, TIP, Program

_IN_CHAIN = "step(mc_slot - mc_start + 0.5) * step(mc_end - 0.5 - mc_slot)"

# Rodrigues' formula about the atom at mc_tip, and a shift. Both take their direction from mc_base.
_RIGID_STEP = f"""
select({_IN_CHAIN}, moved, here);
moved = tip + along + (arm - along) * cos(mc_turn) + cross(axis, arm) * sin(mc_turn) + mc_shift * direction;
along = axis * dot(axis, arm);
arm = here - tip;
axis = direction / sqrt(dot(direction, direction));
direction = vector(mc_base_x, mc_base_y, mc_base_z);
tip = {TIP}
""".strip().replace("\n", " ")

# Three atoms that no torsion moves, in the rebuilt coordinates and in those that they replace.
_FRAMES = {"built": "x", "kept": "mc_current"}
_CORNERS = range(3)


def _axes(frame: str) -> str:
    """Defines the origin and the orthonormal axes u, v and w of a frame."""
    a, b, c = (f"vector(mc_{frame}{k}_x, mc_{frame}{k}_y, mc_{frame}{k}_z)" for k in _CORNERS)
    return (
        "@v = cross(@w, @u); @w = @normal / sqrt(dot(@normal, @normal)); "
        f"@normal = cross(@u, {c} - @origin); @u = @bond / sqrt(dot(@bond, @bond)); "
        f"@bond = {b} - @origin; @origin = {a}"
    ).replace("@", f"{frame}_")


_RETURN = (
    f"select({_IN_CHAIN}, moved, here); "
    "moved = kept_origin + kept_u * dot(built_u, arm) + kept_v * dot(built_v, arm) + kept_w * dot(built_w, arm); "
    f"arm = here - built_origin; {_axes('built')}; {_axes('kept')}"
)


class ChainProgram(Program):
    """The moves of chains come last among the moves."""

    def _declare(self) -> None:
        super()._declare()
        corners = (f"{frame}{k}_{letter}" for frame in _FRAMES for k in _CORNERS for letter in "xyz")
        for name in ("chain", "start", "shift", *corners):
            self._integrator.addGlobalVariable(f"mc_{name}", 0)
        chains = self._rotors.chains
        self._table("mc_chain_start_of", [3 * chain.start for chain in chains])
        self._table("mc_chain_end_of", [3 * chain.end for chain in chains])
        self._table("mc_corner_of", [3 * self._rotors.ranks[atom] for chain in chains for atom in chain.corners])

    def _propose(self) -> None:
        first = sum(name not in CHAIN_MOVES for name in self._moves)
        with self._when(f"mc_move < {first}"):
            super()._propose()
        with self._when(f"mc_move >= {first}"):
            self._set("mc_chain", "mc_first_of(mc_choice)")
            self._locate_chain()
            self._set("mc_tip", "min(mc_end - 3, mc_start + 3 * floor(uniform * (mc_end - mc_start) / 3))")
            self._fetch("tip", "x", "mc_tip")
            for letter in "xyz":
                self._set(f"mc_base_{letter}", "gaussian")
            translating = f"delta(mc_move - {first})" if "translation" in self._moves else "0"
            self._set("mc_shift", f"mc_angle * {translating}")
            self._set("mc_turn", "mc_angle - mc_shift")
            self._move(_RIGID_STEP)
            self._set("mc_angle", "0")  # no torsion has turned

    def _rebuild(self) -> None:
        super()._rebuild()
        if self._side:
            self._return_to_box()

    def _lay_down(self) -> None:
        """A chain has also turned. Chains are the first molecules, and for any others the last is laid down again."""
        super()._lay_down()
        self._set("mc_chain", f"min(mc_rotor, {len(self._rotors.chains) - 1})")
        self._locate_chain()
        for k in _CORNERS:
            self._set("mc_tip", f"mc_corner_of(3 * mc_chain + {k})")
            for frame, source in _FRAMES.items():
                self._fetch(f"{frame}{k}", source, "mc_tip")
        self._move(_RETURN)

    def _return_to_box(self) -> None:
        """Chains would diffuse to where single precision cannot hold a bond. So they take turns to go to their image.

        Only one that is well outside does, so as not to undo OpenMM's own shifts. If that changes the energy, the
        System is not periodic in the topology's box, and the chain stays.
        """
        count, moves = len(self._rotors.chains), " + ".join(f"mc_attempted_{name}" for name in self._moves)
        self._set(
            "mc_chain", f"turn - {count} * floor((turn + 0.5) / {count}); turn = floor(({moves}) / {REBUILD_INTERVAL})"
        )
        self._locate_chain()
        self._fetch("tip", "x", "mc_start")
        self._move(
            f"here - {_IN_CHAIN} * step(abs(boxes - 0.5) - 1) * floor(boxes) * {self._side!r}; "
            f"boxes = {TIP} / {self._side!r}"
        )
        self._set("mc_new_energy", "energy")
        self._set("mc_accept", "step(0.1 + 1e-4 * abs(mc_old_energy) - abs(mc_new_energy - mc_old_energy))")
        self._set("mc_old_energy", "select(mc_accept, mc_new_energy, mc_old_energy)")
        self._integrator.addComputePerDof("x", "select(mc_accept, x, mc_current)")
        self._set_in_box("mc_remainder", "select(mc_accept, mc_remainder, mc_current_remainder)")
        self._make_current()

    def _locate_chain(self) -> None:
        for name in ("start", "end"):
            self._set(f"mc_{name}", f"mc_chain_{name}_of(mc_chain)")
