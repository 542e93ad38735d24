<!--
  A rigid backbone with one atom for each side chain, in ångströms and degrees. all-atom.xml describes the format.

  The 2002 paper takes its geometry from Irbäck, Sjunnesson and Wallin, PNAS 97, 13614 (2000), which was not available.
  Origin "related": the value in the same group's later programs. "unverified": believed to be that of the 2000 paper.
-->
<Geometry origin="related">
  <Conformation name="extended" phi="-135" psi="135" origin="ours"/>
  <Conformation name="helix" phi="-60" psi="-47" origin="ours"/>

  <!-- H and O lie on the outer bisectors. The chain's ends have them too (ours), which defines their phi and psi. -->
  <Group name="backbone" tail="C" link="psi">
    <Atom name="N" length="1.33" angle="116.6"/>
    <Atom name="H" parent="N" length="1.03" angle="119.15" dihedral="0" origin="unverified: the length"/>
    <Atom name="CA" parent="N" length="1.46" angle="121.7" dihedral="180"/>
    <Atom name="C" parent="CA" length="1.52" angle="111.0" torsion="phi"/>
    <Atom name="O" parent="C" length="1.23" angle="121.7" torsion="psi" dihedral="180"/>
  </Group>
  <Group name="with-CB" extends="backbone">
    <Atom name="CB" parent="CA" length="1.53" angle="110.0" torsion="phi" dihedral="-121.97708"
          origin="related; unverified: the dihedral, which makes C-CA-CB 110"/>
  </Group>
  <Start>
    <Atom name="H" parent="N" length="1.03" angle="119.15" dihedral="180"/>
  </Start>

  <!-- Both places of CD are N - 0.596 u + 0.910 v (paper), with u from N to CA and v from CA to CB (our reading). -->
  <Residue name="PRO" extends="with-CB">
    <Remove name="H"/>
    <Fix torsion="phi" value="-65" origin="paper"/>
    <Atom name="CD" parent="N" length="1.366363" angle="131.08173" dihedral="-8.87668"/>
  </Residue>
  <Start residue="PRO">
    <Atom name="CD" parent="N" length="1.366363" angle="106.75809" dihedral="-173.02292"/>
  </Start>

  <Residue name="GLY" extends="backbone"/>
  <Residue name="ALA" extends="with-CB"/>
  <Residue name="ARG" extends="with-CB"/>
  <Residue name="ASN" extends="with-CB"/>
  <Residue name="ASP" extends="with-CB"/>
  <Residue name="CYS" extends="with-CB"/>
  <Residue name="GLN" extends="with-CB"/>
  <Residue name="GLU" extends="with-CB"/>
  <Residue name="HIS" extends="with-CB"/>
  <Residue name="ILE" extends="with-CB"/>
  <Residue name="LEU" extends="with-CB"/>
  <Residue name="LYS" extends="with-CB"/>
  <Residue name="MET" extends="with-CB"/>
  <Residue name="PHE" extends="with-CB"/>
  <Residue name="SER" extends="with-CB"/>
  <Residue name="THR" extends="with-CB"/>
  <Residue name="TRP" extends="with-CB"/>
  <Residue name="TYR" extends="with-CB"/>
  <Residue name="VAL" extends="with-CB"/>
</Geometry>
