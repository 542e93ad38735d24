"""What torsion Monte Carlo in a CustomIntegrator needs in addition to move whole chains."""

from .moves import CHAIN_MOVES
from .program import Program

_IN_CHAIN = "step(mc_slot - mc_start + 0.5) * step(mc_end - 0.5 - mc_slot)"

# Rodrigues' formula about the atom at mc_tip, and a shift. Both take their direction from mc_base.
_RIGID_STEP = f"""
select({_IN_CHAIN}, moved, x);
moved = tip + along + (arm - along) * cos(mc_turn) + cross(axis, arm) * sin(mc_turn) + mc_shift * direction;
along = axis * dot(axis, arm);
arm = x - tip;
axis = direction / sqrt(dot(direction, direction));
direction = vector(mc_base_x, mc_base_y, mc_base_z);
tip = vector(mc_tip_x, mc_tip_y, mc_tip_z)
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
    f"select({_IN_CHAIN}, moved, x); "
    "moved = kept_origin + kept_u * dot(built_u, arm) + kept_v * dot(built_v, arm) + kept_w * dot(built_w, arm); "
    f"arm = x - built_origin; {_axes('built')}; {_axes('kept')}"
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
            self._integrator.addComputePerDof("x", _RIGID_STEP)
            self._set("mc_angle", "0")  # no torsion has turned

    def _turn_all(self) -> None:
        """Then lay each rebuilt chain where it was. Moving the adopted positions along instead would distort them."""
        super()._turn_all()
        self._set("mc_chain", "0")
        with self._repeat(f"mc_chain < {len(self._rotors.chains)}"):
            self._locate_chain()
            for k in _CORNERS:
                self._set("mc_tip", f"mc_corner_of(3 * mc_chain + {k})")
                for frame, source in _FRAMES.items():
                    self._fetch(f"{frame}{k}", source, "mc_tip")
            self._integrator.addComputePerDof("x", _RETURN)
            self._set("mc_chain", "mc_chain + 1")

    def _locate_chain(self) -> None:
        for name in ("start", "end"):
            self._set(f"mc_{name}", f"mc_chain_{name}_of(mc_chain)")
