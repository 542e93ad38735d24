<!--
  Lengths are in ångströms, angles in degrees, temperatures in kelvin, and energies in the unit given by <Scale>.
  The paper was not available. Origins: "related" comes from the same group's program PROFASI 1.5, where this force
  field is called FF08, and "ours" was chosen by this project. docs/models/irback2009.md has the equations.
  In place of a residue's name, "start" and "end" stand for the charged ends of a chain without caps.
-->
<ForceField>
  <Info>
    <Reference>A. Irbäck, S. Mitternacht and S. Mohanty, "An effective all-atom potential for proteins" (2009)</Reference>
  </Info>

  <MinimalModel name="irback2009" geometry="all-atom.xml"
                summary="All atoms, six terms, for helices and sheets alike. It makes peptides too helical.">
    <Parameters>
      <Scale kJ_per_mol="5.54298" origin="related: kT = 0.45 at 300 K"/>

      <ExcludedVolume epsilon="0.10" cutoff="4.3" lambda="0.75" origin="related">
        <Radii S="1.77" C="1.75" N="1.53" O="1.42" H="1.00"/>
      </ExcludedVolume>

      <!-- "coulomb" is in energy units times ångströms, and "steepness" per ångström. -->
      <Peptide coulomb="6.0" penalty="1.2" steepness="3" exempt="GLY" origin="related; ours: the units of caps count">
        <Charges C="0.42" O="-0.42" N="-0.20" H="0.20"/>
      </Peptide>

      <Torsion origin="related">
        <Class name="I" amplitude="0.6" periodicity="3"/>
        <Class name="II" amplitude="0.3" periodicity="3"/>
        <Class name="III" amplitude="0.4" periodicity="2"/>
        <Class name="IV" amplitude="-0.4" periodicity="2"/>
        <!-- The classes of chi1, chi2 and so on, along the path that continues N, CA, CB. -->
        <SideChain residues="SER" path="OG" classes="I"/>
        <SideChain residues="CYS" path="SG" classes="I"/>
        <SideChain residues="THR" path="OG1" classes="I"/>
        <SideChain residues="VAL" path="CG1" classes="I"/>
        <SideChain residues="ILE" path="CG1 CD1" classes="I I"/>
        <SideChain residues="LEU" path="CG CD1" classes="I I"/>
        <SideChain residues="ASP ASN" path="CG OD1" classes="I IV"/>
        <SideChain residues="HIS PHE TYR TRP" path="CG CD2" classes="I III"/>
        <SideChain residues="MET" path="CG SD CE" classes="I I II"/>
        <SideChain residues="GLU GLN" path="CG CD OE1" classes="I I IV"/>
        <SideChain residues="LYS" path="CG CD CE NZ" classes="I I I I"/>
        <SideChain residues="ARG" path="CG CD NE CZ" classes="I I I III"/>
        <!-- Only between two peptide units. -->
        <Psi residues="GLY" amplitude="-0.15" periodicity="1"/>
        <Psi residues="GLY" amplitude="-0.30" periodicity="2"/>
      </Torsion>

      <!-- Both dipoles of a cap's peptide unit have "cap_weight". -->
      <HydrogenBond backbone="3.0" side_chain="2.3" sigma="2.0" cutoff="4.5" cap_weight="0.5"
                    origin="related; ours: the weights of a donor and an acceptor multiply">
        <!-- The NH of residue i does not pair with the CO of residues i + first to i + last. -->
        <Skipped first="-2" last="0"/>
        <Donors start="N" LYS="NZ" ARG="NE NH1 NH2"/>
        <Acceptors end="O OXT" ASP="OD1 OD2" GLU="OE1 OE2" SIN="O3 O4"/>
      </HydrogenBond>

      <!-- No torsion moves a group's first atom relative to the others, and its last moves whenever any does. -->
      <Hydrophobic full_contact="3.7" no_contact="4.5" least_separation="2" near_weights="0.5" origin="related">
        <Group residue="ARG" m="0.3" atoms="CB CG"/>
        <Group residue="LYS" m="0.4" atoms="CG CB CD"/>
        <Group residue="MET" m="0.4" atoms="CG CB SD CE"/>
        <Group residue="VAL" m="0.6" atoms="CB CG1 CG2"/>
        <Group residue="ILE" m="0.8" atoms="CB CG1 CG2 CD1"/>
        <Group residue="LEU" m="0.8" atoms="CG CB CD1 CD2"/>
        <Group residue="PRO" m="0.8" atoms="CG CB CD"/>
        <Group residue="TYR" m="1.1" atoms="CG CD1 CD2 CE1 CE2 CZ"/>
        <Group residue="PHE" m="1.6" atoms="CG CD1 CD2 CE1 CE2 CZ"/>
        <Group residue="TRP" m="1.6" atoms="CD2 CG CD1 CE3 CZ3 CH2"/>
        <!-- Two residues of one family are in full contact from this degree of contact on. -->
        <Family residues="PRO PHE TYR TRP" saturation="0.75"/>
        <Family residues="LEU ILE VAL" saturation="0.75"/>
      </Hydrophobic>

      <!-- The degree of contact is that of <Hydrophobic>. -->
      <Charge epsilon="1.5" origin="related">
        <Group residue="start" sign="1" hydrogens_of="N"/>
        <Group residue="LYS" sign="1" hydrogens_of="NZ"/>
        <Group residue="ARG" sign="1" atoms="CZ NE NH1 NH2"/>
        <Group residue="ASP" sign="-1" atoms="OD1 OD2"/>
        <Group residue="GLU" sign="-1" atoms="OE1 OE2"/>
        <Group residue="SIN" sign="-1" atoms="O3 O4"/>
        <Group residue="end" sign="-1" atoms="O OXT"/>
      </Charge>

      <HelixWindow phi="-90 -30" psi="-77 -17" origin="related: as in irback2003"/>
    </Parameters>

    <!-- For dynamics, which the model was not made for; irback2003.xml explains the units. -->
    <Dynamics>
      <Restraints bond="100000" angle="800" hydrogen_angle="400" dihedral="60" improper="100" methyl="80" origin="ours"/>
      <Masses H="12" C="12.011" N="14.007" O="15.999" S="32.06" origin="ours"/>
      <Langevin step="0.005" friction="1" origin="ours"/>
    </Dynamics>

    <!-- How the model is sampled unless the user says otherwise. irback2003.xml explains the moves. -->
    <Sampling>
      <Temperatures ladder="273:366:8" origin="related: as in irback2003"/>
      <Run engine="compiled" integrator="mc" start="random" steps="4e7" exchange_interval="2000" sample_interval="10000" origin="ours"/>
      <Run engine="openmm" integrator="mc" start="extended" steps="1e5" exchange_interval="100" sample_interval="100" origin="ours"/>
      <Run engine="openmm" integrator="langevin" start="extended" steps="1e6" exchange_interval="200" sample_interval="200" origin="ours"/>
      <BiasedGaussian a="300" b="10" origin="related"/>
      <Moves temperature="273" side_chain="70" pivot="5" semi_local="20" mirror="5" origin="related: as in irback2003"/>
      <Moves temperature="366" side_chain="70" pivot="25" semi_local="0" mirror="5" origin="related: as in irback2003"/>
      <ChainMoves translation="8" rotation="8" shift="0.1 20" turn="1 90" origin="ours"/>
      <Kinetics temperature="300" runs="32" steps="5e6" equilibration="2e5" origin="ours">
        <BiasedGaussian a="300" b="10" origin="related"/>
        <Moves side_chain="70" semi_local="30" origin="related: as in irback2003"/>
        <ChainMoves translation="8" rotation="8" shift="0.1 1" turn="1 5" origin="ours"/>
      </Kinetics>
      <Refinement kappa="1" without="hydrophobic" origin="ours: as in favrin2002"/>
    </Sampling>
  </MinimalModel>

  <InitializationScript>
from openmm_minimal.models import forcefield, load_model
forcefield.register(self, load_model("irback2009"))
  </InitializationScript>
</ForceField>
