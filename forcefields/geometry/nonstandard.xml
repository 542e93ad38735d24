<!--
  What the all-atom models have beyond their papers. All of it is ours. docs/bonded-peptides.md explains it.

  Origin "crystal" marks what scripts/derive_disulfides.py finds in 378 disulfides and 266 cis-prolines of the
  Richardson Lab's Top500 and Top100 lists (Lovell et al. 2003; Word et al. 1999; CC BY 4.0).
  Lengths are in ångströms and angles in degrees. Energies and stiffnesses are in kJ/mol, nm and radians.
-->
<Nonstandard>
  <!-- In the format of all-atom.xml, whose groups it extends. A D-residue is the mirror image of its L-form. -->
  <Geometry>
    <Residue name="AIB" extends="backbone" chi="180 180" origin="ours: alanine's methyl, and its mirror image">
      <Atom name="CB1" parent="CA" length="1.53" angle="110.0" torsion="phi" dihedral="-120.9"/>
      <Atom name="HB11" parent="CB1" length="1.00" angle="109.4712206" torsion="chi1"/>
      <Atom name="HB12" parent="CB1" length="1.00" angle="109.4712206" torsion="chi1" dihedral="120"/>
      <Atom name="HB13" parent="CB1" length="1.00" angle="109.4712206" torsion="chi1" dihedral="-120"/>
      <Atom name="CB2" parent="CA" length="1.53" angle="110.0" torsion="phi" dihedral="120.9"/>
      <Atom name="HB21" parent="CB2" length="1.00" angle="109.4712206" torsion="chi2"/>
      <Atom name="HB22" parent="CB2" length="1.00" angle="109.4712206" torsion="chi2" dihedral="120"/>
      <Atom name="HB23" parent="CB2" length="1.00" angle="109.4712206" torsion="chi2" dihedral="-120"/>
    </Residue>
    <Residue name="NLE" extends="alanyl" chi="-65 180 180 180" origin="ours: lysine's chain, ending in a methyl">
      <Atom name="HB2" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="120"/>
      <Atom name="HB3" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="-120"/>
      <Atom name="CG" parent="CB" length="1.52" angle="113.8" torsion="chi1"/>
      <Atom name="HG2" parent="CG" length="1.00" angle="108.8" torsion="chi2" dihedral="120"/>
      <Atom name="HG3" parent="CG" length="1.00" angle="108.8" torsion="chi2" dihedral="-120"/>
      <Atom name="CD" parent="CG" length="1.52" angle="111.6" torsion="chi2"/>
      <Atom name="HD2" parent="CD" length="1.00" angle="108.8" torsion="chi3" dihedral="120"/>
      <Atom name="HD3" parent="CD" length="1.00" angle="108.8" torsion="chi3" dihedral="-120"/>
      <Atom name="CE" parent="CD" length="1.52" angle="111.6" torsion="chi3"/>
      <Atom name="HE1" parent="CE" length="1.00" angle="109.4712206" torsion="chi4"/>
      <Atom name="HE2" parent="CE" length="1.00" angle="109.4712206" torsion="chi4" dihedral="120"/>
      <Atom name="HE3" parent="CE" length="1.00" angle="109.4712206" torsion="chi4" dihedral="-120"/>
    </Residue>

    <!-- The residue after a cis bond. -->
    <Cis origin="crystal: the two angles of cis-proline; ours: the same for other residues">
      <Atom name="N" length="1.33" angle="118.6"/>
      <Atom name="H" parent="N" length="1.00" angle="116.65" dihedral="180"/>
      <Atom name="CA" parent="N" length="1.46" angle="126.7" dihedral="0"/>
    </Cis>
    <Cis residue="PRO" origin="crystal">
      <Atom name="N" length="1.33" angle="118.6"/>
      <Atom name="CA" parent="N" length="1.46" angle="126.7" dihedral="0"/>
    </Cis>

    <Disulfide>
      <Remove name="HG"/>
    </Disulfide>
  </Geometry>

  <Parameters>
    <!-- The hydrophobic group "atoms" has the numbers of the residue "of", if the model has any for that one. The
         side chain's torsions, as far as it goes, have those of "torsions_of". -->
    <Analogue residue="AIB" of="ALA" atoms="CB1 CB2" torsions_of="ALA" origin="ours"/>
    <Analogue residue="NLE" of="LEU" atoms="CG CB CD CE" torsions_of="LYS" origin="ours"/>

    <Disulfide length="2.03" angle="104.0" bond_stiffness="100000" angle_stiffness="500"
               origin="crystal; ours: the stiffnesses">
      <!-- The amplitudes for once, twice and three times the angle, between L-cysteines. -->
      <Torsion name="chi1" cosines="0.72 0.75 4.71" sines="1.48 0.04 -0.25"/>
      <Torsion name="chi2" cosines="0.00 3.09 2.91" sines="1.21 0.77 0.57"/>
      <Torsion name="chi3" cosines="-0.86 17.08 0.87" sines="-3.34 1.87 -2.64"/>
    </Disulfide>
  </Parameters>

  <!-- Nothing here changes an equilibrium average. -->
  <Sampling origin="ours">
    <!-- The least and the greatest width of a concerted move, between which it is drawn on a logarithmic scale. -->
    <Concerted equilibrium="10 100" kinetics="2 6"/>
    <!-- The share of a loop's backbone moves that are peptide flips, where all its units can flip. -->
    <Flips equilibrium="0.3" kinetics="0"/>
  </Sampling>
</Nonstandard>
