<!--
  Lengths are in ångströms, angles in degrees, temperatures in kelvin, and energies in the unit given by <Scale>.
  Origins: "paper" is printed in the reference, "related" comes from the same group's program PROFASI 1.5, and
  "ours" was chosen by this project. docs/models/irback2003.md has the equations.
-->
<ForceField>
  <Info>
    <Reference>A. Irbäck, B. Samuelsson, F. Sjunnesson and S. Wallin, "Thermodynamics of α- and β-structure formation in proteins", Lund University preprint LU TP 02-28 (2003)</Reference>
  </Info>

  <MinimalModel name="irback2003" geometry="all-atom.xml"
                summary="All atoms, three terms. Calibrated on the GB1 hairpin and Ala-rich helices.">
    <Parameters>
      <Scale kJ_per_mol="5.53428" origin="paper: kT = 0.4462 at 297 K"/>

      <ExcludedVolume epsilon="0.10" cutoff="4.3" lambda="0.75" origin="paper; ours: no shift at the cut-off">
        <Radii S="1.77" C="1.71" N="1.64" O="1.42" H="1.00"/>
      </ExcludedVolume>

      <HydrogenBond backbone="3.1" side_chain="2.0" sigma="2.0" cutoff="4.5" origin="paper; ours: no shift">
        <!-- The NH of residue i does not pair with the CO of residues i + first to i + last. -->
        <Skipped first="-2" last="1" origin="paper"/>
        <Donors LYS="NZ" ARG="NE NH1 NH2" origin="paper; related: every N-H counts, at any separation"/>
        <Acceptors ASP="OD1 OD2" GLU="OE1 OE2" origin="paper"/>
      </HydrogenBond>

      <!-- Each row gives |M| of Table 1 against the residues from its own onward.
           The atom listed first is one that no torsion moves relative to the others. -->
      <Hydrophobic epsilon="1.5" full_contact="3.5" no_contact="4.5" least_separation="2" origin="paper">
        <Group residue="ALA" atoms="CB" row="0.00 0.44 1.31 0.98 1.21 0.00 0.22 0.34"/>
        <Group residue="VAL" atoms="CB CG1 CG2" row="1.92 2.88 2.45 2.69 1.02 1.58 1.72"/>
        <Group residue="LEU" atoms="CG CB CD1 CD2" row="3.77 3.44 3.68 2.07 2.54 2.81"/>
        <Group residue="ILE" atoms="CB CG1 CG2 CD1" row="2.94 3.24 1.65 2.18 2.42"/>
        <Group residue="PHE" atoms="CG CD1 CD2 CE1 CE2 CZ" row="3.66 2.06 2.56 2.96"/>
        <Group residue="TYR" atoms="CG CD1 CD2 CE1 CE2 CZ" row="0.57 1.06 1.31"/>
        <Group residue="TRP" atoms="CD2 CE2 CE3 CZ2 CZ3 CH2" row="1.46 1.95"/>
        <Group residue="MET" atoms="CG CB SD CE" row="1.86"/>
      </Hydrophobic>

      <HelixWindow phi="-90 -30" psi="-77 -17" origin="paper"/>
    </Parameters>

    <!--
      The paper has no dynamics. These are in OpenMM's units: kJ/mol, nm, radians, daltons and ps. A restraint's
      energy is half its constant times the squared deviation. Hydrogens are as heavy as carbon, which allows a long
      step without constraints and changes no equilibrium average.
    -->
    <Dynamics>
      <Restraints bond="100000" angle="800" hydrogen_angle="400" dihedral="60" improper="100" methyl="80" origin="ours"/>
      <Masses H="12" C="12.011" N="14.007" O="15.999" S="32.06" origin="ours"/>
      <Langevin step="0.005" friction="1" origin="ours"/>
    </Dynamics>

    <!-- How the model is sampled unless the user says otherwise. Nothing here changes an equilibrium average. -->
    <Sampling>
      <Temperatures ladder="273:366:8" origin="paper"/>
      <Run engine="compiled" integrator="mc" start="random" steps="4e7" exchange_interval="2000" sample_interval="10000" origin="ours"/>
      <Run engine="openmm" integrator="mc" start="extended" steps="1e5" exchange_interval="100" sample_interval="100" origin="ours"/>
      <Run engine="openmm" integrator="langevin" start="extended" steps="1e6" exchange_interval="200" sample_interval="200" origin="ours"/>
      <BiasedGaussian a="300" b="10" origin="related"/>
      <!-- Percentages; between the two temperatures they are interpolated linearly (ours). -->
      <Moves temperature="273" side_chain="70" pivot="5" semi_local="20" mirror="5" origin="paper"/>
      <Moves temperature="366" side_chain="70" pivot="25" semi_local="0" mirror="5" origin="paper"/>
      <!-- Added to the mix where there are several chains. A step is Gaussian, with a width that is drawn evenly on a
           logarithmic scale between the two numbers of "shift" or "turn". -->
      <ChainMoves translation="8" rotation="8" shift="0.1 20" turn="1 90" origin="ours"/>
      <Kinetics temperature="297" runs="32" steps="5e6" equilibration="2e5" origin="paper: the hairpin's temperature; ours">
        <BiasedGaussian a="300" b="10" origin="related"/>
        <Moves side_chain="70" semi_local="30" origin="paper"/>
        <ChainMoves translation="8" rotation="8" shift="0.1 1" turn="1 5" origin="ours"/>
      </Kinetics>
      <Refinement kappa="1" without="hydrophobic" origin="ours: as in favrin2002"/>
    </Sampling>
  </MinimalModel>

  <InitializationScript>
from openmm_minimal.models import forcefield, load_model
forcefield.register(self, load_model("irback2003"))
  </InitializationScript>
</ForceField>
