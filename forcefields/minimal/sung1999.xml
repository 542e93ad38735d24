<!--
  Lengths are in ångströms, angles in degrees, temperatures in kelvin, charges in e and energies in kcal/mol.
  Origins: "paper" is printed in the reference, "related" is the 1984 AMBER force field on which it rests, and
  "ours" was chosen by this project. docs/models/sung1999.md has the equations.
-->
<ForceField>
  <Info>
    <Reference>S.-S. Sung, "Monte Carlo simulations of β-hairpin folding at constant temperature", Biophysical Journal, 164–175 (January 1999)</Reference>
  </Info>

  <MinimalModel name="sung1999" geometry="united-atom.xml"
                summary="AMBER united atoms with pairwise solvation. Folds a hairpin or a helix at constant temperature.">
    <Options>
      <Option name="dielectric" default="2" least="1" most="1000" help="The dielectric constant" origin="paper"/>
      <Option name="solvation" default="25" least="0" most="200" origin="paper"
              help="The solvation parameter in cal/mol/Å², positive for C and S and negative for N and O"/>
      <Option name="buried_area" default="3.2" least="0" most="20" help="The area in Å² that one contact buries" origin="paper"/>
      <Option name="solvation_range" default="2.8" least="0.1" most="20" origin="paper"
              help="How far beyond contact, in Å, solvation falls to zero"/>
      <Option name="polar_solvation" default="linear" choices="linear r-4" origin="paper"
              help="How the solvation of N and O falls with distance"/>
      <Option name="radii" default="STDA" choices="STDA STUB" help="AMBER's set of van der Waals parameters" origin="ours"/>
      <Option name="hydrogen_bond_contact" default="10-12" choices="10-12 6-12" origin="ours"
              help="The AMBER term that gives a polar hydrogen and an acceptor their r* and ε"/>
      <Option name="pivots_above" default="274" least="0" most="10000" origin="ours"
              help="The temperature in K above which the compiled engine adds pivots to the local moves"/>
    </Options>

    <Parameters>
      <Scale kJ_per_mol="4.184" origin="paper"/>

      <ExcludedVolume contact_scale="0.95" origin="paper">
        <OneFour STDA="0.5" STUB="0.125" origin="related"/>
      </ExcludedVolume>
      <Coulomb one_four="0.5" origin="related"/>
      <Solvation polar_cutoff="15" origin="paper">
        <Signs C="1" N="-1" O="-1" H="0" S="1" origin="paper; ours: sulphur, and charged N and O as the others"/>
      </Solvation>

      <HelixWindow phi="-90 -30" psi="-77 -17" origin="ours: as in irback2003"/>

      <Residue name="NH2" impropers="-C H N H" origin="ours: a neutral amide with the backbone's nitrogen">
        <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.26"/>
      </Residue>

      <!--
        Written by scripts/convert_amber84.py from Amber's public-domain edition of Weiner et al., J. Am. Chem. Soc.
        106, 765 (1984). Bonds and angles are k (x - x0)^2, with angles in radians; torsions and impropers are
        k [1 + cos(n x - phase)]. X stands for any type. In a residue's impropers, -C and +N lie in its neighbours and H
        is a hydrogen on the third atom. Start and End give what differs at the charged ends of a chain.
      -->
      <Amber origin="related; ours: sulphur carries the charge of its lone pairs, and histidine has its proton on ND1">
        <Bond types="C C2" k="317" length="1.522"/>
        <Bond types="C C3" k="317" length="1.522"/>
        <Bond types="C CA" k="469" length="1.4"/>
        <Bond types="C CB" k="447" length="1.419"/>
        <Bond types="C CD" k="469" length="1.4"/>
        <Bond types="C CH" k="317" length="1.522"/>
        <Bond types="C N" k="490" length="1.335"/>
        <Bond types="C NA" k="418" length="1.388"/>
        <Bond types="C O" k="570" length="1.229"/>
        <Bond types="C O2" k="656" length="1.25"/>
        <Bond types="C OH" k="450" length="1.364"/>
        <Bond types="C* C2" k="317" length="1.495"/>
        <Bond types="C* CB" k="388" length="1.459"/>
        <Bond types="C* CG" k="546" length="1.352"/>
        <Bond types="C2 C2" k="260" length="1.526"/>
        <Bond types="C2 C3" k="260" length="1.526"/>
        <Bond types="C2 CA" k="317" length="1.51"/>
        <Bond types="C2 CC" k="317" length="1.504"/>
        <Bond types="C2 CH" k="260" length="1.526"/>
        <Bond types="C2 N" k="337" length="1.449"/>
        <Bond types="C2 N2" k="337" length="1.463"/>
        <Bond types="C2 N3" k="367" length="1.471"/>
        <Bond types="CH N3" k="367" length="1.471"/>
        <Bond types="C2 OH" k="386" length="1.425"/>
        <Bond types="C2 S" k="222" length="1.81"/>
        <Bond types="C2 SH" k="222" length="1.81"/>
        <Bond types="C3 CH" k="260" length="1.526"/>
        <Bond types="C3 N" k="337" length="1.449"/>
        <Bond types="C3 N2" k="337" length="1.463"/>
        <Bond types="C3 N3" k="367" length="1.471"/>
        <Bond types="C3 OH" k="386" length="1.425"/>
        <Bond types="C3 S" k="222" length="1.81"/>
        <Bond types="C3 SH" k="222" length="1.81"/>
        <Bond types="CA CA" k="469" length="1.4"/>
        <Bond types="CA CB" k="469" length="1.404"/>
        <Bond types="CA CD" k="469" length="1.4"/>
        <Bond types="CA CN" k="469" length="1.4"/>
        <Bond types="CA N2" k="481" length="1.34"/>
        <Bond types="CA NA" k="427" length="1.381"/>
        <Bond types="CB CB" k="520" length="1.37"/>
        <Bond types="CB CD" k="469" length="1.4"/>
        <Bond types="CB CN" k="447" length="1.419"/>
        <Bond types="CB NB" k="414" length="1.391"/>
        <Bond types="CC CF" k="512" length="1.375"/>
        <Bond types="CC CG" k="518" length="1.371"/>
        <Bond types="CC NA" k="422" length="1.385"/>
        <Bond types="CC NB" k="410" length="1.394"/>
        <Bond types="CD CD" k="469" length="1.4"/>
        <Bond types="CD CN" k="469" length="1.4"/>
        <Bond types="CF NB" k="410" length="1.394"/>
        <Bond types="CG NA" k="427" length="1.381"/>
        <Bond types="CH CH" k="260" length="1.526"/>
        <Bond types="CH N" k="337" length="1.449"/>
        <Bond types="CH OH" k="386" length="1.425"/>
        <Bond types="CN NA" k="428" length="1.38"/>
        <Bond types="CP NA" k="477" length="1.343"/>
        <Bond types="CP NB" k="488" length="1.335"/>
        <Bond types="H N" k="434" length="1.01"/>
        <Bond types="H N2" k="434" length="1.01"/>
        <Bond types="H NA" k="434" length="1.01"/>
        <Bond types="H3 N2" k="434" length="1.01"/>
        <Bond types="H3 N3" k="434" length="1.01"/>
        <Bond types="HO OH" k="553" length="0.96"/>
        <Bond types="HS SH" k="274" length="1.336"/>
        <Bond types="S S" k="166" length="2.038"/>
        <Angle types="C2 C N" k="70" angle="116.6"/>
        <Angle types="C2 C O" k="80" angle="120.4"/>
        <Angle types="C2 C O2" k="70" angle="117"/>
        <Angle types="C3 C N" k="70" angle="116.6"/>
        <Angle types="C3 C O" k="80" angle="120.4"/>
        <Angle types="C3 C O2" k="70" angle="117"/>
        <Angle types="CA C CA" k="85" angle="120"/>
        <Angle types="CA C OH" k="70" angle="120"/>
        <Angle types="CB C NA" k="70" angle="111.3"/>
        <Angle types="CB C O" k="80" angle="128.8"/>
        <Angle types="CD C CD" k="85" angle="120"/>
        <Angle types="CD C OH" k="70" angle="120"/>
        <Angle types="CH C N" k="70" angle="116.6"/>
        <Angle types="CH C O" k="80" angle="120.4"/>
        <Angle types="CH C O2" k="65" angle="117"/>
        <Angle types="CH C OH" k="70" angle="115"/>
        <Angle types="N C O" k="80" angle="122.9"/>
        <Angle types="NA C O" k="80" angle="120.6"/>
        <Angle types="O C O" k="80" angle="126"/>
        <Angle types="O2 C O2" k="80" angle="126"/>
        <Angle types="C2 C* CB" k="70" angle="128.6"/>
        <Angle types="C2 C* CG" k="70" angle="125"/>
        <Angle types="CB C* CG" k="85" angle="106.4"/>
        <Angle types="C C2 C2" k="63" angle="112.4"/>
        <Angle types="C C2 CH" k="63" angle="112.4"/>
        <Angle types="C C2 N" k="80" angle="110.3"/>
        <Angle types="C* C2 CH" k="63" angle="115.6"/>
        <Angle types="C2 C2 C2" k="63" angle="112.4"/>
        <Angle types="C2 C2 CH" k="63" angle="112.4"/>
        <Angle types="C2 C2 N" k="80" angle="111.2"/>
        <Angle types="C2 C2 N2" k="80" angle="111.2"/>
        <Angle types="C2 C2 N3" k="80" angle="111.2"/>
        <Angle types="C2 C2 S" k="50" angle="114.7"/>
        <Angle types="C3 C2 CH" k="63" angle="112.4"/>
        <Angle types="CA C2 CH" k="63" angle="114"/>
        <Angle types="CC C2 CH" k="63" angle="113.1"/>
        <Angle types="CH C2 CH" k="63" angle="112.4"/>
        <Angle types="CH C2 OH" k="80" angle="109.5"/>
        <Angle types="CH C2 S" k="50" angle="114.7"/>
        <Angle types="CH C2 SH" k="50" angle="108.6"/>
        <Angle types="C CA CA" k="85" angle="120"/>
        <Angle types="C2 CA CA" k="70" angle="120"/>
        <Angle types="C2 CA CD" k="70" angle="120"/>
        <Angle types="CA CA CA" k="85" angle="120"/>
        <Angle types="CA CA CB" k="85" angle="120"/>
        <Angle types="CA CA CN" k="85" angle="120"/>
        <Angle types="CB CA N2" k="70" angle="123.5"/>
        <Angle types="CD CA CD" k="85" angle="120"/>
        <Angle types="N2 CA N2" k="70" angle="120"/>
        <Angle types="N2 CA NA" k="70" angle="116"/>
        <Angle types="C CB CB" k="85" angle="119.2"/>
        <Angle types="C CB NB" k="70" angle="130"/>
        <Angle types="C* CB CA" k="85" angle="134.9"/>
        <Angle types="C* CB CD" k="85" angle="134.9"/>
        <Angle types="C* CB CN" k="85" angle="108.8"/>
        <Angle types="CA CB CB" k="85" angle="117.3"/>
        <Angle types="CA CB CN" k="85" angle="116.2"/>
        <Angle types="CA CB NB" k="70" angle="132.4"/>
        <Angle types="CB CB NB" k="70" angle="110.4"/>
        <Angle types="CD CB CN" k="85" angle="116.2"/>
        <Angle types="C2 CC CF" k="70" angle="131.9"/>
        <Angle types="C2 CC CG" k="70" angle="129.05"/>
        <Angle types="C2 CC NA" k="70" angle="122.2"/>
        <Angle types="C2 CC NB" k="70" angle="121.05"/>
        <Angle types="CF CC NA" k="70" angle="105.9"/>
        <Angle types="CG CC NA" k="70" angle="108.75"/>
        <Angle types="CG CC NB" k="70" angle="109.9"/>
        <Angle types="C CD CD" k="85" angle="120"/>
        <Angle types="CA CD CD" k="85" angle="120"/>
        <Angle types="CB CD CD" k="85" angle="120"/>
        <Angle types="CD CD CD" k="85" angle="120"/>
        <Angle types="CD CD CN" k="85" angle="120"/>
        <Angle types="CC CF NB" k="70" angle="109.9"/>
        <Angle types="C* CG NA" k="70" angle="108.7"/>
        <Angle types="CC CG NA" k="70" angle="105.9"/>
        <Angle types="C CH C2" k="63" angle="111.1"/>
        <Angle types="C CH C3" k="63" angle="111.1"/>
        <Angle types="C CH CH" k="63" angle="111.1"/>
        <Angle types="C CH N" k="63" angle="110.1"/>
        <Angle types="C CH N3" k="80" angle="109.7"/>
        <Angle types="C2 CH C3" k="63" angle="111.5"/>
        <Angle types="C2 CH CH" k="63" angle="111.5"/>
        <Angle types="C2 CH N" k="80" angle="109.7"/>
        <Angle types="C2 CH OH" k="80" angle="109.5"/>
        <Angle types="C3 CH C3" k="63" angle="111.5"/>
        <Angle types="C3 CH CH" k="63" angle="111.5"/>
        <Angle types="C3 CH N" k="80" angle="109.5"/>
        <Angle types="C3 CH OH" k="80" angle="109.5"/>
        <Angle types="CH CH CH" k="63" angle="111.5"/>
        <Angle types="CH CH N" k="80" angle="109.7"/>
        <Angle types="CH CH N3" k="80" angle="109.7"/>
        <Angle types="CH CH OH" k="80" angle="109.5"/>
        <Angle types="CA CN CB" k="85" angle="122.7"/>
        <Angle types="CA CN NA" k="70" angle="132.8"/>
        <Angle types="CB CN CD" k="85" angle="122.7"/>
        <Angle types="CB CN NA" k="70" angle="104.4"/>
        <Angle types="CD CN NA" k="70" angle="132.8"/>
        <Angle types="NA CP NA" k="70" angle="110.75"/>
        <Angle types="NA CP NB" k="70" angle="111.6"/>
        <Angle types="C N C2" k="50" angle="121.9"/>
        <Angle types="C N C3" k="50" angle="121.9"/>
        <Angle types="C N CH" k="50" angle="121.9"/>
        <Angle types="C N H" k="35" angle="119.8"/>
        <Angle types="C2 N CH" k="50" angle="118"/>
        <Angle types="C2 N H" k="38" angle="118.4"/>
        <Angle types="C3 N H" k="38" angle="118.4"/>
        <Angle types="CH N H" k="38" angle="118.4"/>
        <Angle types="H N H" k="35" angle="120"/>
        <Angle types="H3 N H3" k="35" angle="120"/>
        <Angle types="C2 N2 CA" k="50" angle="123.2"/>
        <Angle types="C2 N2 H3" k="35" angle="118.4"/>
        <Angle types="C3 N2 CA" k="50" angle="123.2"/>
        <Angle types="CA N2 H" k="35" angle="120"/>
        <Angle types="CA N2 H3" k="35" angle="120"/>
        <Angle types="H3 N2 H3" k="35" angle="120"/>
        <Angle types="C2 N3 H3" k="35" angle="109.5"/>
        <Angle types="C3 N3 H3" k="35" angle="109.5"/>
        <Angle types="CH N3 H3" k="35" angle="109.5"/>
        <Angle types="H3 N3 H3" k="35" angle="109.5"/>
        <Angle types="C NA C" k="70" angle="126.4"/>
        <Angle types="C NA CA" k="70" angle="125.2"/>
        <Angle types="C NA H" k="35" angle="116.8"/>
        <Angle types="CA NA H" k="35" angle="118"/>
        <Angle types="CC NA CP" k="70" angle="107.3"/>
        <Angle types="CC NA H" k="35" angle="120"/>
        <Angle types="CG NA CN" k="70" angle="111.6"/>
        <Angle types="CG NA CP" k="70" angle="107.3"/>
        <Angle types="CG NA H" k="35" angle="126.35"/>
        <Angle types="CN NA H" k="35" angle="123.1"/>
        <Angle types="CP NA H" k="35" angle="126.35"/>
        <Angle types="CC NB CP" k="70" angle="105.3"/>
        <Angle types="CF NB CP" k="70" angle="105.3"/>
        <Angle types="C OH HO" k="35" angle="113"/>
        <Angle types="C2 OH HO" k="55" angle="108.5"/>
        <Angle types="C3 OH HO" k="55" angle="108.5"/>
        <Angle types="CH OH HO" k="55" angle="108.5"/>
        <Angle types="HO OH HO" k="47" angle="104.5"/>
        <Angle types="O C O2" k="80" angle="126"/>
        <Angle types="C2 S C3" k="62" angle="98.9"/>
        <Angle types="C2 S S" k="68" angle="103.7"/>
        <Angle types="C3 S S" k="68" angle="103.7"/>
        <Angle types="C2 SH HS" k="44" angle="96"/>
        <Angle types="C3 SH HS" k="44" angle="96"/>
        <Angle types="HS SH HS" k="35" angle="92.07"/>
        <Angle types="C C2 N3" k="80" angle="111.2" origin="ours: as C C2 NT"/>
        <Angle types="C2 CH N3" k="80" angle="109.7" origin="ours: as C2 CH NT"/>
        <Angle types="C3 CH N3" k="80" angle="109.7" origin="ours: as C3 CH NT"/>
        <Angle types="C2 N3 CH" k="50" angle="113" origin="ours: as CT N3 CT"/>
        <Torsion types="X C C2 X" k="0" phase="180" n="3"/>
        <Torsion types="X C CA X" k="1.325" phase="180" n="2"/>
        <Torsion types="X C CB X" k="1.1" phase="180" n="2"/>
        <Torsion types="X C CD X" k="2.65" phase="180" n="2"/>
        <Torsion types="X C CH X" k="0" phase="0" n="2"/>
        <Torsion types="X C N X" k="2.5" phase="180" n="2"/>
        <Torsion types="X C NA X" k="1.35" phase="180" n="2"/>
        <Torsion types="X C OH X" k="0.9" phase="180" n="2"/>
        <Torsion types="X C* C2 X" k="0" phase="0" n="2"/>
        <Torsion types="X C* CB X" k="1.2" phase="180" n="2"/>
        <Torsion types="X C* CG X" k="11.8" phase="180" n="2"/>
        <Torsion types="X C2 C2 X" k="2" phase="0" n="3"/>
        <Torsion types="X C2 CA X" k="0" phase="0" n="2"/>
        <Torsion types="X C2 CC X" k="0" phase="0" n="2"/>
        <Torsion types="X C2 CH X" k="1" phase="0" n="3"/>
        <Torsion types="X C2 N X" k="0" phase="0" n="3"/>
        <Torsion types="X C2 N2 X" k="0" phase="0" n="3"/>
        <Torsion types="X C2 N3 X" k="0.466667" phase="0" n="3"/>
        <Torsion types="X C2 OH X" k="0.5" phase="0" n="3"/>
        <Torsion types="X C2 S X" k="1" phase="0" n="3"/>
        <Torsion types="X C2 SH X" k="0.75" phase="0" n="3"/>
        <Torsion types="X CA CA X" k="1.325" phase="180" n="2"/>
        <Torsion types="X CA CB X" k="2.55" phase="180" n="2"/>
        <Torsion types="X CA CD X" k="2.65" phase="180" n="2"/>
        <Torsion types="X CA CN X" k="2.65" phase="180" n="2"/>
        <Torsion types="X CA N2 X" k="1.7" phase="180" n="2"/>
        <Torsion types="X CA NA X" k="1.5" phase="180" n="2"/>
        <Torsion types="X CB CB X" k="4.075" phase="180" n="2"/>
        <Torsion types="X CB CD X" k="1.325" phase="180" n="2"/>
        <Torsion types="X CB CN X" k="5" phase="180" n="2"/>
        <Torsion types="X CB NB X" k="2.55" phase="180" n="2"/>
        <Torsion types="X CC CF X" k="7.15" phase="180" n="2"/>
        <Torsion types="X CC CG X" k="7.95" phase="180" n="2"/>
        <Torsion types="X CC NA X" k="1.4" phase="180" n="2"/>
        <Torsion types="X CC NB X" k="2.4" phase="180" n="2"/>
        <Torsion types="X CD CD X" k="5.3" phase="180" n="2"/>
        <Torsion types="X CD CN X" k="2.65" phase="180" n="2"/>
        <Torsion types="X CF NB X" k="4.8" phase="180" n="2"/>
        <Torsion types="X CG NA X" k="3" phase="180" n="2"/>
        <Torsion types="X CH CH X" k="0.5" phase="0" n="3"/>
        <Torsion types="X CH N X" k="0" phase="0" n="3"/>
        <Torsion types="X CH N3 X" k="0.25" phase="0" n="3"/>
        <Torsion types="X CH OH X" k="0.25" phase="0" n="3"/>
        <Torsion types="X CN NA X" k="3.05" phase="180" n="2"/>
        <Torsion types="X CP NA X" k="4.65" phase="180" n="2"/>
        <Torsion types="X CP NB X" k="10" phase="180" n="2"/>
        <Torsion types="O C C2 N" k="0.2" phase="180" n="3"/>
        <Torsion types="O C CH N" k="0.1" phase="180" n="3"/>
        <Torsion types="O C CH C2" k="0.1" phase="180" n="3"/>
        <Torsion types="O C CH CH" k="0.1" phase="180" n="3"/>
        <Torsion types="H N C O" k="2.5" phase="180" n="2"/>
        <Torsion types="H N C O" k="0.65" phase="0" n="1"/>
        <Torsion types="C2 S S C2" k="3.5" phase="0" n="2"/>
        <Torsion types="C2 S S C2" k="0.6" phase="0" n="3"/>
        <Torsion types="OH CH CH OH" k="0.5" phase="0" n="3"/>
        <Torsion types="OH CH CH OH" k="0.5" phase="0" n="2"/>
        <Torsion types="OH C2 C2 OH" k="2" phase="0" n="3"/>
        <Torsion types="OH C2 C2 OH" k="0.5" phase="0" n="2"/>
        <Torsion types="OH C2 CH OH" k="1" phase="0" n="3"/>
        <Torsion types="OH C2 CH OH" k="0.5" phase="0" n="2"/>
        <Improper types="X C2 CH X" k="14" phase="180" n="3"/>
        <Improper types="X CH CH X" k="14" phase="180" n="3"/>
        <Improper types="X X N H" k="1" phase="180" n="2"/>
        <Improper types="X X N2 H3" k="1" phase="180" n="2"/>
        <Improper types="X X NA H" k="1" phase="180" n="2"/>
        <Improper types="X X C O" k="10.5" phase="180" n="2"/>
        <Improper types="X O2 C O2" k="10.5" phase="180" n="2"/>
        <Improper types="X CH N C" k="14" phase="180" n="3"/>
        <Improper types="X CH N3 C" k="14" phase="180" n="3"/>
        <Improper types="X N2 CA N2" k="10.5" phase="180" n="2"/>
        <Improper types="X CH N C2" k="1" phase="180" n="2"/>
        <Improper types="X X CN CB" k="0" phase="180" n="2"/>
        <Improper types="X X CB CN" k="0" phase="180" n="2"/>
        <Improper types="X X CB C*" k="0" phase="180" n="2"/>
        <Improper types="X X CB CA" k="0" phase="180" n="2"/>
        <Improper types="X X CN CA" k="0" phase="180" n="2"/>
        <Improper types="X X CN NA" k="0" phase="180" n="2"/>
        <Improper types="CH CH C N3" k="7" phase="180" n="3"/>
        <Improper types="C2 CH C N3" k="7" phase="180" n="3"/>
        <Improper types="C3 CH CA C3" k="7" phase="180" n="3"/>
        <Improper types="C* NA CA CA" k="0" phase="180" n="2"/>
        <HydrogenBond types="H NB" distance="1.9499" epsilon="0.5002"/>
        <HydrogenBond types="H O" distance="1.9499" epsilon="0.5002"/>
        <HydrogenBond types="H O2" distance="1.8501" epsilon="0.4998"/>
        <HydrogenBond types="H OH" distance="1.9499" epsilon="0.5002"/>
        <HydrogenBond types="H S" distance="3.0000" epsilon="0.1000"/>
        <HydrogenBond types="H SH" distance="3.0000" epsilon="0.1000"/>
        <HydrogenBond types="H3 NB" distance="1.8501" epsilon="0.4998"/>
        <HydrogenBond types="H3 O" distance="1.8501" epsilon="0.4998"/>
        <HydrogenBond types="H3 O2" distance="1.8501" epsilon="0.4998"/>
        <HydrogenBond types="H3 OH" distance="1.8501" epsilon="0.4998"/>
        <HydrogenBond types="H3 S" distance="1.9499" epsilon="0.5002"/>
        <HydrogenBond types="H3 SH" distance="1.9499" epsilon="0.5002"/>
        <HydrogenBond types="HO NB" distance="1.9499" epsilon="0.5002"/>
        <HydrogenBond types="HO O" distance="1.9499" epsilon="0.5002"/>
        <HydrogenBond types="HO O2" distance="1.8501" epsilon="0.4998"/>
        <HydrogenBond types="HO OH" distance="1.9499" epsilon="0.5002"/>
        <HydrogenBond types="HO S" distance="3.0000" epsilon="0.1000"/>
        <HydrogenBond types="HO SH" distance="3.0000" epsilon="0.1000"/>
        <HydrogenBond types="HS NB" distance="2.3500" epsilon="0.1000"/>
        <HydrogenBond types="HS O" distance="2.3500" epsilon="0.1000"/>
        <HydrogenBond types="HS O2" distance="1.8501" epsilon="0.4998"/>
        <HydrogenBond types="HS OH" distance="2.3500" epsilon="0.1000"/>
        <HydrogenBond types="HS S" distance="3.0000" epsilon="0.1000"/>
        <HydrogenBond types="HS SH" distance="3.0000" epsilon="0.1000"/>
        <Radii name="STDA">
          <Type name="C" radius="1.85" epsilon="0.12"/>
          <Type name="C*" radius="1.85" epsilon="0.12"/>
          <Type name="C2" radius="1.925" epsilon="0.12"/>
          <Type name="C3" radius="2" epsilon="0.15"/>
          <Type name="CA" radius="1.85" epsilon="0.12"/>
          <Type name="CB" radius="1.85" epsilon="0.12"/>
          <Type name="CC" radius="1.85" epsilon="0.12"/>
          <Type name="CD" radius="1.85" epsilon="0.12"/>
          <Type name="CF" radius="1.85" epsilon="0.12"/>
          <Type name="CG" radius="1.85" epsilon="0.12"/>
          <Type name="CH" radius="1.85" epsilon="0.09"/>
          <Type name="CN" radius="1.85" epsilon="0.12"/>
          <Type name="CP" radius="1.85" epsilon="0.12"/>
          <Type name="H" radius="1" epsilon="0.02"/>
          <Type name="H3" radius="1" epsilon="0.02"/>
          <Type name="HO" radius="1" epsilon="0.02"/>
          <Type name="HS" radius="1" epsilon="0.02"/>
          <Type name="N" radius="1.75" epsilon="0.16"/>
          <Type name="N2" radius="1.75" epsilon="0.16"/>
          <Type name="N3" radius="1.85" epsilon="0.08"/>
          <Type name="NA" radius="1.75" epsilon="0.16"/>
          <Type name="NB" radius="1.75" epsilon="0.16"/>
          <Type name="O" radius="1.6" epsilon="0.2"/>
          <Type name="O2" radius="1.6" epsilon="0.2"/>
          <Type name="OH" radius="1.65" epsilon="0.15"/>
          <Type name="S" radius="2" epsilon="0.2"/>
          <Type name="SH" radius="2" epsilon="0.2"/>
        </Radii>
        <Radii name="STUB">
          <Type name="C" radius="1.85" epsilon="0.12"/>
          <Type name="C*" radius="1.85" epsilon="0.12"/>
          <Type name="C2" radius="2.235" epsilon="0.114"/>
          <Type name="C3" radius="2.165" epsilon="0.181"/>
          <Type name="CA" radius="1.85" epsilon="0.12"/>
          <Type name="CB" radius="1.85" epsilon="0.12"/>
          <Type name="CC" radius="1.85" epsilon="0.12"/>
          <Type name="CD" radius="1.85" epsilon="0.12"/>
          <Type name="CF" radius="1.85" epsilon="0.12"/>
          <Type name="CG" radius="1.85" epsilon="0.12"/>
          <Type name="CH" radius="2.385" epsilon="0.049"/>
          <Type name="CN" radius="1.85" epsilon="0.12"/>
          <Type name="CP" radius="1.85" epsilon="0.12"/>
          <Type name="H" radius="1" epsilon="0.02"/>
          <Type name="H3" radius="1" epsilon="0.02"/>
          <Type name="HO" radius="1" epsilon="0.02"/>
          <Type name="HS" radius="1" epsilon="0.02"/>
          <Type name="N" radius="1.75" epsilon="0.16"/>
          <Type name="N2" radius="1.75" epsilon="0.16"/>
          <Type name="N3" radius="1.85" epsilon="0.08"/>
          <Type name="NA" radius="1.75" epsilon="0.16"/>
          <Type name="NB" radius="1.75" epsilon="0.16"/>
          <Type name="O" radius="1.6" epsilon="0.2"/>
          <Type name="O2" radius="1.6" epsilon="0.2"/>
          <Type name="OH" radius="1.65" epsilon="0.15"/>
          <Type name="S" radius="2" epsilon="0.2"/>
          <Type name="SH" radius="2" epsilon="0.2"/>
        </Radii>
        <Residue name="ALA" impropers="-C CA N H, CA +N C O, CB CA N C">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.215"/>
          <Atom name="CB" type="C3" charge="0.031"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.27"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.209"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="ARG" impropers="-C CA N H, CA +N C O, CB CA N C, NE NH1 CZ NH2">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.237"/>
          <Atom name="CB" type="C2" charge="0.049"/>
          <Atom name="CG" type="C2" charge="0.058"/>
          <Atom name="CD" type="C2" charge="0.111"/>
          <Atom name="NE" type="N2" charge="-0.493" hydrogen_type="H3" hydrogen_charge="0.294"/>
          <Atom name="CZ" type="CA" charge="0.813"/>
          <Atom name="NH1" type="N2" charge="-0.6345" hydrogen_type="H3" hydrogen_charge="0.3615"/>
          <Atom name="NH2" type="N2" charge="-0.6345" hydrogen_type="H3" hydrogen_charge="0.3615"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.292"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.231"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="ASN" impropers="-C CA N H, CA +N C O, CB CA N C, CB ND2 CG OD1, CG H ND2 H">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.217"/>
          <Atom name="CB" type="C2" charge="0.003"/>
          <Atom name="CG" type="C" charge="0.675"/>
          <Atom name="OD1" type="O" charge="-0.47"/>
          <Atom name="ND2" type="N" charge="-0.867" hydrogen_type="H" hydrogen_charge="0.344"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.272"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.211"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="ASP" impropers="-C CA N H, CA +N C O, CB CA N C, CB OD1 CG OD2">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.246"/>
          <Atom name="CB" type="C2" charge="-0.208"/>
          <Atom name="CG" type="C" charge="0.62"/>
          <Atom name="OD1" type="O2" charge="-0.706"/>
          <Atom name="OD2" type="O2" charge="-0.706"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.301"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.24"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="CYS" impropers="-C CA N H, CA +N C O, CB CA N C">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.146"/>
          <Atom name="CB" type="C2" charge="0.1"/>
          <Atom name="SG" type="SH" charge="-0.135" hydrogen_type="HS" hydrogen_charge="0.135"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.201"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.14"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="GLN" impropers="-C CA N H, CA +N C O, CB CA N C, CG NE2 CD OE1, CD H NE2 H">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.21"/>
          <Atom name="CB" type="C2" charge="0.053"/>
          <Atom name="CG" type="C2" charge="-0.043"/>
          <Atom name="CD" type="C" charge="0.675"/>
          <Atom name="OE1" type="O" charge="-0.47"/>
          <Atom name="NE2" type="N" charge="-0.867" hydrogen_type="H" hydrogen_charge="0.344"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.265"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.204"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="GLU" impropers="-C CA N H, CA +N C O, CB CA N C, CG OE1 CD OE2">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.246"/>
          <Atom name="CB" type="C2" charge="0"/>
          <Atom name="CG" type="C2" charge="-0.208"/>
          <Atom name="CD" type="C" charge="0.62"/>
          <Atom name="OE1" type="O2" charge="-0.706"/>
          <Atom name="OE2" type="O2" charge="-0.706"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.301"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.24"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="GLY" impropers="-C CA N H, CA +N C O">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="C2" charge="0.246"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="C2" charge="0.301"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="C2" charge="0.24"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="HIS" impropers="-C CA N H, CA +N C O, CB CA N C">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.219"/>
          <Atom name="CB" type="C2" charge="0.06"/>
          <Atom name="CG" type="CC" charge="0.089"/>
          <Atom name="ND1" type="NA" charge="-0.444" hydrogen_type="H" hydrogen_charge="0.32"/>
          <Atom name="CE1" type="CP" charge="0.384"/>
          <Atom name="NE2" type="NB" charge="-0.527"/>
          <Atom name="CD2" type="CF" charge="0.145"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.274"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.213"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="ILE" impropers="-C CA N H, CA +N C O, CB CA N C, CG2 CB CA CG1">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.199"/>
          <Atom name="CB" type="CH" charge="0.03"/>
          <Atom name="CG2" type="C3" charge="0.001"/>
          <Atom name="CG1" type="C2" charge="0.017"/>
          <Atom name="CD1" type="C3" charge="-0.001"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.254"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.193"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="LEU" impropers="-C CA N H, CA +N C O, CB CA N C, CD1 CG CB CD2">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.204"/>
          <Atom name="CB" type="C2" charge="0.016"/>
          <Atom name="CG" type="CH" charge="0.054"/>
          <Atom name="CD1" type="C3" charge="-0.014"/>
          <Atom name="CD2" type="C3" charge="-0.014"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.259"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.198"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="LYS" impropers="-C CA N H, CA +N C O, CB CA N C">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.227"/>
          <Atom name="CB" type="C2" charge="0.039"/>
          <Atom name="CG" type="C2" charge="0.053"/>
          <Atom name="CD" type="C2" charge="0.048"/>
          <Atom name="CE" type="C2" charge="0.218"/>
          <Atom name="NZ" type="N3" charge="-0.272" hydrogen_type="H3" hydrogen_charge="0.311"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.282"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.221"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="MET" impropers="-C CA N H, CA +N C O, CB CA N C">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.137"/>
          <Atom name="CB" type="C2" charge="0.037"/>
          <Atom name="CG" type="C2" charge="0.09"/>
          <Atom name="SD" type="S" charge="-0.025"/>
          <Atom name="CE" type="C3" charge="0.007"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.192"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.131"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="PHE" impropers="-C CA N H, CA +N C O, CB CA N C">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.214"/>
          <Atom name="CB" type="C2" charge="0.038"/>
          <Atom name="CG" type="CA" charge="0.011"/>
          <Atom name="CD1" type="CD" charge="-0.011"/>
          <Atom name="CE1" type="CD" charge="0.004"/>
          <Atom name="CZ" type="CD" charge="-0.003"/>
          <Atom name="CE2" type="CD" charge="0.004"/>
          <Atom name="CD2" type="CD" charge="-0.011"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.269"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.208"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="PRO" impropers="CA +N C O, CB CA N C, -C CA N CD">
          <Atom name="N" type="N" charge="-0.257"/>
          <Atom name="CD" type="C2" charge="0.084"/>
          <Atom name="CG" type="C2" charge="0.036"/>
          <Atom name="CB" type="C2" charge="-0.001"/>
          <Atom name="CA" type="CH" charge="0.112"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.161" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CD" type="C2" charge="0.191"/>
            <Atom name="CG" type="C2" charge="-0.011"/>
            <Atom name="CB" type="C2" charge="0"/>
            <Atom name="CA" type="CH" charge="0.212"/>
            <Atom name="C" type="C" charge="0.596"/>
            <Atom name="O" type="O" charge="-0.451"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CG" type="C2" charge="0.03"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="SER" impropers="-C CA N H, CA +N C O, CB CA N C">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.292"/>
          <Atom name="CB" type="C2" charge="0.194"/>
          <Atom name="OG" type="OH" charge="-0.55" hydrogen_type="HO" hydrogen_charge="0.31"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.347"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.286"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="THR" impropers="-C CA N H, CA +N C O, CB CA N C, CG2 CB CA OG1">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.268"/>
          <Atom name="CB" type="CH" charge="0.211"/>
          <Atom name="CG2" type="C3" charge="0.007"/>
          <Atom name="OG1" type="OH" charge="-0.55" hydrogen_type="HO" hydrogen_charge="0.31"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.323"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.262"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="TRP" impropers="-C CA N H, CA +N C O, CB CA N C">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.248"/>
          <Atom name="CB" type="C2" charge="0.02"/>
          <Atom name="CG" type="C*" charge="0.046"/>
          <Atom name="CD1" type="CG" charge="0.117"/>
          <Atom name="NE1" type="NA" charge="-0.33" hydrogen_type="H" hydrogen_charge="0.294"/>
          <Atom name="CE2" type="CN" charge="0"/>
          <Atom name="CZ2" type="CD" charge="0.029"/>
          <Atom name="CH2" type="CD" charge="0.034"/>
          <Atom name="CZ3" type="CD" charge="-0.082"/>
          <Atom name="CE3" type="CD" charge="0.145"/>
          <Atom name="CD2" type="CB" charge="-0.275"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.303"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.242"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="TYR" impropers="-C CA N H, CA +N C O, CB CA N C">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.245"/>
          <Atom name="CB" type="C2" charge="0.022"/>
          <Atom name="CG" type="CA" charge="-0.001"/>
          <Atom name="CD1" type="CD" charge="-0.035"/>
          <Atom name="CE1" type="CD" charge="0.1"/>
          <Atom name="CZ" type="C" charge="-0.121"/>
          <Atom name="OH" type="OH" charge="-0.368" hydrogen_type="HO" hydrogen_charge="0.339"/>
          <Atom name="CE2" type="CD" charge="0.1"/>
          <Atom name="CD2" type="CD" charge="-0.035"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.3"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.239"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="VAL" impropers="-C CA N H, CA +N C O, CB CA N C, CG1 CB CA CG2">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="CA" type="CH" charge="0.201"/>
          <Atom name="CB" type="CH" charge="0.033"/>
          <Atom name="CG1" type="C3" charge="0.006"/>
          <Atom name="CG2" type="C3" charge="0.006"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
          <Start>
            <Atom name="N" type="N3" charge="-0.263" hydrogen_type="H3" hydrogen_charge="0.312"/>
            <Atom name="CA" type="CH" charge="0.256"/>
          </Start>
          <End impropers="CA OXT C O">
            <Atom name="CA" type="CH" charge="0.195"/>
            <Atom name="C" type="C" charge="0.444"/>
            <Atom name="O" type="O2" charge="-0.706"/>
            <Atom name="OXT" type="O2" charge="-0.706"/>
          </End>
        </Residue>
        <Residue name="ACE" impropers="CH3 +N C O">
          <Atom name="CH3" type="C3" charge="-0.026"/>
          <Atom name="C" type="C" charge="0.526"/>
          <Atom name="O" type="O" charge="-0.5"/>
        </Residue>
        <Residue name="NME" impropers="-C C N H">
          <Atom name="N" type="N" charge="-0.52" hydrogen_type="H" hydrogen_charge="0.248"/>
          <Atom name="C" type="C3" charge="0.272"/>
        </Residue>
      </Amber>
    </Parameters>

    <!-- The paper has no dynamics. Daltons and ps. Heavy hydrogens allow a long step and change no equilibrium average. -->
    <Dynamics>
      <Masses H="12" C="12.011" N="14.007" O="15.999" S="32.06" origin="ours"/>
      <Langevin step="0.004" friction="1" origin="ours"/>
    </Dynamics>

    <!-- How the model is sampled unless the user says otherwise. Nothing here changes an equilibrium average. -->
    <Sampling>
      <Temperatures ladder="274" origin="paper"/>
      <Run engine="compiled" integrator="mc" start="extended" steps="2e8" exchange_interval="20000" sample_interval="100000" origin="paper: start and steps; ours"/>
      <Run engine="openmm" integrator="langevin" start="extended" steps="1e6" exchange_interval="200" sample_interval="200" origin="ours"/>
      <Run engine="openmm" integrator="mc" start="extended" steps="1e5" exchange_interval="100" sample_interval="100" origin="ours"/>
      <!--
        Every place where a move can act is drawn "weight" times as often as one of weight 1. "turn" and "shift" are
        the largest rotation and translation, about and along each axis.
      -->
      <Moves origin="paper: rigid units, CA and side-chain bonds; ours: the proposals and their sizes">
        <Move name="peptide_unit" weight="3" turn="3" shift="0.05"/>
        <Move name="peptide_flip" weight="2" turn="30"/>
        <Move name="crankshaft" weight="1" turn="15"/>
        <Move name="chain_end" weight="1" turn="45"/>
        <Move name="alpha_carbon" weight="3" turn="4" shift="0.05"/>
        <Move name="side_chain" weight="1" turn="30"/>
        <Move name="side_chain" weight="1" turn="180"/>
        <Move name="pivot" weight="1" turn="20"/>
        <Move name="pivot" weight="1" turn="180"/>
      </Moves>
      <Kinetics temperature="274" start_temperature="600" runs="16" steps="1e8" equilibration="2e5" origin="paper: the temperature; ours"/>
      <!-- A start is first rid of overlaps above this energy by torsion moves, lest they invert a centre or a peptide bond. -->
      <Clash energy="10" temperature="300" origin="ours"/>
      <!-- The start "hairpin": phi and psi of its type II' turn. Those of the strands are in the geometry file. -->
      <Hairpin turn="61 -137 -62 -4" origin="ours: fitted to close the hydrogen bonds of V9-GG-V9 without clashes"/>
    </Sampling>
  </MinimalModel>

  <InitializationScript>
from openmm_minimal.models import forcefield, load_model
forcefield.register(self, load_model("sung1999"))
  </InitializationScript>
</ForceField>
