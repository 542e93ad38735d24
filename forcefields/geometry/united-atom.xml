<!--
  United atoms with polar hydrogens, in ångströms and degrees. all-atom.xml describes the format.

  Origin "related": lengths and angles are the equilibrium values in minimal/sung1999.xml, and the dihedral between two
  branches is the one that gives them their equilibrium angle. Rings close as nearly as those values allow. The
  attribute "chi" is ours. Rigid-element Monte Carlo keeps this geometry within peptide units and side chains.
-->
<Geometry origin="related">
  <Conformation name="extended" phi="-135" psi="135" origin="ours"/>
  <Conformation name="helix" phi="-60" psi="-47" origin="ours"/>
  <Conformation name="hairpin" phi="-101" psi="95" origin="ours: fitted together with the turn, which the model adds"/>

  <Group name="backbone" tail="C" link="psi">
    <Atom name="N" length="1.335" angle="116.6"/>
    <Atom name="H" parent="N" length="1.01" angle="119.8" dihedral="0"/>
    <Atom name="CA" parent="N" length="1.449" angle="121.9" dihedral="180"/>
    <Atom name="C" parent="CA" length="1.522" angle="110.1" torsion="phi"/>
    <Atom name="O" parent="C" length="1.229" angle="120.5" torsion="psi" dihedral="180"/>
  </Group>

  <!-- The charged ends of a chain without caps. -->
  <Start>
    <Atom name="H" parent="N" length="1.01" angle="109.5" dihedral="180"/>
    <Atom name="H2" parent="N" length="1.01" angle="109.5" dihedral="60"/>
    <Atom name="H3" parent="N" length="1.01" angle="109.5" dihedral="-60"/>
    <Atom name="CA" parent="N" length="1.471" angle="121.9" dihedral="180"/>
  </Start>
  <Start residue="PRO" origin="ours: staggered about the ring">
    <Atom name="H2" parent="N" length="1.01" angle="109.5" dihedral="60"/>
    <Atom name="H3" parent="N" length="1.01" angle="109.5" dihedral="-60"/>
  </Start>
  <End>
    <Atom name="O" parent="C" length="1.25" angle="117" torsion="psi" dihedral="180"/>
    <Atom name="OXT" parent="C" length="1.25" angle="117" torsion="psi"/>
  </End>

  <!-- With no hydrogens on the methyl, this torsion only turns the whole molecule. -->
  <Residue name="ACE" tail="C" link="chi1" chi="180">
    <Atom name="CH3"/>
    <Atom name="C" parent="CH3" length="1.522" angle="109.5" dihedral="180"/>
    <Atom name="O" parent="C" length="1.229" angle="120.5" torsion="chi1" dihedral="180"/>
  </Residue>
  <Residue name="NH2">
    <Atom name="N" length="1.335" angle="116.6"/>
    <Atom name="HN1" parent="N" length="1.01" angle="120" dihedral="0"/>
    <Atom name="HN2" parent="N" length="1.01" angle="120" dihedral="180"/>
  </Residue>
  <Residue name="NME">
    <Atom name="N" length="1.335" angle="116.6"/>
    <Atom name="H" parent="N" length="1.01" angle="119.8" dihedral="0"/>
    <Atom name="C" parent="N" length="1.449" angle="121.9" dihedral="180"/>
  </Residue>

  <Residue name="GLY" extends="backbone">
    <Atom name="C" parent="CA" length="1.522" angle="110.3" torsion="phi"/>
  </Residue>
  <Residue name="ALA" extends="backbone">
    <Atom name="CB" parent="CA" length="1.526" angle="109.5" torsion="phi" dihedral="-122.4"/>
  </Residue>
  <Residue name="SER" extends="backbone" chi="-60 180">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="OG" parent="CB" length="1.425" angle="109.5" torsion="chi1"/>
    <Atom name="HG" parent="OG" length="0.96" angle="108.5" torsion="chi2"/>
  </Residue>
  <Residue name="CYS" extends="backbone" chi="-60 180">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="SG" parent="CB" length="1.81" angle="108.6" torsion="chi1"/>
    <Atom name="HG" parent="SG" length="1.336" angle="96" torsion="chi2"/>
  </Residue>
  <Residue name="VAL" extends="backbone" chi="170">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG1" parent="CB" length="1.526" angle="111.5" torsion="chi1"/>
    <Atom name="CG2" parent="CB" length="1.526" angle="111.5" torsion="chi1" dihedral="125.3"/>
  </Residue>
  <Residue name="THR" extends="backbone" chi="-60 180">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="OG1" parent="CB" length="1.425" angle="109.5" torsion="chi1"/>
    <Atom name="HG1" parent="OG1" length="0.96" angle="108.5" torsion="chi2"/>
    <Atom name="CG2" parent="CB" length="1.526" angle="111.5" torsion="chi1" dihedral="-121.3"/>
  </Residue>
  <Residue name="ILE" extends="backbone" chi="-65 170">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG2" parent="CB" length="1.526" angle="111.5" torsion="chi1" dihedral="-125.3"/>
    <Atom name="CG1" parent="CB" length="1.526" angle="111.5" torsion="chi1"/>
    <Atom name="CD1" parent="CG1" length="1.526" angle="112.4" torsion="chi2"/>
  </Residue>
  <Residue name="LEU" extends="backbone" chi="-65 175">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.526" angle="112.4" torsion="chi1"/>
    <Atom name="CD1" parent="CG" length="1.526" angle="111.5" torsion="chi2"/>
    <Atom name="CD2" parent="CG" length="1.526" angle="111.5" torsion="chi2" dihedral="125.3"/>
  </Residue>
  <Residue name="MET" extends="backbone" chi="-65 180 180">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.526" angle="112.4" torsion="chi1"/>
    <Atom name="SD" parent="CG" length="1.81" angle="114.7" torsion="chi2"/>
    <Atom name="CE" parent="SD" length="1.81" angle="98.9" torsion="chi3"/>
  </Residue>
  <Residue name="ASP" extends="backbone" chi="-70 -30">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.522" angle="112.4" torsion="chi1"/>
    <Atom name="OD1" parent="CG" length="1.25" angle="117" torsion="chi2"/>
    <Atom name="OD2" parent="CG" length="1.25" angle="117" torsion="chi2" dihedral="180"/>
  </Residue>
  <Residue name="ASN" extends="backbone" chi="-70 -30">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.522" angle="112.4" torsion="chi1"/>
    <Atom name="OD1" parent="CG" length="1.229" angle="120.4" torsion="chi2"/>
    <Atom name="ND2" parent="CG" length="1.335" angle="116.6" torsion="chi2" dihedral="180"/>
    <Atom name="HD21" parent="ND2" length="1.01" angle="119.8" dihedral="0"/>
    <Atom name="HD22" parent="ND2" length="1.01" angle="119.8" dihedral="180"/>
  </Residue>
  <Residue name="GLU" extends="backbone" chi="-65 180 -30">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.526" angle="112.4" torsion="chi1"/>
    <Atom name="CD" parent="CG" length="1.522" angle="112.4" torsion="chi2"/>
    <Atom name="OE1" parent="CD" length="1.25" angle="117" torsion="chi3"/>
    <Atom name="OE2" parent="CD" length="1.25" angle="117" torsion="chi3" dihedral="180"/>
  </Residue>
  <Residue name="GLN" extends="backbone" chi="-65 180 -30">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.526" angle="112.4" torsion="chi1"/>
    <Atom name="CD" parent="CG" length="1.522" angle="112.4" torsion="chi2"/>
    <Atom name="OE1" parent="CD" length="1.229" angle="120.4" torsion="chi3"/>
    <Atom name="NE2" parent="CD" length="1.335" angle="116.6" torsion="chi3" dihedral="180"/>
    <Atom name="HE21" parent="NE2" length="1.01" angle="119.8" dihedral="0"/>
    <Atom name="HE22" parent="NE2" length="1.01" angle="119.8" dihedral="180"/>
  </Residue>
  <Residue name="LYS" extends="backbone" chi="-65 180 180 180 180">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.526" angle="112.4" torsion="chi1"/>
    <Atom name="CD" parent="CG" length="1.526" angle="112.4" torsion="chi2"/>
    <Atom name="CE" parent="CD" length="1.526" angle="112.4" torsion="chi3"/>
    <Atom name="NZ" parent="CE" length="1.471" angle="111.2" torsion="chi4"/>
    <Atom name="HZ1" parent="NZ" length="1.01" angle="109.5" torsion="chi5"/>
    <Atom name="HZ2" parent="NZ" length="1.01" angle="109.5" torsion="chi5" dihedral="120"/>
    <Atom name="HZ3" parent="NZ" length="1.01" angle="109.5" torsion="chi5" dihedral="-120"/>
  </Residue>
  <Residue name="ARG" extends="backbone" chi="-65 180 180 180">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.526" angle="112.4" torsion="chi1"/>
    <Atom name="CD" parent="CG" length="1.526" angle="112.4" torsion="chi2"/>
    <Atom name="NE" parent="CD" length="1.463" angle="111.2" torsion="chi3"/>
    <Atom name="HE" parent="NE" length="1.01" angle="118.4" torsion="chi4" dihedral="180"/>
    <Atom name="CZ" parent="NE" length="1.34" angle="123.2" torsion="chi4"/>
    <Atom name="NH1" parent="CZ" length="1.34" angle="120" dihedral="180"/>
    <Atom name="HH11" parent="NH1" length="1.01" angle="120" dihedral="0"/>
    <Atom name="HH12" parent="NH1" length="1.01" angle="120" dihedral="180"/>
    <Atom name="NH2" parent="CZ" length="1.34" angle="120" dihedral="0"/>
    <Atom name="HH21" parent="NH2" length="1.01" angle="120" dihedral="0"/>
    <Atom name="HH22" parent="NH2" length="1.01" angle="120" dihedral="180"/>
  </Residue>
  <Residue name="PHE" extends="backbone" chi="-70 110">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.51" angle="114" torsion="chi1"/>
    <Atom name="CD1" parent="CG" length="1.4" angle="120" torsion="chi2"/>
    <Atom name="CE1" parent="CD1" length="1.4" angle="120" dihedral="180"/>
    <Atom name="CZ" parent="CE1" length="1.4" angle="120" dihedral="0"/>
    <Atom name="CD2" parent="CG" length="1.4" angle="120" torsion="chi2" dihedral="180"/>
    <Atom name="CE2" parent="CD2" length="1.4" angle="120" dihedral="180"/>
    <Bond atoms="CE2 CZ"/>
  </Residue>
  <Residue name="TYR" extends="backbone" chi="-70 110 0">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.51" angle="114" torsion="chi1"/>
    <Atom name="CD1" parent="CG" length="1.4" angle="120" torsion="chi2"/>
    <Atom name="CE1" parent="CD1" length="1.4" angle="120" dihedral="180"/>
    <Atom name="CZ" parent="CE1" length="1.4" angle="120" dihedral="0"/>
    <Atom name="OH" parent="CZ" length="1.364" angle="120" dihedral="180"/>
    <Atom name="HH" parent="OH" length="0.96" angle="113" torsion="chi3"/>
    <Atom name="CD2" parent="CG" length="1.4" angle="120" torsion="chi2" dihedral="180"/>
    <Atom name="CE2" parent="CD2" length="1.4" angle="120" dihedral="180"/>
    <Bond atoms="CE2 CZ"/>
  </Residue>
  <Residue name="HIS" extends="backbone" chi="-70 110">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.504" angle="113.1" torsion="chi1"/>
    <Atom name="ND1" parent="CG" length="1.385" angle="122.2" torsion="chi2" dihedral="180"/>
    <Atom name="HD1" parent="ND1" length="1.01" angle="120" dihedral="0"/>
    <Atom name="CE1" parent="ND1" length="1.343" angle="107.3" dihedral="180"/>
    <Atom name="CD2" parent="CG" length="1.375" angle="131.9" torsion="chi2"/>
    <Atom name="NE2" parent="CD2" length="1.394" angle="109.9" dihedral="180"/>
    <Bond atoms="CE1 NE2"/>
  </Residue>
  <Residue name="TRP" extends="backbone" chi="-70 110">
    <Atom name="CB" parent="CA" length="1.526" angle="109.7" torsion="phi" dihedral="-122.6"/>
    <Atom name="CG" parent="CB" length="1.495" angle="115.6" torsion="chi1"/>
    <Atom name="CD1" parent="CG" length="1.352" angle="125" torsion="chi2"/>
    <Atom name="NE1" parent="CD1" length="1.381" angle="108.7" dihedral="180"/>
    <Atom name="HE1" parent="NE1" length="1.01" angle="126.35" dihedral="180"/>
    <Atom name="CD2" parent="CG" length="1.459" angle="128.6" torsion="chi2" dihedral="180"/>
    <Atom name="CE2" parent="CD2" length="1.419" angle="108.8" dihedral="180"/>
    <Atom name="CZ2" parent="CE2" length="1.4" angle="122.7" dihedral="180"/>
    <Atom name="CH2" parent="CZ2" length="1.4" angle="120" dihedral="0"/>
    <Atom name="CE3" parent="CD2" length="1.4" angle="134.9" dihedral="0"/>
    <Atom name="CZ3" parent="CE3" length="1.4" angle="120" dihedral="180"/>
    <Bond atoms="NE1 CE2"/>
    <Bond atoms="CH2 CZ3"/>
  </Residue>
  <Residue name="PRO" extends="backbone" origin="ours: phi as in all-atom.xml, and the ring at its least bonded energy">
    <Remove name="H"/>
    <Fix torsion="phi" value="-65"/>
    <Atom name="CB" parent="CA" length="1.526" angle="103.9" torsion="phi" dihedral="-119.7"/>
    <Atom name="CG" parent="CB" length="1.526" angle="103.8" dihedral="28.2"/>
    <Atom name="CD" parent="CG" length="1.526" angle="102.5" dihedral="-36.7"/>
    <Bond atoms="CD N"/>
  </Residue>
</Geometry>
