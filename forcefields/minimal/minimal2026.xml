<!--
  Lengths are in ångströms, angles in degrees, temperatures in kelvin, and energies in the unit given by <Scale>.
  Origins: "irback2009" is that model's number, "fitted" comes from scripts/fit_minimal2026.py, and "ours" was chosen by
  this project before the fit. docs/models/minimal2026.md has the equations.
  In place of a residue's name, "start" and "end" stand for the ends of a chain without caps.
-->
<ForceField>
  <Info>
    <Reference>openmm_minimal, after A. Irbäck, S. Mitternacht and S. Mohanty, "An effective all-atom potential for proteins" (2009)</Reference>
  </Info>

  <MinimalModel name="minimal2026" geometry="all-atom.xml"
                summary="All atoms, with pH and salt, fitted to experiment. The first choice for a sequence of your own.">
    <Options>
      <Option name="ph" default="7" least="0" most="14" origin="ours" help="The pH, which sets the mean charge of each titratable group"/>
      <Option name="ionic_strength" default="0.1" least="0" most="5" origin="ours" help="The ionic strength in mol/l"/>
    </Options>

    <Parameters>
      <Scale kJ_per_mol="5.54298" origin="irback2009"/>

      <ExcludedVolume epsilon="0.10" cutoff="4.3" lambda="0.75" origin="irback2009">
        <Radii S="1.77" C="1.75" N="1.53" O="1.42" H="1.00"/>
      </ExcludedVolume>

      <!-- "coulomb" is in energy units times ångströms, and "steepness" per ångström. -->
      <Peptide coulomb="6.0" penalty="1.2" steepness="3" exempt="GLY" origin="irback2009">
        <Charges C="0.42" O="-0.42" N="-0.20" H="0.20"/>
      </Peptide>

      <Torsion origin="irback2009">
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

      <!-- Each <Cap> and <Strength> takes the place of "backbone" or "side_chain" for its own dipoles. -->
      <HydrogenBond backbone="3.006" side_chain="2.3" sigma="2.0" cutoff="4.5"
                    origin="irback2009; fitted: backbone, and the energies of Cap and Strength">
        <!-- The NH of residue i does not pair with the CO of residues i + first to i + last. -->
        <Skipped first="-2" last="0"/>
        <Donors start="N" LYS="NZ" ARG="NE NH1 NH2" TRP="NE1"/>
        <Acceptors end="O OXT" ASP="OD1 OD2" GLU="OE1 OE2" SIN="O3 O4" SER="OG" THR="OG1" ASN="OD1"/>
        <Cap residues="ACE SIN" energy="2.695"/>
        <Cap residues="NH2 NME" energy="1.426"/>
        <Strength residue="start" charged="3.672" neutral="0"/>
        <Strength residue="LYS" charged="1.462" neutral="0"/>
        <Strength residue="ARG" charged="2.166" neutral="0"/>
        <Strength residue="end" charged="2.608" neutral="0"/>
        <Strength residue="ASP" charged="2.794" neutral="0"/>
        <Strength residue="GLU" charged="1.937" neutral="0"/>
        <Strength residue="SIN" charged="1.937" neutral="0"/>
        <Strength residue="SER" neutral="0"/>
        <Strength residue="THR" neutral="0"/>
        <Strength residue="ASN" neutral="0"/>
        <Strength residue="TRP" neutral="1.232"/>
        <!-- These strengths hold instead for a bond with a residue that is from "least" to "most" places away. -->
        <Capping least="2" most="3" origin="ours; fitted: the strengths">
          <Strength residue="ASP" charged="3.195" neutral="2.409"/>
          <Strength residue="GLU" charged="3.023" neutral="0"/>
          <Strength residue="SIN" charged="3.023" neutral="0"/>
          <Strength residue="SER" neutral="2.313"/>
          <Strength residue="THR" neutral="2.313"/>
          <Strength residue="ASN" neutral="2.409"/>
        </Capping>
      </HydrogenBond>

      <!-- No torsion moves a group's first atom relative to the others, and its last moves whenever any does. -->
      <Hydrophobic full_contact="3.7" no_contact="4.5" least_separation="2" near_weights="0.5" origin="irback2009; fitted: m">
        <Group residue="ARG" m="0.296" atoms="CB CG"/>
        <Group residue="LYS" m="0.286" atoms="CG CB CD"/>
        <Group residue="MET" m="0.416" atoms="CG CB SD CE"/>
        <Group residue="VAL" m="0.45" atoms="CB CG1 CG2"/>
        <Group residue="ILE" m="0.903" atoms="CB CG1 CG2 CD1"/>
        <Group residue="LEU" m="0.854" atoms="CG CB CD1 CD2"/>
        <Group residue="PRO" m="0.723" atoms="CG CB CD"/>
        <Group residue="TYR" m="1.133" atoms="CG CD1 CD2 CE1 CE2 CZ"/>
        <Group residue="PHE" m="1.415" atoms="CG CD1 CD2 CE1 CE2 CZ"/>
        <Group residue="TRP" m="2.095" atoms="CD2 CG CD1 CE3 CZ3 CH2"/>
        <!-- Two residues of one family are in full contact from this degree of contact on. -->
        <Family residues="PRO PHE TYR TRP" saturation="0.75"/>
        <Family residues="LEU ILE VAL" saturation="0.75"/>
      </Hydrophobic>

      <!-- The degree of contact is that of <Hydrophobic>. -->
      <Charge epsilon="1.242" origin="irback2009; fitted: epsilon">
        <Group residue="start" sign="1" hydrogens_of="N"/>
        <Group residue="LYS" sign="1" hydrogens_of="NZ"/>
        <Group residue="ARG" sign="1" atoms="CZ NE NH1 NH2"/>
        <Group residue="ASP" sign="-1" atoms="OD1 OD2"/>
        <Group residue="GLU" sign="-1" atoms="OE1 OE2"/>
        <Group residue="SIN" sign="-1" atoms="O3 O4"/>
        <Group residue="end" sign="-1" atoms="O OXT"/>
      </Charge>

      <!-- A residue's energy at the centre of a well is that of the <Well> plus any of its own. Gly has the wells of negative
           phi and their mirror images, and Aib has none. -->
      <Backbone power="12" origin="ours: the places and the width; fitted: the energies">
        <Well name="helix" phi="-63" psi="-43" energy="-0.065"/>
        <Well name="bridge" phi="-95" psi="0" energy="-1.13"/>
        <Well name="beta" phi="-125" psi="140" energy="-0.134"/>
        <Well name="polyproline" phi="-70" psi="145" energy="-1.215"/>
        <Well name="left" phi="60" psi="35" energy="-0.22"/>
        <Residue name="ALA" helix="-0.063" bridge="0.371" beta="0.719" left="0.397"/>
        <Residue name="ARG" helix="0.014" bridge="-0.031" beta="0.039" left="-0.102"/>
        <Residue name="ASN" helix="0.179" bridge="-0.368" beta="0.025" left="-0.895"/>
        <Residue name="ASP" helix="-0.066" bridge="-0.306" beta="0.247" left="-0.489"/>
        <Residue name="CYS" helix="0.376" bridge="0.063" beta="-0.028" left="-0.032"/>
        <Residue name="GLN" helix="0.036" bridge="-0.137" beta="-0.026" left="-0.246"/>
        <Residue name="GLU" helix="-0.152" bridge="0.041" beta="0.124" left="-0.083"/>
        <Residue name="GLY" helix="-0.179" bridge="-0.029" beta="0.126"/>
        <Residue name="HIS" helix="0.191" bridge="-0.166" beta="-0.108" left="-0.413"/>
        <Residue name="ILE" helix="-0.174" bridge="0.322" beta="-0.253" left="0.277"/>
        <Residue name="LEU" helix="-0.422" bridge="0.06" beta="0.083" left="0.417"/>
        <Residue name="LYS" helix="-0.018" bridge="-0.047" beta="0.067" left="-0.179"/>
        <Residue name="MET" helix="-0.099" bridge="0.019" beta="0.007" left="0.078"/>
        <Residue name="PHE" helix="0.197" bridge="-0.062" beta="-0.14" left="0.004"/>
        <Residue name="PRO" helix="0.087"/>
        <Residue name="SER" helix="0.076" bridge="-0.058" beta="0.031" left="0.305"/>
        <Residue name="THR" helix="0.187" bridge="-0.306" beta="-0.243" left="0.308"/>
        <Residue name="TRP" helix="0.12" bridge="0.163" beta="-0.286" left="0.175"/>
        <Residue name="TYR" helix="0.115" bridge="-0.077" beta="-0.057" left="0.099"/>
        <Residue name="VAL" helix="0.129" bridge="0.084" beta="-0.358" left="0.358"/>
      </Backbone>

      <!-- "ions" and "dipoles" are in energy units times ångströms; "ions" would be 3.13 for a dielectric constant of 80.
           "debye_length" is that at 1 mol/l. A group whose mean charge is below "least_charge" counts as neutral. -->
      <Electrostatic ions="3.303" dipoles="0.687" debye_length="3.04" cutoff="15" least_charge="0.01"
                     origin="ours; fitted: ions and dipoles; pKa: Thurlkill et al. (2006), but for ARG and SIN">
        <Ion residue="start" atom="N" sign="1" pKa="8.00"/>
        <Ion residue="HIS" atom="CE1" sign="1" pKa="6.54"/>
        <Ion residue="LYS" atom="NZ" sign="1" pKa="10.40"/>
        <Ion residue="ARG" atom="CZ" sign="1" pKa="13.8" origin="Fitch et al. (2015)"/>
        <Ion residue="end" atom="C" sign="-1" pKa="3.67"/>
        <Ion residue="ASP" atom="CG" sign="-1" pKa="3.67"/>
        <Ion residue="GLU" atom="CD" sign="-1" pKa="4.25"/>
        <Ion residue="SIN" atom="C4" sign="-1" pKa="4.5" origin="ours: that of succinamic acid"/>
        <Ion residue="CYS" atom="SG" sign="-1" pKa="8.55"/>
        <Ion residue="TYR" atom="OH" sign="-1" pKa="9.84"/>
      </Electrostatic>

      <HelixWindow phi="-90 -30" psi="-77 -17" origin="irback2009"/>
    </Parameters>

    <!-- For dynamics, which the model was not made for; irback2003.xml explains the units. -->
    <Dynamics>
      <Restraints bond="100000" angle="800" hydrogen_angle="400" dihedral="60" improper="100" methyl="80" origin="irback2009"/>
      <Masses H="12" C="12.011" N="14.007" O="15.999" S="32.06" origin="irback2009"/>
      <Langevin step="0.005" friction="1" origin="irback2009"/>
    </Dynamics>

    <!-- How the model is sampled unless the user says otherwise. irback2003.xml explains the moves. -->
    <Sampling>
      <Temperatures ladder="273:366:8" origin="irback2009"/>
      <Run engine="compiled" integrator="mc" start="random" steps="4e7" exchange_interval="2000" sample_interval="10000" origin="irback2009"/>
      <Run engine="openmm" integrator="mc" start="extended" steps="1e5" exchange_interval="100" sample_interval="100" origin="irback2009"/>
      <Run engine="openmm" integrator="langevin" start="extended" steps="1e6" exchange_interval="200" sample_interval="200" origin="irback2009"/>
      <BiasedGaussian a="300" b="10" origin="irback2009"/>
      <Moves temperature="273" side_chain="70" pivot="5" semi_local="20" mirror="5" origin="irback2009"/>
      <Moves temperature="366" side_chain="70" pivot="25" semi_local="0" mirror="5" origin="irback2009"/>
      <ChainMoves translation="8" rotation="8" shift="0.1 20" turn="1 90" origin="irback2009"/>
      <Kinetics temperature="300" runs="32" steps="5e6" equilibration="2e5" origin="irback2009">
        <BiasedGaussian a="300" b="10" origin="irback2009"/>
        <Moves side_chain="70" semi_local="30" origin="irback2009"/>
        <ChainMoves translation="8" rotation="8" shift="0.1 1" turn="1 5" origin="irback2009"/>
      </Kinetics>
      <Refinement kappa="1" without="hydrophobic" origin="irback2009"/>
    </Sampling>
  </MinimalModel>

  <InitializationScript>
from openmm_minimal.models import forcefield, load_model
forcefield.register(self, load_model("minimal2026"))
  </InitializationScript>
</ForceField>
