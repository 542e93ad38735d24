<!--
  Lengths are in ångströms unless a comment says lattice units, temperatures in kelvin, and energies in the unit given by
  <Scale>. Origins: "paper" is printed in the reference, "related" comes from MONSSTER, the authors' later program on the
  same lattice, and "ours" was chosen by this project. The short-range, surface and multibody tables are in the file that
  `geometry` names, and those for strands in lattice-strand-tables.xml beside it.
  docs/models/kolinski1999.md has the equations.
-->
<ForceField>
  <Info>
    <Reference>A. Kolinski, B. Ilkowski and J. Skolnick, "Dynamics and thermodynamics of β-hairpin assembly: insights from various simulation techniques", Biophysical Journal 77, 2942–2952 (1999)</Reference>
  </Info>

  <InitializationScript>
from openmm_minimal.models import forcefield, load_model
forcefield.register(self, load_model("kolinski1999"))
  </InitializationScript>

  <MinimalModel name="kolinski1999" geometry="lattice-tables.xml"
                summary="One bead for each side chain, on a lattice, with statistical potentials. Made for a hairpin.">
    <Options>
      <Option name="secondary" default="none" help="The assumed secondary structure: H, E or C for each residue."/>
      <Option name="strand_bonds" default="any" choices="any distant" origin="paper: any; ours: distant"
              help="Whether a residue given as E has any hydrogen bond, or only those beyond 4 residues."/>
      <Option name="tables" default="strand-specific" origin="related: strands have short-range tables of their own"
              help="strand-specific; built-in, which is the same without the tables for strands; or a file from derive_lattice_tables.py."/>
    </Options>

    <Parameters>
      <Scale kJ_per_mol="1.69601" origin="paper: the transition, at 1.456, is 297 K"/>

      <!-- Squared lengths in lattice units: of a bond, of two successive bonds, and between any two residues. -->
      <Lattice spacing="1.45" bond="9 30" span="9 68" closest="9" origin="paper; related: span"/>

      <!-- A bead is the centre of so many heavy atoms, the alpha carbon among them. -->
      <HeavyAtoms GLY="1" ALA="2" SER="3" CYS="3" PRO="4" VAL="4" THR="4" ILE="5" LEU="5" ASP="5" ASN="5" MET="5"
                  GLU="6" GLN="6" LYS="6" HIS="7" PHE="8" ARG="8" TYR="9" TRP="11" origin="paper"/>

      <!-- From a bead to its alpha carbon, in lattice units. -->
      <AlphaCarbon GLY="0" ALA="0.5" PRO="0.5" SER="0.75" CYS="0.75" VAL="1" THR="1" ILE="1.25" ASP="1.25" ASN="1.25"
                   LEU="1.25" MET="1.5" GLU="1.5" GLN="1.5" HIS="1.5" PHE="1.5" TYR="1.75" LYS="2" ARG="2" TRP="2"
                   origin="related"/>

      <Weights pair="1.25" stiffness="1.25" packing_map="1.25" structure_bias="1.25" hydrogen_bond="0.875"
               short_range="0.75" surface="0.5" multibody="0.5" origin="paper: Eq. 12"/>

      <Generic epsilon="1" origin="paper"/>

      <!-- Squared distances and products of bonds, in lattice units. -->
      <StructureBias helix_below="36" strand_above="56" strand_below="135" product="5" origin="paper: Eq. 4"/>

      <!-- In lattice units. The 19 points of a cluster lie within the squared distance "cluster" of its bead. -->
      <HydrogenBond epsilon="1" length="3.3" cluster="2" helical_range="4" origin="paper: Eqs. 6 and 7; ours: epsilon"/>

      <!-- For residues 1, 2, 3 and 4 apart. The third distance is negative for a left-handed twist. -->
      <ShortRange origin="paper: Table 1">
        <Bins edges="4.5 5.5 6.5 7.5"/>
        <Bins edges="6 7 8 9 10"/>
        <Bins edges="-12 -8 -4 0 4 8 12"/>
        <Bins edges="5.5 7.5 9.5 11.5 13.5 15.5"/>
      </ShortRange>

      <!-- The 24 points are the permutations and signs of "point". An alpha carbon covers as a glycine does. -->
      <Surface point="2 1 0" covered="10" covered_with_glycine="4.5" origin="related; ours: the cones and the alpha carbons"/>

      <Multibody most_contacts="8" origin="paper: Table 4"/>

      <!-- How the tables come from structures. Covers of up to "pooled_cover" points are rare, and count as one.
           The multibody reference is even over "contact_numbers" totals. -->
      <Derivation cap="2" gap="4.3" pooled_cover="8" atom_contact="5" contact_numbers="13"
                  origin="paper: cap; ours: the rest, of which the last two were chosen to resemble Table 4"/>

      <Pair repulsion="3" least_separation="2" origin="paper: Eq. 8; ours: bonded residues are not in contact">
        <Cutoffs repulsion="4.57" contact="6.32" origin="paper: Table 2"/>
        <Cutoffs both="GLY ALA SER CYS" repulsion="4.35" contact="5.97" origin="paper: Table 2"/>
        <Cutoffs both="PHE TYR TRP" repulsion="4.83" contact="6.80" origin="paper: Table 2"/>
        <!-- Each row is against the residues of the rows up to its own. -->
        <Parallel origin="paper: Table 3, which prints Leu-Met once without its sign">
          <Row residue="GLY" energies=" 0.4"/>
          <Row residue="ALA" energies=" 0.4  0.4"/>
          <Row residue="SER" energies=" 0.2  0.1 -0.2"/>
          <Row residue="CYS" energies="-0.3  0.0 -0.4 -0.8"/>
          <Row residue="VAL" energies=" 0.1 -0.2 -0.2 -0.5 -0.9"/>
          <Row residue="THR" energies=" 0.0  0.1 -0.2 -0.2 -0.5 -0.5"/>
          <Row residue="ILE" energies=" 0.0 -0.4  0.0 -0.8 -0.9 -0.6 -1.0"/>
          <Row residue="PRO" energies=" 0.0  0.3  0.0 -0.2 -0.1 -0.1 -0.3  0.2"/>
          <Row residue="MET" energies=" 0.1 -0.1 -0.2 -0.4 -0.5 -0.1 -0.5 -0.2 -0.5"/>
          <Row residue="ASP" energies=" 0.1  0.1 -0.4 -0.2  0.0 -0.8  0.0  0.2  0.1 -0.2"/>
          <Row residue="ASN" energies="-0.1  0.2 -0.1 -0.3  0.1 -0.4  0.0 -0.2  0.0 -0.6 -0.5"/>
          <Row residue="LEU" energies="-0.1 -0.3  0.0 -0.5 -1.2 -0.3 -1.1  0.0 -0.8  0.1 -0.1 -1.1"/>
          <Row residue="LYS" energies=" 0.1  0.2  0.0  0.0 -0.1 -0.2 -0.2 -0.1 -0.1 -0.7 -0.5  0.0  0.1"/>
          <Row residue="GLU" energies="-0.1  0.5 -0.4 -0.1  0.1 -0.6 -0.1  0.0 -0.1  0.0 -0.4 -0.1 -0.8 -0.1"/>
          <Row residue="GLN" energies=" 0.0  0.1 -0.3 -0.2 -0.3 -0.6 -0.1 -0.2 -0.1 -0.4 -0.6 -0.3 -0.6 -0.2 -0.2"/>
          <Row residue="ARG" energies="-0.3  0.0 -0.1 -0.3 -0.4 -0.6 -0.4 -0.4 -0.5 -0.9 -0.6 -0.3 -0.2 -1.2 -0.7 -0.3"/>
          <Row residue="HIS" energies="-0.4  0.0 -0.2 -0.5 -0.4 -0.4 -0.2 -0.2 -0.2 -0.3 -0.2 -0.4 -0.2 -0.5 -0.3 -0.4 -0.4"/>
          <Row residue="PHE" energies="-0.2 -0.2 -0.2 -0.9 -0.7 -0.4 -1.0 -0.2 -0.8  0.0 -0.1 -1.2  0.2 -0.2 -0.6 -0.4 -0.2 -0.8"/>
          <Row residue="TYR" energies="-0.3 -0.3 -0.4 -0.5 -0.9 -0.6 -0.9 -0.5 -0.3 -0.5 -0.4 -1.0 -0.4 -0.5 -0.6 -0.6 -0.6 -1.0 -0.6"/>
          <Row residue="TRP" energies="-0.3 -0.1 -0.3 -0.5 -0.7 -0.5 -0.9 -0.4 -0.3 -0.1 -0.1 -0.9 -0.2 -0.3 -0.3 -0.3 -0.3 -0.6 -0.5 -0.3"/>
        </Parallel>
        <Antiparallel origin="paper: Table 3">
          <Row residue="GLY" energies=" 0.3"/>
          <Row residue="ALA" energies=" 0.4  0.2"/>
          <Row residue="SER" energies=" 0.3  0.4  0.1"/>
          <Row residue="CYS" energies="-0.3 -0.3  0.0 -1.3"/>
          <Row residue="VAL" energies=" 0.1 -0.2  0.4 -0.3 -0.6"/>
          <Row residue="THR" energies=" 0.1  0.1  0.2 -0.4  0.0  0.2"/>
          <Row residue="ILE" energies=" 0.0 -0.5  0.2 -0.5 -0.9 -0.2 -1.0"/>
          <Row residue="PRO" energies=" 0.2  0.2  0.3 -0.2  0.0  0.1 -0.2  0.0"/>
          <Row residue="MET" energies=" 0.0 -0.2  0.0 -0.4 -0.4 -0.3 -0.8  0.3 -0.4"/>
          <Row residue="ASP" energies=" 0.4  0.5  0.3 -0.3  0.3  0.3  0.3  0.0  0.1  0.2"/>
          <Row residue="ASN" energies=" 0.2  0.1  0.0 -0.1  0.3  0.2  0.1 -0.2  0.1  0.2 -0.1"/>
          <Row residue="LEU" energies="-0.2 -0.3  0.1 -0.5 -1.2 -0.2 -1.3 -0.2 -0.6  0.4  0.2 -1.3"/>
          <Row residue="LYS" energies=" 0.4  0.5  0.2 -0.2  0.4  0.4  0.3  0.3  0.1  0.0  0.0  0.2  0.2"/>
          <Row residue="GLU" energies=" 0.3  0.3  0.2 -0.1  0.2  0.2  0.1  0.2  0.0  0.3  0.1  0.2  0.2 -0.1"/>
          <Row residue="GLN" energies="-0.2  0.1  0.3 -0.1  0.0  0.1 -0.3 -0.2  0.0  0.1  0.0 -0.1  0.3  0.2  0.0"/>
          <Row residue="ARG" energies=" 0.1  0.2  0.2 -0.2  0.0  0.2  0.0  0.2 -0.1 -0.2  0.1 -0.2  0.3 -0.4  0.1  0.1"/>
          <Row residue="HIS" energies=" 0.1  0.1 -0.1 -0.3 -0.1 -0.1  0.0 -0.1 -0.2 -0.1 -0.1 -0.1  0.1 -0.1  0.1  0.1 -0.2"/>
          <Row residue="PHE" energies="-0.2 -0.3 -0.2 -0.6 -0.8 -0.1 -1.2  0.0 -0.6  0.0 -0.1 -1.3 -0.1 -0.1 -0.1 -0.3 -0.6 -0.8"/>
          <Row residue="TYR" energies="-0.2 -0.5 -0.1 -0.4 -0.6 -0.3 -0.8 -0.5 -1.0 -0.2  0.0 -1.0  0.1 -0.2 -0.1 -0.3 -0.5 -0.8 -0.6"/>
          <Row residue="TRP" energies="-0.4 -0.1 -0.2 -0.5 -0.5 -0.2 -0.6 -0.4 -0.4 -0.1 -0.4 -0.6  0.2 -0.2 -0.2 -0.1 -0.3 -0.8 -0.7 -0.4"/>
        </Antiparallel>
      </Pair>
    </Parameters>

    <!-- OpenMM asks for masses. Nothing depends on them. -->
    <Dynamics>
      <Masses H="1.008" C="12.011" origin="ours"/>
    </Dynamics>

    <!-- How the model is sampled unless the user says otherwise. Nothing here changes an equilibrium average. -->
    <Sampling>
      <Temperatures ladder="220:380:6" origin="ours"/>
      <Run engine="compiled" integrator="mc" start="random" steps="2e7" exchange_interval="2000" sample_interval="10000" origin="ours"/>
      <!-- A shift has a squared length of up to "longest_shift", in lattice units. -->
      <Moves two_bond="50" three_bond="30" swap="10" end="10" longest_shift="2" origin="paper: the kinds; ours"/>
      <Kinetics temperature="273" runs="30" steps="3e6" equilibration="1e5" origin="ours"/>
      <!-- The beads of a start are those nearest to a screw, with this radius, turn in degrees and rise. -->
      <Conformation name="extended" radius="2" turn="180" rise="3.3" origin="ours"/>
      <Conformation name="helix" radius="3.3" turn="100" rise="1.5" origin="ours"/>
      <!-- Only for comparison with the derived tables. -->
      <PrintedSamples origin="paper: Tables 1 and 4; related: the misprints that docs/models/kolinski1999.md lists">
        <Table name="ShortRange1">
          <Row of="GLY GLY" energies="-1.61 2.0 2.0 2.0 2.0"/>
          <Row of="GLY THR" energies="-0.43 -1.24 2.0 2.0 2.0"/>
          <Row of="ALA ALA" energies="-0.38 -1.26 2.0 2.0 2.0"/>
          <Row of="VAL VAL" energies="2.0 -0.11 -1.36 2.0 2.0"/>
          <Row of="ILE LYS" energies="2.0 1.47 -0.09 -0.85 -0.29"/>
        </Table>
        <Table name="ShortRange2">
          <Row of="GLY GLY" energies="-1.04 -0.93 0.47 2.0 2.0 2.0"/>
          <Row of="GLY THR" energies="-0.17 -0.90 -0.74 1.34 2.0 2.0"/>
          <Row of="ALA ALA" energies="0.63 -1.53 0.28 2.0 2.0 2.0"/>
          <Row of="VAL VAL" energies="0.61 -1.05 -0.70 0.67 2.0 2.0"/>
          <Row of="ILE LYS" energies="1.51 0.81 0.16 -0.92 -0.46 0.98"/>
        </Table>
        <Table name="ShortRange3">
          <Row of="GLY GLY" energies="0.58 -1.07 0.61 2.0 2.0 -0.41 -0.76 1.08"/>
          <Row of="GLY THR" energies="0.79 -0.83 0.58 2.0 2.0 -0.47 -0.99 0.99"/>
          <Row of="ALA ALA" energies="0.98 -0.45 1.50 2.0 2.0 -1.61 0.37 2.0"/>
          <Row of="VAL VAL" energies="0.09 -1.26 1.69 2.0 2.0 -0.86 0.32 1.36"/>
          <Row of="ILE LYS" energies="0.44 -1.14 1.33 2.0 2.0 -1.18 0.55 2.0"/>
        </Table>
        <Table name="ShortRange4">
          <Row of="GLY GLY" energies="0.54 -0.42 -0.04 -0.26 -0.81 1.20 2.0"/>
          <Row of="GLY THR" energies="0.96 -0.10 0.27 -0.28 -0.75 -0.27 2.0"/>
          <Row of="ALA ALA" energies="1.32 -1.42 0.31 0.51 0.07 1.12 2.0"/>
          <Row of="VAL VAL" energies="1.43 -0.84 0.60 -0.09 -0.61 0.06 2.0"/>
          <Row of="ILE LYS" energies="1.51 -0.61 -0.01 -0.05 -0.16 -0.23 0.81"/>
        </Table>
        <Table name="Multibody">
          <Row of="ALA 0" energies="0.1 -0.3 -0.4 -0.1 0.7 1.7 2.0 2.0 2.0"/>
          <Row of="ALA 1" energies="0.8 -0.2 -0.5 -0.3 0.2 1.0 2.0 2.0 2.0"/>
          <Row of="ALA 2" energies="0.7 -0.5 -0.7 -0.6 0.1 1.3 2.0 2.0 2.0"/>
          <Row of="ALA 3" energies="0.1 -0.6 -0.8 -0.4 0.8 2.0 2.0 2.0 2.0"/>
          <Row of="ALA 4" energies="0.4 -0.4 -0.2 0.6 2.0 2.0 2.0 2.0 2.0"/>
          <Row of="ALA 5" energies="1.3 0.7 1.3 2.0 2.0 2.0 2.0 2.0 2.0"/>
          <Row of="ALA 6" energies="2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0"/>
          <Row of="ALA 7" energies="2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0"/>
          <Row of="ALA 8" energies="2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0"/>
          <Row of="LYS 0" energies="0.6 0.1 -0.3 -0.4 0.1 0.8 2.0 2.0 2.0"/>
          <Row of="LYS 1" energies="1.8 0.6 -0.3 -0.3 0.2 1.1 2.0 2.0 2.0"/>
          <Row of="LYS 2" energies="2.0 0.6 0.0 -0.1 0.5 1.3 2.0 2.0 2.0"/>
          <Row of="LYS 3" energies="2.0 1.2 0.6 0.6 1.2 1.9 2.0 2.0 2.0"/>
          <Row of="LYS 4" energies="2.0 2.0 1.4 1.3 1.8 2.0 2.0 2.0 2.0"/>
          <Row of="LYS 5" energies="2.0 2.0 2.0 1.8 2.0 2.0 2.0 2.0 2.0"/>
          <Row of="LYS 6" energies="2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0"/>
          <Row of="LYS 7" energies="2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0"/>
          <Row of="LYS 8" energies="2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0 2.0"/>
          <Row of="PHE 0" energies="1.6 1.0 0.5 0.3 0.3 0.9 1.2 2.0 2.0"/>
          <Row of="PHE 1" energies="2.0 1.2 0.6 0.1 0.2 0.3 1.3 1.2 2.0"/>
          <Row of="PHE 2" energies="2.0 1.0 -0.1 -0.3 -0.2 0.1 0.2 0.4 1.6"/>
          <Row of="PHE 3" energies="1.8 0.8 -0.2 -0.6 -0.5 -0.8 -0.7 0.1 2.0"/>
          <Row of="PHE 4" energies="1.4 0.5 -0.3 -0.8 -1.1 -1.0 -0.6 0.6 2.0"/>
          <Row of="PHE 5" energies="2.0 0.8 -0.2 -1.1 -1.1 -1.0 -0.1 0.8 2.0"/>
          <Row of="PHE 6" energies="2.0 1.1 -0.1 -0.7 -0.7 -0.5 0.2 2.0 2.0"/>
          <Row of="PHE 7" energies="2.0 1.8 0.2 -0.1 0.3 0.8 2.0 2.0 2.0"/>
          <Row of="PHE 8" energies="2.0 2.0 1.5 1.0 1.8 2.0 2.0 2.0 2.0"/>
        </Table>
      </PrintedSamples>
    </Sampling>
  </MinimalModel>
</ForceField>
