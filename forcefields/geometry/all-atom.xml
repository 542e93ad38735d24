<!--
  Rigid all-atom geometry, in ångströms and degrees.

  Origin "related": the values of PROFASI 1.5, the program of the group that published the 2003 model, whose
  own table was a supplement to the paper. The attribute "chi" (side-chain torsions of a newly built chain) is ours.
  109.4712206 is the tetrahedral angle; rounded to 109.47 it would shift excluded volume by a part in 100,000.

  An atom lies at "length" from its parent, at "angle" to its grandparent, and at the dihedral "torsion" +
  "dihedral" from its great-grandparent. An atom without a parent joins the "tail" of the residue before, at that
  residue's "link" torsion. For the atoms that hang on a chain's very first atom, the angle is to the next atom
  of the main chain, and the dihedral counts from where a preceding residue would be.
-->
<Geometry origin="related">
  <Conformation name="extended" phi="-135" psi="135" origin="ours"/>
  <Conformation name="helix" phi="-60" psi="-47" origin="ours"/>

  <Group name="backbone" tail="C" link="psi">
    <Atom name="N" length="1.33" angle="116.6"/>
    <Atom name="H" parent="N" length="1.00" angle="119.15" dihedral="0"/>
    <Atom name="CA" parent="N" length="1.46" angle="121.7" dihedral="180"/>
    <Atom name="C" parent="CA" length="1.52" angle="111.0" torsion="phi"/>
    <Atom name="O" parent="C" length="1.23" angle="121.7" torsion="psi" dihedral="180"/>
  </Group>
  <Group name="alanyl" extends="backbone">
    <Atom name="HA" parent="CA" length="1.08" angle="109.0" torsion="phi" dihedral="118.7"/>
    <Atom name="CB" parent="CA" length="1.53" angle="110.0" torsion="phi" dihedral="-120.9"/>
  </Group>

  <!-- The charged ends of a chain without caps. -->
  <Start>
    <Atom name="H" parent="N" length="1.00" angle="109.4712206" dihedral="180"/>
    <Atom name="H2" parent="N" length="1.00" angle="109.4712206" dihedral="60"/>
    <Atom name="H3" parent="N" length="1.00" angle="109.4712206" dihedral="-60"/>
  </Start>
  <Start residue="PRO" origin="ours: staggered about the ring">
    <Atom name="H2" parent="N" length="1.00" angle="109.4712206" dihedral="65.9"/>
    <Atom name="H3" parent="N" length="1.00" angle="109.4712206" dihedral="-54.1"/>
  </Start>
  <End>
    <Atom name="OXT" parent="C" length="1.23" angle="121.7" torsion="psi"/>
  </End>

  <Residue name="ACE" tail="C" link="chi1" chi="180">
    <Atom name="CH3"/>
    <Atom name="H1" parent="CH3" length="1.00" angle="109.4712206" dihedral="0"/>
    <Atom name="H2" parent="CH3" length="1.00" angle="109.4712206" dihedral="120"/>
    <Atom name="H3" parent="CH3" length="1.00" angle="109.4712206" dihedral="-120"/>
    <Atom name="C" parent="CH3" length="1.52" angle="109.4712206" dihedral="180"/>
    <Atom name="O" parent="C" length="1.23" angle="121.7" torsion="chi1" dihedral="180"/>
  </Residue>
  <Residue name="SIN" tail="C1" link="chi3" chi="-30 180 150" origin="related; ours: the hydrogens, as in Glu">
    <Atom name="C4"/>
    <Atom name="O3" parent="C4" length="1.25" angle="118.5" dihedral="0"/>
    <Atom name="O4" parent="C4" length="1.25" angle="118.5" dihedral="180"/>
    <Atom name="C3" parent="C4" length="1.52" angle="118.5" dihedral="180"/>
    <Atom name="H31" parent="C3" length="1.00" angle="108.2" torsion="chi1" dihedral="120"/>
    <Atom name="H32" parent="C3" length="1.00" angle="108.2" torsion="chi1" dihedral="-120"/>
    <Atom name="C2" parent="C3" length="1.52" angle="113.2" torsion="chi1"/>
    <Atom name="H21" parent="C2" length="1.00" angle="108.2" torsion="chi2" dihedral="120"/>
    <Atom name="H22" parent="C2" length="1.00" angle="108.2" torsion="chi2" dihedral="-120"/>
    <Atom name="C1" parent="C2" length="1.52" angle="113.2" torsion="chi2"/>
    <Atom name="O1" parent="C1" length="1.23" angle="121.7" torsion="chi3" dihedral="180"/>
  </Residue>
  <Residue name="NH2">
    <Atom name="N" length="1.33" angle="116.6"/>
    <Atom name="HN1" parent="N" length="1.00" angle="120" dihedral="0"/>
    <Atom name="HN2" parent="N" length="1.00" angle="120" dihedral="180"/>
  </Residue>
  <Residue name="NME" chi="180" origin="ours: a peptide unit and a free methyl, as in ACE">
    <Atom name="N" length="1.33" angle="116.6"/>
    <Atom name="H" parent="N" length="1.00" angle="119.15" dihedral="0"/>
    <Atom name="C" parent="N" length="1.46" angle="121.7" dihedral="180"/>
    <Atom name="H1" parent="C" length="1.00" angle="109.4712206" torsion="chi1"/>
    <Atom name="H2" parent="C" length="1.00" angle="109.4712206" torsion="chi1" dihedral="120"/>
    <Atom name="H3" parent="C" length="1.00" angle="109.4712206" torsion="chi1" dihedral="-120"/>
  </Residue>

  <Residue name="GLY" extends="backbone">
    <Atom name="HA2" parent="CA" length="1.08" angle="109.0" torsion="phi" dihedral="118.7"/>
    <Atom name="HA3" parent="CA" length="1.08" angle="109.0" torsion="phi" dihedral="-118.7"/>
  </Residue>
  <Residue name="ALA" extends="alanyl" chi="180">
    <Atom name="HB1" parent="CB" length="1.00" angle="109.4712206" torsion="chi1"/>
    <Atom name="HB2" parent="CB" length="1.00" angle="109.4712206" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="109.4712206" torsion="chi1" dihedral="-120"/>
  </Residue>
  <Residue name="SER" extends="alanyl" chi="-60 180">
    <Atom name="HB2" parent="CB" length="1.00" angle="109.1" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="109.1" torsion="chi1" dihedral="-120"/>
    <Atom name="OG" parent="CB" length="1.42" angle="110.6" torsion="chi1"/>
    <Atom name="HG" parent="OG" length="1.00" angle="108" torsion="chi2"/>
  </Residue>
  <Residue name="CYS" extends="alanyl" chi="-60 180">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="-120"/>
    <Atom name="SG" parent="CB" length="1.81" angle="113.4" torsion="chi1"/>
    <Atom name="HG" parent="SG" length="1.00" angle="108" torsion="chi2"/>
  </Residue>
  <Residue name="VAL" extends="alanyl" chi="170 180 180">
    <Atom name="HB" parent="CB" length="1.00" angle="109.1" torsion="chi1" dihedral="-120"/>
    <Atom name="CG1" parent="CB" length="1.52" angle="110.7" torsion="chi1"/>
    <Atom name="HG11" parent="CG1" length="1.00" angle="109.4712206" torsion="chi2"/>
    <Atom name="HG12" parent="CG1" length="1.00" angle="109.4712206" torsion="chi2" dihedral="120"/>
    <Atom name="HG13" parent="CG1" length="1.00" angle="109.4712206" torsion="chi2" dihedral="-120"/>
    <Atom name="CG2" parent="CB" length="1.52" angle="110.7" torsion="chi1" dihedral="120"/>
    <Atom name="HG21" parent="CG2" length="1.00" angle="109.4712206" torsion="chi3"/>
    <Atom name="HG22" parent="CG2" length="1.00" angle="109.4712206" torsion="chi3" dihedral="120"/>
    <Atom name="HG23" parent="CG2" length="1.00" angle="109.4712206" torsion="chi3" dihedral="-120"/>
  </Residue>
  <Residue name="THR" extends="alanyl" chi="-60 180 180">
    <Atom name="HB" parent="CB" length="1.00" angle="109.3" torsion="chi1" dihedral="120"/>
    <Atom name="OG1" parent="CB" length="1.43" angle="108.6" torsion="chi1"/>
    <Atom name="HG1" parent="OG1" length="1.00" angle="108" torsion="chi2"/>
    <Atom name="CG2" parent="CB" length="1.52" angle="111.5" torsion="chi1" dihedral="-120"/>
    <Atom name="HG21" parent="CG2" length="1.00" angle="109.4712206" torsion="chi3"/>
    <Atom name="HG22" parent="CG2" length="1.00" angle="109.4712206" torsion="chi3" dihedral="120"/>
    <Atom name="HG23" parent="CG2" length="1.00" angle="109.4712206" torsion="chi3" dihedral="-120"/>
  </Residue>
  <Residue name="ILE" extends="alanyl" chi="-65 170 180 180">
    <Atom name="HB" parent="CB" length="1.00" angle="109.2" torsion="chi1" dihedral="120"/>
    <Atom name="CG2" parent="CB" length="1.53" angle="110.4" torsion="chi1" dihedral="-120"/>
    <Atom name="HG21" parent="CG2" length="1.00" angle="109.4712206" torsion="chi3"/>
    <Atom name="HG22" parent="CG2" length="1.00" angle="109.4712206" torsion="chi3" dihedral="120"/>
    <Atom name="HG23" parent="CG2" length="1.00" angle="109.4712206" torsion="chi3" dihedral="-120"/>
    <Atom name="CG1" parent="CB" length="1.53" angle="110.4" torsion="chi1"/>
    <Atom name="HG12" parent="CG1" length="1.00" angle="108.1" torsion="chi2" dihedral="120"/>
    <Atom name="HG13" parent="CG1" length="1.00" angle="108.1" torsion="chi2" dihedral="-120"/>
    <Atom name="CD1" parent="CG1" length="1.52" angle="113.6" torsion="chi2"/>
    <Atom name="HD11" parent="CD1" length="1.00" angle="109.4712206" torsion="chi4"/>
    <Atom name="HD12" parent="CD1" length="1.00" angle="109.4712206" torsion="chi4" dihedral="120"/>
    <Atom name="HD13" parent="CD1" length="1.00" angle="109.4712206" torsion="chi4" dihedral="-120"/>
  </Residue>
  <Residue name="LEU" extends="alanyl" chi="-65 175 180 180">
    <Atom name="HB2" parent="CB" length="1.00" angle="107.0" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="107.0" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.53" angle="117.1" torsion="chi1"/>
    <Atom name="HG" parent="CG" length="1.00" angle="109.3" torsion="chi2" dihedral="-120"/>
    <Atom name="CD1" parent="CG" length="1.52" angle="110.1" torsion="chi2"/>
    <Atom name="HD11" parent="CD1" length="1.00" angle="109.4712206" torsion="chi3"/>
    <Atom name="HD12" parent="CD1" length="1.00" angle="109.4712206" torsion="chi3" dihedral="120"/>
    <Atom name="HD13" parent="CD1" length="1.00" angle="109.4712206" torsion="chi3" dihedral="-120"/>
    <Atom name="CD2" parent="CG" length="1.52" angle="110.1" torsion="chi2" dihedral="120"/>
    <Atom name="HD21" parent="CD2" length="1.00" angle="109.4712206" torsion="chi4"/>
    <Atom name="HD22" parent="CD2" length="1.00" angle="109.4712206" torsion="chi4" dihedral="120"/>
    <Atom name="HD23" parent="CD2" length="1.00" angle="109.4712206" torsion="chi4" dihedral="-120"/>
  </Residue>
  <Residue name="MET" extends="alanyl" chi="-65 180 180 180">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.52" angle="113.5" torsion="chi1"/>
    <Atom name="HG2" parent="CG" length="1.00" angle="108.7" torsion="chi2" dihedral="120"/>
    <Atom name="HG3" parent="CG" length="1.00" angle="108.7" torsion="chi2" dihedral="-120"/>
    <Atom name="SD" parent="CG" length="1.81" angle="111.9" torsion="chi2"/>
    <Atom name="CE" parent="SD" length="1.79" angle="100.5" torsion="chi3"/>
    <Atom name="HE1" parent="CE" length="1.00" angle="109.4712206" torsion="chi4"/>
    <Atom name="HE2" parent="CE" length="1.00" angle="109.4712206" torsion="chi4" dihedral="120"/>
    <Atom name="HE3" parent="CE" length="1.00" angle="109.4712206" torsion="chi4" dihedral="-120"/>
  </Residue>
  <Residue name="ASP" extends="alanyl" chi="-70 -30">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.2" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.2" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.52" angle="113.2" torsion="chi1"/>
    <Atom name="OD1" parent="CG" length="1.25" angle="118.6" torsion="chi2"/>
    <Atom name="OD2" parent="CG" length="1.25" angle="118.6" torsion="chi2" dihedral="180"/>
  </Residue>
  <Residue name="ASN" extends="alanyl" chi="-70 -30">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.4" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.4" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.52" angle="112.6" torsion="chi1"/>
    <Atom name="OD1" parent="CG" length="1.23" angle="120.9" torsion="chi2"/>
    <Atom name="ND2" parent="CG" length="1.33" angle="117.0" torsion="chi2" dihedral="180"/>
    <Atom name="HD21" parent="ND2" length="1.00" angle="120" dihedral="0"/>
    <Atom name="HD22" parent="ND2" length="1.00" angle="120" dihedral="180"/>
  </Residue>
  <Residue name="GLU" extends="alanyl" chi="-65 180 -30">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.0" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.0" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.52" angle="114.1" torsion="chi1"/>
    <Atom name="HG2" parent="CG" length="1.00" angle="108.2" torsion="chi2" dihedral="120"/>
    <Atom name="HG3" parent="CG" length="1.00" angle="108.2" torsion="chi2" dihedral="-120"/>
    <Atom name="CD" parent="CG" length="1.52" angle="113.2" torsion="chi2"/>
    <Atom name="OE1" parent="CD" length="1.25" angle="118.5" torsion="chi3"/>
    <Atom name="OE2" parent="CD" length="1.25" angle="118.5" torsion="chi3" dihedral="180"/>
  </Residue>
  <Residue name="GLN" extends="alanyl" chi="-65 180 -30">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.52" angle="113.7" torsion="chi1"/>
    <Atom name="HG2" parent="CG" length="1.00" angle="108.4" torsion="chi2" dihedral="120"/>
    <Atom name="HG3" parent="CG" length="1.00" angle="108.4" torsion="chi2" dihedral="-120"/>
    <Atom name="CD" parent="CG" length="1.52" angle="112.6" torsion="chi2"/>
    <Atom name="OE1" parent="CD" length="1.23" angle="121.0" torsion="chi3"/>
    <Atom name="NE2" parent="CD" length="1.33" angle="116.9" torsion="chi3" dihedral="180"/>
    <Atom name="HE21" parent="NE2" length="1.00" angle="120" dihedral="0"/>
    <Atom name="HE22" parent="NE2" length="1.00" angle="120" dihedral="180"/>
  </Residue>
  <Residue name="LYS" extends="alanyl" chi="-65 180 180 180 180">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.52" angle="113.8" torsion="chi1"/>
    <Atom name="HG2" parent="CG" length="1.00" angle="108.8" torsion="chi2" dihedral="120"/>
    <Atom name="HG3" parent="CG" length="1.00" angle="108.8" torsion="chi2" dihedral="-120"/>
    <Atom name="CD" parent="CG" length="1.52" angle="111.6" torsion="chi2"/>
    <Atom name="HD2" parent="CD" length="1.00" angle="108.8" torsion="chi3" dihedral="120"/>
    <Atom name="HD3" parent="CD" length="1.00" angle="108.8" torsion="chi3" dihedral="-120"/>
    <Atom name="CE" parent="CD" length="1.52" angle="111.6" torsion="chi3"/>
    <Atom name="HE2" parent="CE" length="1.00" angle="108.8" torsion="chi4" dihedral="120"/>
    <Atom name="HE3" parent="CE" length="1.00" angle="108.8" torsion="chi4" dihedral="-120"/>
    <Atom name="NZ" parent="CE" length="1.49" angle="111.6" torsion="chi4"/>
    <Atom name="HZ1" parent="NZ" length="1.00" angle="109.4712206" torsion="chi5"/>
    <Atom name="HZ2" parent="NZ" length="1.00" angle="109.4712206" torsion="chi5" dihedral="120"/>
    <Atom name="HZ3" parent="NZ" length="1.00" angle="109.4712206" torsion="chi5" dihedral="-120"/>
  </Residue>
  <Residue name="ARG" extends="alanyl" chi="-65 180 180 180">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.52" angle="113.7" torsion="chi1"/>
    <Atom name="HG2" parent="CG" length="1.00" angle="108.8" torsion="chi2" dihedral="120"/>
    <Atom name="HG3" parent="CG" length="1.00" angle="108.8" torsion="chi2" dihedral="-120"/>
    <Atom name="CD" parent="CG" length="1.52" angle="111.5" torsion="chi2"/>
    <Atom name="HD2" parent="CD" length="1.00" angle="108.8" torsion="chi3" dihedral="120"/>
    <Atom name="HD3" parent="CD" length="1.00" angle="108.8" torsion="chi3" dihedral="-120"/>
    <Atom name="NE" parent="CD" length="1.46" angle="111.5" torsion="chi3"/>
    <Atom name="HE" parent="NE" length="1.00" angle="115.6" torsion="chi4" dihedral="180"/>
    <Atom name="CZ" parent="NE" length="1.33" angle="124.4" torsion="chi4"/>
    <Atom name="NH1" parent="CZ" length="1.33" angle="120" dihedral="180"/>
    <Atom name="HH11" parent="NH1" length="1.00" angle="120" dihedral="0"/>
    <Atom name="HH12" parent="NH1" length="1.00" angle="120" dihedral="180"/>
    <Atom name="NH2" parent="CZ" length="1.33" angle="120" dihedral="0"/>
    <Atom name="HH21" parent="NH2" length="1.00" angle="120" dihedral="0"/>
    <Atom name="HH22" parent="NH2" length="1.00" angle="120" dihedral="180"/>
  </Residue>
  <Residue name="PHE" extends="alanyl" chi="-70 110">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.52" angle="113.7" torsion="chi1"/>
    <Atom name="CD1" parent="CG" length="1.39" angle="120" torsion="chi2"/>
    <Atom name="HD1" parent="CD1" length="1.00" angle="120" dihedral="0"/>
    <Atom name="CE1" parent="CD1" length="1.39" angle="120" dihedral="180"/>
    <Atom name="HE1" parent="CE1" length="1.00" angle="120" dihedral="180"/>
    <Atom name="CZ" parent="CE1" length="1.39" angle="120" dihedral="0"/>
    <Atom name="HZ" parent="CZ" length="1.00" angle="120" dihedral="180"/>
    <Atom name="CD2" parent="CG" length="1.39" angle="120" torsion="chi2" dihedral="180"/>
    <Atom name="HD2" parent="CD2" length="1.00" angle="120" dihedral="0"/>
    <Atom name="CE2" parent="CD2" length="1.39" angle="120" dihedral="180"/>
    <Atom name="HE2" parent="CE2" length="1.00" angle="120" dihedral="180"/>
    <Bond atoms="CE2 CZ"/>
  </Residue>
  <Residue name="TYR" extends="alanyl" chi="-70 110 0">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.51" angle="113.6" torsion="chi1"/>
    <Atom name="CD1" parent="CG" length="1.39" angle="120" torsion="chi2"/>
    <Atom name="HD1" parent="CD1" length="1.00" angle="120" dihedral="0"/>
    <Atom name="CE1" parent="CD1" length="1.39" angle="120" dihedral="180"/>
    <Atom name="HE1" parent="CE1" length="1.00" angle="120" dihedral="180"/>
    <Atom name="CZ" parent="CE1" length="1.39" angle="120" dihedral="0"/>
    <Atom name="OH" parent="CZ" length="1.38" angle="120" dihedral="180"/>
    <Atom name="HH" parent="OH" length="1.00" angle="108" torsion="chi3"/>
    <Atom name="CD2" parent="CG" length="1.39" angle="120" torsion="chi2" dihedral="180"/>
    <Atom name="HD2" parent="CD2" length="1.00" angle="120" dihedral="0"/>
    <Atom name="CE2" parent="CD2" length="1.39" angle="120" dihedral="180"/>
    <Atom name="HE2" parent="CE2" length="1.00" angle="120" dihedral="180"/>
    <Bond atoms="CE2 CZ"/>
  </Residue>
  <Residue name="HIS" extends="alanyl" chi="-70 110">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.2" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.2" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.52" angle="113.2" torsion="chi1"/>
    <Atom name="ND1" parent="CG" length="1.35" angle="126" torsion="chi2" dihedral="180"/>
    <Atom name="HD1" parent="ND1" length="1.00" angle="126" dihedral="0"/>
    <Atom name="CE1" parent="ND1" length="1.35" angle="108" dihedral="180"/>
    <Atom name="HE1" parent="CE1" length="1.00" angle="126" dihedral="180"/>
    <Atom name="CD2" parent="CG" length="1.35" angle="126" torsion="chi2"/>
    <Atom name="HD2" parent="CD2" length="1.00" angle="126" dihedral="0"/>
    <Atom name="NE2" parent="CD2" length="1.35" angle="108" dihedral="180"/>
    <Bond atoms="CE1 NE2"/>
  </Residue>
  <Residue name="TRP" extends="alanyl" chi="-70 110">
    <Atom name="HB2" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="108.1" torsion="chi1" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.50" angle="113.8" torsion="chi1"/>
    <Atom name="CD1" parent="CG" length="1.39" angle="126" torsion="chi2"/>
    <Atom name="HD1" parent="CD1" length="1.00" angle="126" dihedral="0"/>
    <Atom name="NE1" parent="CD1" length="1.39" angle="108" dihedral="180"/>
    <Atom name="HE1" parent="NE1" length="1.00" angle="126" dihedral="180"/>
    <Atom name="CD2" parent="CG" length="1.39" angle="126" torsion="chi2" dihedral="180"/>
    <Atom name="CE2" parent="CD2" length="1.39" angle="108" dihedral="180"/>
    <Atom name="CZ2" parent="CE2" length="1.39" angle="120" dihedral="180"/>
    <Atom name="HZ2" parent="CZ2" length="1.00" angle="120" dihedral="180"/>
    <Atom name="CH2" parent="CZ2" length="1.39" angle="120" dihedral="0"/>
    <Atom name="HH2" parent="CH2" length="1.00" angle="120" dihedral="180"/>
    <Atom name="CE3" parent="CD2" length="1.39" angle="132" dihedral="0"/>
    <Atom name="HE3" parent="CE3" length="1.00" angle="120" dihedral="0"/>
    <Atom name="CZ3" parent="CE3" length="1.39" angle="120" dihedral="180"/>
    <Atom name="HZ3" parent="CZ3" length="1.00" angle="120" dihedral="180"/>
    <Bond atoms="NE1 CE2"/>
    <Bond atoms="CH2 CZ3"/>
  </Residue>
  <Residue name="PRO" extends="alanyl">
    <Remove name="H"/>
    <Fix torsion="phi" value="-65" origin="paper"/>
    <Atom name="HB2" parent="CB" length="1.00" angle="111.6" dihedral="120"/>
    <Atom name="HB3" parent="CB" length="1.00" angle="111.6" dihedral="-120"/>
    <Atom name="CG" parent="CB" length="1.51" angle="103.3" dihedral="0"/>
    <Atom name="HG2" parent="CG" length="1.00" angle="109.0" dihedral="120"/>
    <Atom name="HG3" parent="CG" length="1.00" angle="109.0" dihedral="-120"/>
    <Atom name="CD" parent="CG" length="1.51" angle="110.8" dihedral="0"/>
    <Atom name="HD2" parent="CD" length="1.00" angle="110.7" dihedral="120"/>
    <Atom name="HD3" parent="CD" length="1.00" angle="110.7" dihedral="-120"/>
    <Bond atoms="CD N"/>
  </Residue>
</Geometry>
