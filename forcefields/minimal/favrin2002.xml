<!--
  Lengths are in ångströms, angles in degrees, temperatures in kelvin, and energies in the unit given by <Scale>.
  The paper takes most values from Irbäck, Sjunnesson and Wallin, PNAS 97, 13614 (2000), which was not available.
  Origins: "paper" is printed in the reference, "unverified" is believed to be the value of the 2000 paper, "related"
  comes from the same group's later work, and "ours" was chosen by this project. docs/models/favrin2002.md has the
  equations.
-->
<ForceField>
  <Info>
    <Reference>G. Favrin, A. Irbäck and S. Wallin, "Folding of a small helical protein using hydrogen bonds and hydrophobicity forces", Proteins 47, 99–105 (2002)</Reference>
  </Info>

  <InitializationScript>
from openmm_minimal.models import forcefield, load_model
forcefield.register(self, load_model("favrin2002"))
  </InitializationScript>

  <MinimalModel name="favrin2002" geometry="reduced.xml"
                summary="Five or six atoms for each residue, five kinds of residue. Made for helix bundles.">
    <Options>
      <Option name="hydrophobic_shift" default="linear" choices="linear quadratic"
              origin="related: quadratic; ours: linear, which is the default because it gives the paper's collapse temperature"
              help="Whether a + b r or a + b r² takes the hydrophobic term to zero at its cut-off"/>
    </Options>

    <Parameters>
      <Scale kJ_per_mol="4.184" origin="ours: the paper has no scale; kT = 0.62 is 312 K"/>

      <Torsion strength="0.5" periodicity="3" origin="unverified"/>

      <!-- CB with the C before it, the N after it and its own O gets the "extra" diameter. -->
      <ExcludedVolume epsilon="0.0034" cutoff="4.5" extra="0.625" origin="unverified; ours: no shift at the cut-off">
        <Radii N="1.65" CA="1.85" C="1.85" O="1.65" H="1.0" CB="2.5" CD="2.5" origin="unverified; paper: CD as CB"/>
      </ExcludedVolume>

      <HydrogenBond backbone="2.8" sigma="2.0" cutoff="4.5" origin="unverified; related: the smooth cut-off">
        <!-- The NH of residue i does not pair with the CO of residues i + first to i + last. -->
        <Skipped first="-2" last="1" origin="related"/>
      </HydrogenBond>

      <!-- Each row is Eq. 5 against the classes from its own onward. All other residues are polar. -->
      <Hydrophobic epsilon="2.3" sigma="5.0" cutoff="8.0" origin="paper: epsilon; unverified: sigma and cut-off">
        <Class residues="LEU ILE PHE CYS MET TRP VAL" row="1 1" origin="paper; ours: Cys, Met, Trp and Val"/>
        <Class residues="ALA" row="0" origin="paper"/>
      </Hydrophobic>

      <HelixWindow phi="-90 -30" psi="-77 -17" origin="related"/>
    </Parameters>

    <!-- For dynamics, which the paper does not use; irback2003.xml explains the units. -->
    <Dynamics>
      <Restraints bond="100000" angle="800" hydrogen_angle="400" dihedral="60" improper="100" methyl="80" origin="ours"/>
      <Masses H="12" C="12.011" N="14.007" O="15.999" origin="ours"/>
      <Langevin step="0.005" friction="1" origin="ours"/>
    </Dynamics>

    <!-- How the model is sampled unless the user says otherwise. Nothing here changes an equilibrium average. -->
    <Sampling>
      <Temperatures ladder="271.7:390:8" origin="paper: from kT = 0.54; ours: up to 0.775 and not 0.90, so that replicas cross the collapse"/>
      <Run engine="compiled" integrator="mc" start="random" steps="2.5e7" exchange_interval="2000" sample_interval="10000" origin="ours"/>
      <Run engine="openmm" integrator="mc" start="extended" steps="1e5" exchange_interval="100" sample_interval="100" origin="ours"/>
      <Run engine="openmm" integrator="langevin" start="extended" steps="1e6" exchange_interval="200" sample_interval="200" origin="ours"/>
      <BiasedGaussian a="75" b="10" origin="ours: a; paper: b"/>
      <Moves temperature="312" pivot="50" semi_local="50" origin="ours"/>
      <ChainMoves translation="8" rotation="8" shift="0.1 20" turn="1 90" origin="ours"/>
      <Kinetics temperature="271.7" start_temperature="452.9" runs="30" steps="3e6" equilibration="1e5" origin="paper: temperature and runs; ours">
        <BiasedGaussian a="300" b="1" origin="related: a; paper: b"/>
        <Moves semi_local="100" origin="paper"/>
        <ChainMoves translation="8" rotation="8" shift="0.1 1" turn="1 5" origin="ours"/>
      </Kinetics>
      <Refinement kappa="1" without="hydrophobic" origin="paper: Eq. 6"/>
    </Sampling>
  </MinimalModel>
</ForceField>
