<!--
  Four sites for each residue, in ångströms and degrees, from Table 2 of van Giessen and Straub (2006).
  The lengths are fixed; the angles are those at rest. all-atom.xml describes the format.
-->
<Geometry origin="paper">
  <Conformation name="extended" phi="-135" psi="135" origin="ours"/>
  <Conformation name="helix" phi="-63" psi="-54" origin="paper"/>

  <Group name="sites" tail="C" link="psi">
    <Atom name="N" length="1.33" angle="117.5"/>
    <Atom name="CA" parent="N" length="1.45" angle="120.0" dihedral="180"/>
    <Atom name="C" parent="CA" length="1.52" angle="111.6" torsion="phi"/>
    <Atom name="CB" parent="CA" length="1.80" angle="110.0" torsion="phi" dihedral="-122.38230"
          origin="paper: the dihedral makes C-CA-CB 110"/>
  </Group>

  <!-- Atoms that only trajectories have, on the outer bisectors. They take no part in the energy. -->
  <Rebuilt origin="ours: the usual lengths">
    <Atom name="H" parent="N" length="1.00" angle="120.0" dihedral="0"/>
    <Atom name="O" parent="C" length="1.23" angle="121.25" torsion="psi" dihedral="180"/>
  </Rebuilt>

  <Residue name="ALA" extends="sites"/>
  <Residue name="ARG" extends="sites"/>
  <Residue name="ASN" extends="sites"/>
  <Residue name="ASP" extends="sites"/>
  <Residue name="CYS" extends="sites"/>
  <Residue name="GLN" extends="sites"/>
  <Residue name="GLU" extends="sites"/>
  <Residue name="GLY" extends="sites"/>
  <Residue name="HIS" extends="sites"/>
  <Residue name="ILE" extends="sites"/>
  <Residue name="LEU" extends="sites"/>
  <Residue name="LYS" extends="sites"/>
  <Residue name="MET" extends="sites"/>
  <Residue name="PHE" extends="sites"/>
  <Residue name="PRO" extends="sites"/>
  <Residue name="SER" extends="sites"/>
  <Residue name="THR" extends="sites"/>
  <Residue name="TRP" extends="sites"/>
  <Residue name="TYR" extends="sites"/>
  <Residue name="VAL" extends="sites"/>
</Geometry>
