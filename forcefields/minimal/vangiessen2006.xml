<!--
  Lengths are in ångströms, angles in degrees, temperatures in kelvin, and energies in kcal/mol.
  Origins: "paper" is printed in the reference, and "ours" was chosen, measured or fitted by this project. The paper
  prints no strength or range for hydrogen bonds and hydrophobicity; scripts/fit_vangiessen2006.py derives ours.
  docs/models/vangiessen2006.md has the equations.
-->
<ForceField>
  <Info>
    <Reference>A. E. van Giessen and J. E. Straub, "Coarse-grained model of coil-to-helix kinetics demonstrates the importance of multiple nucleation sites in helix folding", J. Chem. Theory Comput. (2006)</Reference>
  </Info>

  <InitializationScript>
from openmm_minimal.models import forcefield, load_model
forcefield.register(self, load_model("vangiessen2006"))
  </InitializationScript>

  <MinimalModel name="vangiessen2006" geometry="four-site.xml"
                summary="Four sites for each residue, two kinds of residue, Langevin dynamics. Made for helix folding times.">
    <Options>
      <Option name="alphabet" default="standard" choices="standard PH"
              help="PH reads the paper's sequences, in which P is hydrophobic and H is hydrophilic"/>
      <Option name="hydrophobic_neighbours" default="all" choices="all hydrophobic" origin="ours: two readings of Eq. 17"
              help="Which neighbours count towards the density of a hydrophobic site in the hydrophobic term"/>
      <Option name="viscosity" default="1.0" least="0" most="1000" origin="paper: water; ours: at 20 C"
              help="The viscosity of the solvent in kinetics, in mPa s"/>
      <Option name="fold_viscosity" default="0.005" least="0.00001" most="1000" origin="ours"
              help="The viscosity in fold, in mPa s; a low one samples faster and changes no average"/>
      <Option name="time_step" default="0.008" least="0.00001" most="0.01" origin="ours" help="The time step in ps"/>
    </Options>

    <Parameters>
      <Scale kJ_per_mol="4.184" origin="paper"/>

      <!-- Stiffnesses are per square radian. The geometry file has the angles at rest. -->
      <Angle stiffness="200.0" origin="paper"/>
      <Chirality stiffness="100.0" rest="52.52" origin="paper"/>

      <!-- v2 is for angles below and above 0; v3 for those below -60, between, and above 60. -->
      <Torsions origin="paper">
        <Phi v1="0" v2="0.00 0.20" v3="0.45 4.00 0.45"/>
        <Psi v1="0" v2="0.00 0.00" v3="1.50 4.00 0.45"/>
        <Omega v1="40.0" v2="0 0" v3="0 0 0"/>
      </Torsions>

      <VanDerWaals epsilon="0.060" origin="paper">
        <Diameters N="2.94" CA="3.30" C="3.56" CB="4.50"/>
      </VanDerWaals>
      <LocalVanDerWaals epsilon="0.033" origin="paper">
        <Diameters N="2.36" CA="2.64" C="2.94" CB="4.50"/>
      </LocalVanDerWaals>

      <!-- Eq. 19. A CA counts the other CA sites, and a CB the other CB sites. -->
      <Density inner="6.0" outer="9.0" origin="ours: the first shell of contacts in protein structures"/>

      <!-- Eqs. 13 to 16; "offset" is r_HB. Below offset + wall * sigma, the energy goes on as a straight line. -->
      <HydrogenBond separation="3" origin="paper">
        <Strength epsilon="3.4" origin="ours: fitted to the folding temperatures of sequences A and E"/>
        <Range offset="2.15" sigma="1.94" wall="0.75" origin="ours: in protein structures, sigma is H-O and the sum is C-N"/>
        <Scaling low="3.1" high="6.6" origin="ours: the mean densities of ten residues, extended and helical"/>
        <Burial low="8.6" high="12.2" origin="ours: the densities inside a helix and in a protein's core"/>
      </HydrogenBond>

      <!-- Eqs. 17 and 18. The sign makes burial favour hydrophobic sites. All other residues are hydrophilic. -->
      <Hydrophobic residues="ALA CYS ILE LEU MET PHE PRO TRP TYR VAL" origin="ours">
        <Strength epsilon="-0.8" origin="ours: fitted with the hydrogen bond's, and the same for CA and CB"/>
        <Saturation CA="12.2" CB="11.4" origin="ours: the densities in a protein's core"/>
      </Hydrophobic>

      <!-- The residues that stand for the paper's letters. -->
      <Alphabet P="LEU" H="SER" origin="ours"/>

      <HelixWindow phi="-88 -38" psi="-79 -29" origin="paper"/>
    </Parameters>

    <Dynamics>
      <!-- In daltons, of NH and CO, and of CH and CH3. -->
      <Masses N="15.015" C="28.010" origin="ours: the united atoms"/>
      <OtherMasses CA="13.019" CB="15.035" origin="ours: the united atoms"/>
      <Stokes water_radius="1.4" origin="paper: Eq. 23"/>
      <!-- The paper's scheme is exact only at a short step: at most "step" ps, and h zeta / 2m at most "damping". -->
      <Verlet step="0.001" damping="0.15" origin="ours"/>
      <!-- For LangevinIntegrator, which has one friction for all sites; in ps and 1/ps. -->
      <Langevin step="0.005" friction="1" origin="ours"/>
    </Dynamics>

    <!-- How the model is sampled unless the user says otherwise. Nothing here changes an equilibrium average. -->
    <Sampling>
      <Temperatures ladder="280:520:16" origin="ours"/>
      <Run engine="compiled" integrator="langevin" start="random" steps="2e6" exchange_interval="1000" sample_interval="2000" origin="ours"/>
      <Run engine="compiled" integrator="verlet" start="random" steps="2e6" exchange_interval="1000" sample_interval="2000" origin="ours"/>
      <Run engine="openmm" integrator="langevin" start="extended" steps="1e5" exchange_interval="500" sample_interval="500" origin="ours"/>
      <Run engine="openmm" integrator="verlet" start="extended" steps="1e5" exchange_interval="500" sample_interval="500" origin="ours"/>
      <Kinetics temperature="350" start_temperature="800" runs="32" steps="1e7" equilibration="2e4" sample_interval="2500" origin="ours"/>
    </Sampling>
  </MinimalModel>
</ForceField>
