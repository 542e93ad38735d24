<LatticeTables origin="ours: derived from 512 chains with 110868 residues, 23832 of them in strands. The Richardson Lab's Top500 and Top100 lists (Lovell et al. 2003; Word et al. 1999; CC BY 4.0), without homologues of protein G">
  <Strand1>
    <Row of="ALA ALA" energies="-0.11 -1.36 2 2 2" />
    <Row of="ALA ARG" energies="2 1.34 0.08 -0.86 -0.27" />
    <Row of="ALA ASN" energies="2 -1.27 -0.37 2 2" />
    <Row of="ALA ASP" energies="1.82 -0.88 -0.88 2 2" />
    <Row of="ALA CYS" energies="1.48 -1.56 2 2 2" />
    <Row of="ALA GLN" energies="2 0.56 -1.23 0 2" />
    <Row of="ALA GLU" energies="2 1.7 -1.34 0 2" />
    <Row of="ALA GLY" energies="-1.61 2 2 2 2" />
    <Row of="ALA HIS" energies="2 -0.44 -0.58 -0.51 2" />
    <Row of="ALA ILE" energies="2 -1.33 -0.21 2 2" />
    <Row of="ALA LEU" energies="2 -0.88 -0.95 2 2" />
    <Row of="ALA LYS" energies="2 0.79 -1.08 -0.46 2" />
    <Row of="ALA MET" energies="1.76 -0.03 -1.13 0.37 2" />
    <Row of="ALA PHE" energies="2 -0.38 -0.94 0.03 2" />
    <Row of="ALA PRO" energies="-1.49 0.55 2 2 2" />
    <Row of="ALA SER" energies="1.89 -1.58 2 2 2" />
    <Row of="ALA THR" energies="2 -1.61 2 2 2" />
    <Row of="ALA TRP" energies="2 0.64 -0.27 -0.97 0.64" />
    <Row of="ALA TYR" energies="2 -0.06 -0.64 -0.51 0.97" />
    <Row of="ALA VAL" energies="2 -1.61 2 2 2" />
    <Row of="ARG ALA" energies="2 2 -0.75 -0.97 2" />
    <Row of="ARG ARG" energies="2 1.65 2 0.55 -1.44" />
    <Row of="ARG ASN" energies="2 2 0.18 -0.73 -0.73" />
    <Row of="ARG ASP" energies="2 1.44 0.74 -0.51 -0.96" />
    <Row of="ARG CYS" energies="2 2 2 -1 -0.82" />
    <Row of="ARG GLN" energies="2 2 1.34 0.24 -1.37" />
    <Row of="ARG GLU" energies="1.53 2 2 0.83 -1.47" />
    <Row of="ARG GLY" energies="2 1.36 -0.43 -1.12 2" />
    <Row of="ARG HIS" energies="0.47 2 2 -0.22 -1.14" />
    <Row of="ARG ILE" energies="2 2 2 -0.49 -1.18" />
    <Row of="ARG LEU" energies="2 2 1.09 0.58 -1.41" />
    <Row of="ARG LYS" energies="2 2 2 1.34 -1.56" />
    <Row of="ARG MET" energies="2 2 2 -0.11 -1.36" />
    <Row of="ARG PHE" energies="2 2 2 2 -1.57" />
    <Row of="ARG PRO" energies="2 0.47 -0.92 -0.45 1.16" />
    <Row of="ARG SER" energies="1.82 0.73 0.22 -0.95 0.03" />
    <Row of="ARG THR" energies="2 2 0.56 -0.94 -0.62" />
    <Row of="ARG TRP" energies="2 2 0.59 2 -1.49" />
    <Row of="ARG TYR" energies="1.22 2 1.63 0.94 -1.42" />
    <Row of="ARG VAL" energies="2 2 1.03 -0.96 -0.7" />
    <Row of="ASN ALA" energies="2 -0.92 -0.92 2 2" />
    <Row of="ASN ARG" energies="2 2 0.18 -0.73 -0.73" />
    <Row of="ASN ASN" energies="2 0.18 -1.2 0.18 2" />
    <Row of="ASN ASP" energies="2 0.47 -0.92 -0.63 2" />
    <Row of="ASN CYS" energies="2 -0.11 -1.2 0.59 2" />
    <Row of="ASN GLN" energies="2 2 -0.43 -0.65 -0.43" />
    <Row of="ASN GLU" energies="2 1.03 0.34 -1.05 -0.07" />
    <Row of="ASN GLY" energies="-0.59 -1.1 1.61 2 2" />
    <Row of="ASN HIS" energies="2 2 -0.92 -0.22 -0.22" />
    <Row of="ASN ILE" energies="2 1.7 -0.65 -1.07 2" />
    <Row of="ASN LEU" energies="2 2 -0.19 -1.29 2" />
    <Row of="ASN LYS" energies="2 2 0.06 -1.03 -0.22" />
    <Row of="ASN MET" energies="2 2 0.47 -1.32 0.47" />
    <Row of="ASN PHE" energies="2 1.95 -0.69 -0.83 0.56" />
    <Row of="ASN PRO" energies="0.79 -1 -0.6 2 2" />
    <Row of="ASN SER" energies="2 -0.63 -1.03 1.16 2" />
    <Row of="ASN THR" energies="2 -0.03 -1.29 1.06 2" />
    <Row of="ASN TRP" energies="2 2 0.79 -0.31 -1.16" />
    <Row of="ASN TYR" energies="2 2 0.26 -0.84 -0.65" />
    <Row of="ASN VAL" energies="2 1.42 -1.25 -0.24 2" />
    <Row of="ASP ALA" energies="2 -1.07 -0.73 2 2" />
    <Row of="ASP ARG" energies="0.34 2 0.34 -0.58 -0.58" />
    <Row of="ASP ASN" energies="-0.51 -0.51 0.18 0.18 2" />
    <Row of="ASP ASP" energies="2 -0.14 -1.12 0.96 0.96" />
    <Row of="ASP CYS" energies="2 -0.22 -1.2 0.88 2" />
    <Row of="ASP GLN" energies="2 0.69 -0.41 -1.1 2" />
    <Row of="ASP GLU" energies="2 0.34 -0.58 -0.58 0.34" />
    <Row of="ASP GLY" energies="-0.74 -0.86 0.64 2 2" />
    <Row of="ASP HIS" energies="2 2 -0.63 -0.92 0.47" />
    <Row of="ASP ILE" energies="2 1.06 -0.73 -0.95 2" />
    <Row of="ASP LEU" energies="2 2 -0.73 -1 2" />
    <Row of="ASP LYS" energies="0.69 2 -0.92 0 0" />
    <Row of="ASP MET" energies="2 0 -1.1 0 2" />
    <Row of="ASP PHE" energies="2 1.95 0 -1.15 0.34" />
    <Row of="ASP PRO" energies="-0.11 -1.2 0.59 2 2" />
    <Row of="ASP SER" energies="2 -0.55 -1.18 2 2" />
    <Row of="ASP THR" energies="2 -0.84 -0.84 0.96 2" />
    <Row of="ASP TRP" energies="2 2 0.18 -0.51 -0.92" />
    <Row of="ASP TYR" energies="2 1.1 0.18 -1.1 0.18" />
    <Row of="ASP VAL" energies="2 0.55 -0.97 -0.55 2" />
    <Row of="CYS ALA" energies="1.03 -1.54 2 2 2" />
    <Row of="CYS ARG" energies="2 2 0.29 -1.01 -0.41" />
    <Row of="CYS ASN" energies="2 0.18 -1.43 2 2" />
    <Row of="CYS ASP" energies="2 0.1 -1.29 0.79 2" />
    <Row of="CYS CYS" energies="2 -0.99 -0.84 2 2" />
    <Row of="CYS GLN" energies="2 0.79 -0.82 -0.82 2" />
    <Row of="CYS GLU" energies="2 2 -1.17 -0.58 2" />
    <Row of="CYS GLY" energies="-0.79 -1.03 2 2 2" />
    <Row of="CYS HIS" energies="2 2 -1.02 -0.8 2" />
    <Row of="CYS ILE" energies="2 0.51 -1.48 2 2" />
    <Row of="CYS LEU" energies="2 1.89 -1.16 -0.51 2" />
    <Row of="CYS LYS" energies="2 1.03 0.34 -1.27 1.03" />
    <Row of="CYS MET" energies="2 0.34 -1.27 0.34 2" />
    <Row of="CYS PHE" energies="2 1.16 -1.32 0.06 2" />
    <Row of="CYS PRO" energies="2 -1.61 2 2 2" />
    <Row of="CYS SER" energies="2 -1.23 -0.46 2 2" />
    <Row of="CYS THR" energies="2 -0.97 -0.86 2 2" />
    <Row of="CYS TRP" energies="2 2 0 0 -1.1" />
    <Row of="CYS TYR" energies="2 2 -0.62 -0.69 -0.13" />
    <Row of="CYS VAL" energies="2 -1.01 -0.82 2 2" />
    <Row of="GLN ALA" energies="2 0.96 -1.38 0.44 2" />
    <Row of="GLN ARG" energies="2 2 0.96 -0.14 -1.24" />
    <Row of="GLN ASN" energies="2 2 -0.57 -0.72 -0.16" />
    <Row of="GLN ASP" energies="2 -0.07 -0.58 -0.58 1.03" />
    <Row of="GLN CYS" energies="2 2 -1.36 -0.11 2" />
    <Row of="GLN GLN" energies="2 2 0.41 -0.69 -0.85" />
    <Row of="GLN GLU" energies="1.28 2 0.59 -0.92 -0.51" />
    <Row of="GLN GLY" energies="1.19 -0.68 -1 2 2" />
    <Row of="GLN HIS" energies="2 2 -0.22 -1.32 2" />
    <Row of="GLN ILE" energies="2 2 0.37 -1.44 2" />
    <Row of="GLN LEU" energies="2 2 0.94 -1.36 0.35" />
    <Row of="GLN LYS" energies="2 1.39 2 -0.22 -1.25" />
    <Row of="GLN MET" energies="2 2 0.59 -1.02 -0.51" />
    <Row of="GLN PHE" energies="2 2 2 -1.14 -0.56" />
    <Row of="GLN PRO" energies="2 -1.61 2 2 2" />
    <Row of="GLN SER" energies="2 0.41 -1.15 -0.15 2" />
    <Row of="GLN THR" energies="2 1.92 -0.97 -0.79 2" />
    <Row of="GLN TRP" energies="2 2 2 -0.11 -1.36" />
    <Row of="GLN TYR" energies="2 2 2 -0.54 -1.19" />
    <Row of="GLN VAL" energies="2 1.41 -0.73 -0.99 2" />
    <Row of="GLU ALA" energies="2 0.23 -1.32 1.08 2" />
    <Row of="GLU ARG" energies="2 1.53 0.83 -0.08 -1.18" />
    <Row of="GLU ASN" energies="1.28 0.59 -0.11 -0.92 0.59" />
    <Row of="GLU ASP" energies="1.34 0.64 1.34 -1.06 -0.05" />
    <Row of="GLU CYS" energies="2 2 -1.09 -0.71 2" />
    <Row of="GLU GLN" energies="2 2 0.74 -0.64 -0.96" />
    <Row of="GLU GLU" energies="2 0.69 1.1 -0.98 -0.41" />
    <Row of="GLU GLY" energies="2 -0.92 -0.92 2 2" />
    <Row of="GLU HIS" energies="0.69 2 0.69 -0.69 -0.69" />
    <Row of="GLU ILE" energies="2 2 0.24 -1.36 1.13" />
    <Row of="GLU LEU" energies="2 2 1.47 -1.25 -0.23" />
    <Row of="GLU LYS" energies="1.16 1.86 0.25 0.76 -1.19" />
    <Row of="GLU MET" energies="1.53 2 2 -0.87 -0.87" />
    <Row of="GLU PHE" energies="2 2 2 -0.83 -0.93" />
    <Row of="GLU PRO" energies="1.57 -0.73 -1 2 2" />
    <Row of="GLU SER" energies="1.65 0.04 -1.18 0.55 2" />
    <Row of="GLU THR" energies="2 1.16 -0.96 -0.73 2" />
    <Row of="GLU TRP" energies="2 2 0.41 0 -1.2" />
    <Row of="GLU TYR" energies="2 2 2 -0.58 -1.16" />
    <Row of="GLU VAL" energies="2 1.65 -0.65 -1.06 2" />
    <Row of="GLY ALA" energies="-1.61 2 2 2 2" />
    <Row of="GLY ARG" energies="2 -0.13 -0.83 -0.45 2" />
    <Row of="GLY ASN" energies="0.03 -1.12 0.03 2 2" />
    <Row of="GLY ASP" energies="0.79 -1 -0.6 2 2" />
    <Row of="GLY CYS" energies="-1.34 -0.17 2 2 2" />
    <Row of="GLY GLN" energies="0.34 -0.68 -0.84 2 2" />
    <Row of="GLY GLU" energies="2 -0.82 -1 2 2" />
    <Row of="GLY GLY" energies="-1.61 2 2 2 2" />
    <Row of="GLY HIS" energies="0.1 -0.46 -0.92 2 2" />
    <Row of="GLY ILE" energies="2 -1.6 2 2 2" />
    <Row of="GLY LEU" energies="2 -1.29 -0.23 2 2" />
    <Row of="GLY LYS" energies="2 -0.68 -0.98 1.05 2" />
    <Row of="GLY MET" energies="1.44 -1.46 0.74 2 2" />
    <Row of="GLY PHE" energies="0.06 -0.99 0.21 0.62 2" />
    <Row of="GLY PRO" energies="-1.61 2 2 2 2" />
    <Row of="GLY SER" energies="-1.09 -0.71 2 2 2" />
    <Row of="GLY THR" energies="-0.06 -1.37 2 2 2" />
    <Row of="GLY TRP" energies="0.88 -0.04 -0.51 -0.63 2" />
    <Row of="GLY TYR" energies="1.21 -0.87 0.2 -0.4 2" />
    <Row of="GLY VAL" energies="-0.21 -1.32 2 2 2" />
    <Row of="HIS ALA" energies="2 -0.59 -0.79 0 2" />
    <Row of="HIS ARG" energies="2 2 2 -0.36 -1.27" />
    <Row of="HIS ASN" energies="0.34 2 -1.27 0.34 2" />
    <Row of="HIS ASP" energies="0.96 2 -0.65 -0.43 -0.14" />
    <Row of="HIS CYS" energies="0.96 0.26 -0.14 -0.99 2" />
    <Row of="HIS GLN" energies="2 0.88 2 0.18 -1.32" />
    <Row of="HIS GLU" energies="2 2 -0.31 -0.82 -0.31" />
    <Row of="HIS GLY" energies="0.69 -0.56 -1.01 2 2" />
    <Row of="HIS HIS" energies="2 2 0.1 -0.6 -0.82" />
    <Row of="HIS ILE" energies="2 2 -0.73 -0.77 0.25" />
    <Row of="HIS LEU" energies="2 2 -0.36 -0.71 -0.43" />
    <Row of="HIS LYS" energies="2 2 1.1 -0.51 -1.1" />
    <Row of="HIS MET" energies="2 2 0.69 -0.92 -0.69" />
    <Row of="HIS PHE" energies="2 2 0.26 -0.99 -0.43" />
    <Row of="HIS PRO" energies="0.34 0.34 -1.05 0.34 2" />
    <Row of="HIS SER" energies="1.28 -0.11 -0.11 -0.92 2" />
    <Row of="HIS THR" energies="1.22 -0.03 -0.48 -0.72 2" />
    <Row of="HIS TRP" energies="2 2 2 1.03 -1.54" />
    <Row of="HIS TYR" energies="2 1.72 1.03 -0.47 -1.05" />
    <Row of="HIS VAL" energies="2 1.77 -0.97 -0.79 2" />
    <Row of="ILE ALA" energies="2 -0.38 -1.26 2 2" />
    <Row of="ILE ARG" energies="2 2 1.15 -0.41 -1.13" />
    <Row of="ILE ASN" energies="2 1.61 -0.9 -0.85 2" />
    <Row of="ILE ASP" energies="2 2 -0.71 -1.07 2" />
    <Row of="ILE CYS" energies="2 0.22 -1.44 2 2" />
    <Row of="ILE GLN" energies="2 2 0.57 -1.1 -0.28" />
    <Row of="ILE GLU" energies="2 2 0.93 -1.23 -0.17" />
    <Row of="ILE GLY" energies="1.32 -1.55 2 2 2" />
    <Row of="ILE HIS" energies="2 2 -0.37 -0.62 -0.48" />
    <Row of="ILE ILE" energies="2 2 -1.17 -0.53 2" />
    <Row of="ILE LEU" energies="2 2 -0.66 -1.12 2" />
    <Row of="ILE LYS" energies="2 2 1.12 -0.95 -0.73" />
    <Row of="ILE MET" energies="2 2 0.02 -1.36 2" />
    <Row of="ILE PHE" energies="2 2 -0.12 -0.94 -0.17" />
    <Row of="ILE PRO" energies="2 -1.51 0.77 2 2" />
    <Row of="ILE SER" energies="2 0.26 -1.44 2 2" />
    <Row of="ILE THR" energies="2 1.9 -1.58 2 2" />
    <Row of="ILE TRP" energies="2 2 2 -0.26 -1.31" />
    <Row of="ILE TYR" energies="2 2 0.93 -1.18 -0.26" />
    <Row of="ILE VAL" energies="2 2 -1.58 2 2" />
    <Row of="LEU ALA" energies="2 -0.82 -1 2 2" />
    <Row of="LEU ARG" energies="2 1.67 1.39 -0.17 -1.22" />
    <Row of="LEU ASN" energies="2 1.22 -0.57 -0.97 1.22" />
    <Row of="LEU ASP" energies="2 1.73 -0.39 -1.14 1.45" />
    <Row of="LEU CYS" energies="2 0.79 -1.25 -0.06 2" />
    <Row of="LEU GLN" energies="2 2 0.79 -1.25 -0.06" />
    <Row of="LEU GLU" energies="2 2 2 -1.36 0.09" />
    <Row of="LEU GLY" energies="1.65 -1.3 -0.14 2 2" />
    <Row of="LEU HIS" energies="2 2 -0.39 -0.86 -0.16" />
    <Row of="LEU ILE" energies="2 2 -1.04 -0.76 2" />
    <Row of="LEU LEU" energies="2 2 -0.61 -1.02 1.4" />
    <Row of="LEU LYS" energies="2 2 0.74 -0.89 -0.73" />
    <Row of="LEU MET" energies="2 2 -0.05 -1.28 1.05" />
    <Row of="LEU PHE" energies="2 2 0.58 -1.19 -0.07" />
    <Row of="LEU PRO" energies="2 -1.28 -0.34 2 2" />
    <Row of="LEU SER" energies="2 0.06 -1.33 1.26 2" />
    <Row of="LEU THR" energies="2 2 -1.39 0.12 2" />
    <Row of="LEU TRP" energies="2 2 0.59 -1.02 -0.51" />
    <Row of="LEU TYR" energies="2 2 0.89 -1.21 -0.21" />
    <Row of="LEU VAL" energies="2 2 -1.31 -0.2 2" />
    <Row of="LYS ALA" energies="2 0.3 -0.79 -0.72 2" />
    <Row of="LYS ARG" energies="1.69 2 1.69 0.3 -1.36" />
    <Row of="LYS ASN" energies="1.03 1.72 -0.07 -0.58 -0.47" />
    <Row of="LYS ASP" energies="1.03 2 -0.07 -1.05 0.34" />
    <Row of="LYS CYS" energies="2 2 -0.8 -1.02 2" />
    <Row of="LYS GLN" energies="2 2 2 -0.45 -1.23" />
    <Row of="LYS GLU" energies="1.95 1.25 0.85 -0.25 -1.05" />
    <Row of="LYS GLY" energies="1.25 -0.62 -0.83 0.56 2" />
    <Row of="LYS HIS" energies="2 0.59 0.59 -0.51 -0.8" />
    <Row of="LYS ILE" energies="2 2 0.84 -1.1 -0.41" />
    <Row of="LYS LEU" energies="2 2 0.89 -0.82 -0.84" />
    <Row of="LYS LYS" energies="2 2 1.31 -0.3 -1.22" />
    <Row of="LYS MET" energies="2 2 1.86 -0.54 -1.14" />
    <Row of="LYS PHE" energies="2 2 2 -0.92 -0.88" />
    <Row of="LYS PRO" energies="1.48 -0.46 -1 0.79 2" />
    <Row of="LYS SER" energies="2 1.41 -0.89 -0.79 2" />
    <Row of="LYS THR" energies="2 0.73 -0.66 -0.85 1.42" />
    <Row of="LYS TRP" energies="2 2 0.96 0.26 -1.35" />
    <Row of="LYS TYR" energies="2 2 1.1 -0.77 -0.92" />
    <Row of="LYS VAL" energies="2 1.79 -0.31 -1.09 0.69" />
    <Row of="MET ALA" energies="2 -0.35 -1.21 2 2" />
    <Row of="MET ARG" energies="2 2 1.16 0.06 -1.32" />
    <Row of="MET ASN" energies="2 2 -0.92 -0.45 0.06" />
    <Row of="MET ASP" energies="1.03 2 -0.76 -0.76 1.03" />
    <Row of="MET CYS" energies="2 0.18 -1.2 0.18 2" />
    <Row of="MET GLN" energies="2 2 0 0 -1.1" />
    <Row of="MET GLU" energies="2 0.59 -0.11 -0.8 -0.11" />
    <Row of="MET GLY" energies="1.16 -1.03 -0.63 2 2" />
    <Row of="MET HIS" energies="2 2 -0.22 -1.14 0.47" />
    <Row of="MET ILE" energies="2 2 -0.92 -0.92 2" />
    <Row of="MET LEU" energies="2 1.5 -0.11 -1.17 0.81" />
    <Row of="MET LYS" energies="2 2 2 -0.51 -1.2" />
    <Row of="MET MET" energies="2 2 -0.14 -0.84 -0.43" />
    <Row of="MET PHE" energies="2 2 1.22 -1.08 -0.57" />
    <Row of="MET PRO" energies="2 -1.36 -0.11 2 2" />
    <Row of="MET SER" energies="2 0.37 -1.19 -0.03 2" />
    <Row of="MET THR" energies="2 1.48 -1.35 0.1 2" />
    <Row of="MET TRP" energies="2 2 2 2 -1.61" />
    <Row of="MET TYR" energies="2 2 1.57 -1 -0.73" />
    <Row of="MET VAL" energies="2 2 -1.16 -0.59 2" />
    <Row of="PHE ALA" energies="2 -0.51 -0.09 -0.81 2" />
    <Row of="PHE ARG" energies="2 2 2 0.94 -1.51" />
    <Row of="PHE ASN" energies="2 2 -0.48 -0.39 -0.65" />
    <Row of="PHE ASP" energies="2 2 -0.08 -0.15 -0.99" />
    <Row of="PHE CYS" energies="1.06 0.37 -0.54 -0.19 -0.03" />
    <Row of="PHE GLN" energies="2 2 2 -0.34 -1.24" />
    <Row of="PHE GLU" energies="2 2 1.34 -0.17 -1.27" />
    <Row of="PHE GLY" energies="1.26 -0.58 -0.73 0.16 2" />
    <Row of="PHE HIS" energies="2 2 0.44 -0.81 -0.74" />
    <Row of="PHE ILE" energies="2 2 -0.25 -0.44 -0.77" />
    <Row of="PHE LEU" energies="2 2 0.26 -0.37 -1.01" />
    <Row of="PHE LYS" energies="2 1.76 1.76 0.84 -1.44" />
    <Row of="PHE MET" energies="2 1.44 2 -0.76 -0.96" />
    <Row of="PHE PHE" energies="2 2 1.61 -0.99 -0.74" />
    <Row of="PHE PRO" energies="0.92 0 -0.79 -0.34 2" />
    <Row of="PHE SER" energies="2 0.71 -0.62 -0.68 0.39" />
    <Row of="PHE THR" energies="2 1.78 -0.78 -0.42 -0.12" />
    <Row of="PHE TRP" energies="2 2 2 0.18 -1.43" />
    <Row of="PHE TYR" energies="2 2 2 -0.06 -1.35" />
    <Row of="PHE VAL" energies="2 2 -0.41 -0.77 -0.3" />
    <Row of="PRO ALA" energies="2 -1.47 0.41 2 2" />
    <Row of="PRO ARG" energies="-0.92 2 -0.92 2 2" />
    <Row of="PRO ASN" energies="-0.22 -0.22 -0.22 -0.22 2" />
    <Row of="PRO ASP" energies="0.34 -1.05 2 -0.36 2" />
    <Row of="PRO CYS" energies="2 -0.92 -0.92 2 2" />
    <Row of="PRO GLN" energies="2 2 -1.16 -0.6 2" />
    <Row of="PRO GLU" energies="2 2 -1.61 2 2" />
    <Row of="PRO GLY" energies="2 -1.61 2 2 2" />
    <Row of="PRO HIS" energies="2 2 -0.92 -0.22 -0.22" />
    <Row of="PRO ILE" energies="2 2 -1.53 0.96 2" />
    <Row of="PRO LEU" energies="2 2 -1.22 -0.48 2" />
    <Row of="PRO LYS" energies="2 2 -0.36 -1.05 0.34" />
    <Row of="PRO MET" energies="2 2 -1.27 -0.36 2" />
    <Row of="PRO PHE" energies="2 0.88 -0.51 0.88 -0.92" />
    <Row of="PRO PRO" energies="2 -1.61 2 2 2" />
    <Row of="PRO SER" energies="2 -0.31 -1.29 2 2" />
    <Row of="PRO THR" energies="2 0.18 -1.43 2 2" />
    <Row of="PRO TRP" energies="2 2 -0.22 -0.22 -0.92" />
    <Row of="PRO TYR" energies="2 1.03 -0.76 -0.58 0.34" />
    <Row of="PRO VAL" energies="2 2 -1.59 2 2" />
    <Row of="SER ALA" energies="1.35 -1.56 2 2 2" />
    <Row of="SER ARG" energies="2 0.88 0.18 -0.83 -0.38" />
    <Row of="SER ASN" energies="0 -0.56 -0.81 2 2" />
    <Row of="SER ASP" energies="0.59 -0.11 -1.2 2 2" />
    <Row of="SER CYS" energies="2 -1.37 -0.07 2 2" />
    <Row of="SER GLN" energies="2 2 -1.12 -0.66 2" />
    <Row of="SER GLU" energies="1.28 2 -0.92 -0.8 2" />
    <Row of="SER GLY" energies="-1.46 0.4 2 2 2" />
    <Row of="SER HIS" energies="1.28 2 -1.12 -0.51 2" />
    <Row of="SER ILE" energies="2 0.03 -1.39 2 2" />
    <Row of="SER LEU" energies="2 1.34 -1.4 0.35 2" />
    <Row of="SER LYS" energies="2 1.1 -0.98 -0.69 2" />
    <Row of="SER MET" energies="2 1.57 -1.38 0.18 2" />
    <Row of="SER PHE" energies="2 0.65 -1.2 0.03 2" />
    <Row of="SER PRO" energies="-0.82 -1 2 2 2" />
    <Row of="SER SER" energies="1.18 -1.41 0.49 2 2" />
    <Row of="SER THR" energies="1.63 -1.37 0.13 2 2" />
    <Row of="SER TRP" energies="2 0.26 -0.55 -0.3 -0.14" />
    <Row of="SER TYR" energies="1.72 2 -0.95 0.11 -0.22" />
    <Row of="SER VAL" energies="2 -1.05 -0.77 2 2" />
    <Row of="THR ALA" energies="2 -1.59 2 2 2" />
    <Row of="THR ARG" energies="2 2 1.03 -0.7 -0.92" />
    <Row of="THR ASN" energies="0.82 -0.03 -1.17 1.22 2" />
    <Row of="THR ASP" energies="0.31 0.31 -1.13 0.82 2" />
    <Row of="THR CYS" energies="1.16 -1.14 -0.45 2 2" />
    <Row of="THR GLN" energies="2 1.92 -0.72 -1.03 2" />
    <Row of="THR GLU" energies="2 0.72 -0.79 -0.84 2" />
    <Row of="THR GLY" energies="-0.79 -1.03 2 2 2" />
    <Row of="THR HIS" energies="1.89 1.89 -0.82 -0.89 2" />
    <Row of="THR ILE" energies="2 1.79 -1.58 2 2" />
    <Row of="THR LEU" energies="2 2 -1.26 -0.32 2" />
    <Row of="THR LYS" energies="2 1.55 -0.4 -0.94 0.29" />
    <Row of="THR MET" energies="2 1.48 -0.92 -0.82 2" />
    <Row of="THR PHE" energies="2 2 -1.22 0.14 0.41" />
    <Row of="THR PRO" energies="0.11 -1.41 2 2 2" />
    <Row of="THR SER" energies="2 -1 -0.83 2 2" />
    <Row of="THR THR" energies="2 -0.61 -1.15 2 2" />
    <Row of="THR TRP" energies="2 2 -0.41 -1.07 0.54" />
    <Row of="THR TYR" energies="2 2 -0.74 -0.65 0.08" />
    <Row of="THR VAL" energies="2 0.67 -1.5 2 2" />
    <Row of="TRP ALA" energies="2 -0.05 -0.27 -0.74 0.64" />
    <Row of="TRP ARG" energies="1.16 2 2 0.47 -1.4" />
    <Row of="TRP ASN" energies="2 2 0.13 -1.08 -0.16" />
    <Row of="TRP ASP" energies="2 2 -0.22 -0.92 -0.22" />
    <Row of="TRP CYS" energies="2 0.47 -0.22 -0.63 -0.22" />
    <Row of="TRP GLN" energies="2 2 2 -0.65 -1.12" />
    <Row of="TRP GLU" energies="2 2 2 -0.11 -1.36" />
    <Row of="TRP GLY" energies="1.1 -0.29 -0.98 0.41 2" />
    <Row of="TRP HIS" energies="2 2 0.41 0 -1.2" />
    <Row of="TRP ILE" energies="2 2 0.73 -0.12 -1.22" />
    <Row of="TRP LEU" energies="2 2 1.44 0.05 -1.34" />
    <Row of="TRP LYS" energies="2 2 2 2 -1.61" />
    <Row of="TRP MET" energies="2 2 2 0.69 -1.5" />
    <Row of="TRP PHE" energies="2 2 1.03 -0.07 -1.27" />
    <Row of="TRP PRO" energies="2 2 -1.2 -0.51 2" />
    <Row of="TRP SER" energies="1.44 2 -0.96 0.74 -0.51" />
    <Row of="TRP THR" energies="2 0.79 0.1 -0.46 -0.72" />
    <Row of="TRP TRP" energies="2 2 2 2 -1.61" />
    <Row of="TRP TYR" energies="2 2 2 -0.12 -1.35" />
    <Row of="TRP VAL" energies="2 2 -0.49 -0.55 -0.49" />
    <Row of="TYR ALA" energies="2 -0.26 0.28 -0.96 1.29" />
    <Row of="TYR ARG" energies="2 2 2 1.03 -1.54" />
    <Row of="TYR ASN" energies="1.72 1.72 -0.58 -0.22 -0.47" />
    <Row of="TYR ASP" energies="2 2 -0.42 0.14 -0.92" />
    <Row of="TYR CYS" energies="2 2 -0.11 -0.92 -0.33" />
    <Row of="TYR GLN" energies="2 2 2 -0.41 -1.22" />
    <Row of="TYR GLU" energies="2 2 2 -0.02 -1.36" />
    <Row of="TYR GLY" energies="0.79 -0.49 0.79 -0.9 2" />
    <Row of="TYR HIS" energies="2 2 1.1 -0.41 -1.15" />
    <Row of="TYR ILE" energies="2 2 -0.01 0.32 -1.18" />
    <Row of="TYR LEU" energies="2 2 0.68 -0.12 -1.22" />
    <Row of="TYR LYS" energies="2 1.97 2 0.59 -1.46" />
    <Row of="TYR MET" energies="2 2 1.16 1.16 -1.48" />
    <Row of="TYR PHE" energies="2 2 2 -0.14 -1.32" />
    <Row of="TYR PRO" energies="2 0.18 -0.51 -0.92 2" />
    <Row of="TYR SER" energies="2 0.57 -0.43 -0.43 -0.25" />
    <Row of="TYR THR" energies="2 0.9 -0.33 0.36 -0.92" />
    <Row of="TYR TRP" energies="2 2 1.72 0.62 -1.46" />
    <Row of="TYR TYR" energies="2 2 2 -0.03 -1.38" />
    <Row of="TYR VAL" energies="2 2 -0.36 0.48 -1.05" />
    <Row of="VAL ALA" energies="2 -1.61 2 2 2" />
    <Row of="VAL ARG" energies="2 2 0.88 -0.64 -0.95" />
    <Row of="VAL ASN" energies="2 0.84 -1.12 -0.41 2" />
    <Row of="VAL ASP" energies="2 2 -1.21 -0.44 2" />
    <Row of="VAL CYS" energies="2 -0.87 -0.96 2 2" />
    <Row of="VAL GLN" energies="2 2 -0.36 -1.26 2" />
    <Row of="VAL GLU" energies="2 1.24 -0.28 -1.22 2" />
    <Row of="VAL GLY" energies="0.46 -1.47 2 2 2" />
    <Row of="VAL HIS" energies="2 1.86 -0.95 -0.82 2" />
    <Row of="VAL ILE" energies="2 2 -1.59 2 2" />
    <Row of="VAL LEU" energies="2 2 -1.14 -0.61 2" />
    <Row of="VAL LYS" energies="2 2 0.32 -1.24 0.36" />
    <Row of="VAL MET" energies="2 2 -0.83 -0.96 2" />
    <Row of="VAL PHE" energies="2 2 -1.04 -0.21 0.13" />
    <Row of="VAL PRO" energies="1.24 -1.55 2 2 2" />
    <Row of="VAL SER" energies="2 -1.19 -0.54 2 2" />
    <Row of="VAL THR" energies="2 0 -1.39 2 2" />
    <Row of="VAL TRP" energies="2 2 0.49 -0.9 -0.66" />
    <Row of="VAL TYR" energies="2 2 -0.84 -0.46 -0.01" />
    <Row of="VAL VAL" energies="2 0.85 -1.52 2 2" />
  </Strand1>
  <Strand2>
    <Row of="ALA ALA" energies="1.45 -1.11 -1 2 2 2" />
    <Row of="ALA ARG" energies="0.12 -0.11 0.41 -0.58 -0.29 1.5" />
    <Row of="ALA ASN" energies="0.92 -0.47 -1.03 0 1.61 2" />
    <Row of="ALA ASP" energies="1.61 -0.34 -0.79 -0.69 1.61 2" />
    <Row of="ALA CYS" energies="-0.78 -0.31 -0.9 2 2 2" />
    <Row of="ALA GLN" energies="1.2 -0.41 -0.74 -0.74 2 2" />
    <Row of="ALA GLU" energies="0.37 0.08 -0.33 -1.02 1.47 2" />
    <Row of="ALA GLY" energies="1.06 -1.32 -0.65 2 2 2" />
    <Row of="ALA HIS" energies="-0.25 0.15 -0.54 -0.25 0.15 2" />
    <Row of="ALA ILE" energies="-0.41 -0.93 -0.44 0.88 2 2" />
    <Row of="ALA LEU" energies="-0.52 -0.24 -0.75 0.17 2 2" />
    <Row of="ALA LYS" energies="-0.06 1.73 -0.75 -0.66 0.35 2" />
    <Row of="ALA MET" energies="-0.65 0.61 -0.78 -0.31 2 2" />
    <Row of="ALA PHE" energies="-1.14 0.36 0.14 0.36 0.5 2" />
    <Row of="ALA PRO" energies="0.22 -0.88 -1.03 2 2 2" />
    <Row of="ALA SER" energies="1.15 -0.52 -1.25 0.64 2 2" />
    <Row of="ALA THR" energies="-0.37 -0.51 -0.89 0.81 2 2" />
    <Row of="ALA TRP" energies="-0.18 1.2 1.2 -0.88 -0.41 1.2" />
    <Row of="ALA TYR" energies="-0.81 0.8 0.11 -0.05 -0.05 1.2" />
    <Row of="ALA VAL" energies="-0.02 -1.13 -0.42 1 2 2" />
    <Row of="ARG ALA" energies="-0.18 0.04 -0.18 -0.65 0.33 2" />
    <Row of="ARG ARG" energies="-0.88 0.51 0.11 0.51 -0.18 1.2" />
    <Row of="ARG ASN" energies="-0.51 0 0 0 0.41 0.41" />
    <Row of="ARG ASP" energies="-1.04 -0.23 1.15 0.46 1.15 0.46" />
    <Row of="ARG CYS" energies="0.69 0.69 2 -0.69 0 -0.69" />
    <Row of="ARG GLN" energies="0 0 -0.41 0.69 0.69 -0.41" />
    <Row of="ARG GLU" energies="-1.2 0.12 0.81 0.81 0.81 0.81" />
    <Row of="ARG GLY" energies="0.77 0.37 -0.61 -0.61 0.37 0.77" />
    <Row of="ARG HIS" energies="0.77 -0.84 -0.61 2 0.77 0.08" />
    <Row of="ARG ILE" energies="-0.23 -0.37 -0.23 0.14 0.73 0.39" />
    <Row of="ARG LEU" energies="-0.37 0.54 0.03 -0.06 0.54 -0.3" />
    <Row of="ARG LYS" energies="0.11 2 -0.41 -0.59 -0.41 1.2" />
    <Row of="ARG MET" energies="0.15 0.85 0.15 -0.76 0.85 -0.25" />
    <Row of="ARG PHE" energies="-0.72 -0.23 0.24 1.15 0.75 -0.1" />
    <Row of="ARG PRO" energies="-0.49 -0.09 -0.09 -0.09 -0.09 2" />
    <Row of="ARG SER" energies="-0.73 -0.14 0.77 -0.33 1.47 0.37" />
    <Row of="ARG THR" energies="-0.37 -0.24 1.01 0.1 -0.49 1.01" />
    <Row of="ARG TRP" energies="-0.41 -0.41 0.29 0.29 2 -0.41" />
    <Row of="ARG TYR" energies="-0.55 -0.69 -0.18 2 0.92 0.63" />
    <Row of="ARG VAL" energies="-0.21 -0.27 0.17 -0.14 0.37 0.26" />
    <Row of="ASN ALA" energies="-0.09 -0.78 -0.78 0.61 2 2" />
    <Row of="ASN ARG" energies="-0.18 0.51 2 -0.18 -0.18 -0.59" />
    <Row of="ASN ASN" energies="-0.18 2 -1.1 2 -0.59 2" />
    <Row of="ASN ASP" energies="-0.63 0.29 -0.12 -0.63 0.98 2" />
    <Row of="ASN CYS" energies="-0.18 2 -0.18 -1.28 2 2" />
    <Row of="ASN GLN" energies="-1.04 0.35 0.35 -0.34 1.04 2" />
    <Row of="ASN GLU" energies="1.1 0 0 -0.69 -0.29 1.1" />
    <Row of="ASN GLY" energies="-0.75 0.35 -0.57 -0.34 2 2" />
    <Row of="ASN HIS" energies="-0.78 -0.78 -0.09 0.61 2 2" />
    <Row of="ASN ILE" energies="0.11 -0.74 -0.18 -0.18 0.51 2" />
    <Row of="ASN LEU" energies="0.25 0.65 -0.27 -0.45 -0.6 2" />
    <Row of="ASN LYS" energies="-0.57 -0.06 1.04 -0.34 -0.34 2" />
    <Row of="ASN MET" energies="2 0 -0.69 -0.69 0 2" />
    <Row of="ASN PHE" energies="-0.9 -0.57 2 2 -0.06 0.35" />
    <Row of="ASN PRO" energies="0.15 -1.23 0.15 0.15 2 2" />
    <Row of="ASN SER" energies="-0.74 -0.18 -0.41 -0.18 2 2" />
    <Row of="ASN THR" energies="0 -0.69 -0.47 -0.18 1.61 2" />
    <Row of="ASN TRP" energies="-0.18 2 -0.88 2 -0.18 -0.18" />
    <Row of="ASN TYR" energies="-1.17 0.08 0.77 1.47 0.77 0.37" />
    <Row of="ASN VAL" energies="0.42 -0.35 -0.56 -0.35 0.27 2" />
    <Row of="ASP ALA" energies="0.35 -0.06 -0.9 -0.06 0.35 2" />
    <Row of="ASP ARG" energies="-0.81 -0.41 0.29 0.29 0.98 0.98" />
    <Row of="ASP ASN" energies="-0.76 -0.25 0.15 -0.25 0.85 2" />
    <Row of="ASP ASP" energies="-0.88 -0.18 -0.18 2 -0.18 2" />
    <Row of="ASP CYS" energies="-0.69 2 2 -0.69 -0.69 2" />
    <Row of="ASP GLN" energies="-0.69 -0.69 0.69 0 0.69 2" />
    <Row of="ASP GLU" energies="-0.06 0.35 -0.34 -0.75 0.35 2" />
    <Row of="ASP GLY" energies="-0.41 -0.88 -0.59 1.2 2 2" />
    <Row of="ASP HIS" energies="-0.61 0.08 -0.61 0.77 0.08 2" />
    <Row of="ASP ILE" energies="0.41 -0.8 -0.44 -0.11 0.81 2" />
    <Row of="ASP LEU" energies="0.04 0.33 -0.36 -0.65 0.04 2" />
    <Row of="ASP LYS" energies="-0.85 0 0 0 1.1 1.1" />
    <Row of="ASP MET" energies="-0.69 -0.69 2 -0.69 2 2" />
    <Row of="ASP PHE" energies="-0.74 0.25 1.34 0.65 -0.6 0.65" />
    <Row of="ASP PRO" energies="0 0 -1.39 2 2 2" />
    <Row of="ASP SER" energies="-0.51 -0.85 0 0.41 1.1 2" />
    <Row of="ASP THR" energies="0.77 0.08 -0.48 -0.73 0.08 2" />
    <Row of="ASP TRP" energies="-0.18 -0.18 -0.59 -0.18 0.51 2" />
    <Row of="ASP TYR" energies="-0.41 -0.41 2 0 0.29 -0.22" />
    <Row of="ASP VAL" energies="0.93 -0.51 -0.45 -0.25 -0.08 2" />
    <Row of="CYS ALA" energies="0.04 -0.65 -0.97 0.73 2 2" />
    <Row of="CYS ARG" energies="0 0 0 0 -0.69 2" />
    <Row of="CYS ASN" energies="2 2 -0.88 -0.88 -0.18 2" />
    <Row of="CYS ASP" energies="2 -0.18 -1.1 -0.18 0.51 2" />
    <Row of="CYS CYS" energies="-0.18 -0.59 -0.18 -0.59 2 2" />
    <Row of="CYS GLN" energies="0.29 0.29 -0.41 -0.41 -0.41 2" />
    <Row of="CYS GLU" energies="0.15 -0.54 0.85 -0.54 -0.25 2" />
    <Row of="CYS GLY" energies="1.1 -0.51 -1.39 2 2 2" />
    <Row of="CYS HIS" energies="0 2 -0.69 0 -0.69 2" />
    <Row of="CYS ILE" energies="1.15 -1.25 -0.23 0.46 1.15 2" />
    <Row of="CYS LEU" energies="-0.04 -0.04 -0.96 -0.27 2 2" />
    <Row of="CYS LYS" energies="2 2 -0.18 -0.88 -0.88 2" />
    <Row of="CYS MET" energies="-1.1 -1.1 2 2 2 2" />
    <Row of="CYS PHE" energies="-1.15 0.46 0.46 0.05 0.46 2" />
    <Row of="CYS PRO" energies="2 2 -1.5 -0.41 2 2" />
    <Row of="CYS SER" energies="0.61 -0.65 -0.49 -0.65 2 2" />
    <Row of="CYS THR" energies="0.15 -0.25 -0.94 -0.25 2 2" />
    <Row of="CYS TRP" energies="-1.1 -0.41 -0.41 2 2 2" />
    <Row of="CYS TYR" energies="-0.09 2 -0.49 -0.09 -0.78 2" />
    <Row of="CYS VAL" energies="1.47 -1.1 -0.48 -0.14 2 2" />
    <Row of="GLN ALA" energies="0.11 -0.18 -0.74 -0.59 2 2" />
    <Row of="GLN ARG" energies="-0.25 0.85 0.15 0.85 -0.54 -0.25" />
    <Row of="GLN ASN" energies="0.85 -0.25 -0.54 -0.25 -0.25 2" />
    <Row of="GLN ASP" energies="-1.03 0.22 2 -0.88 2 2" />
    <Row of="GLN CYS" energies="-0.29 -0.69 2 -0.29 0.41 0.41" />
    <Row of="GLN GLN" energies="0.29 -0.41 -0.63 0.98 0.29 0.29" />
    <Row of="GLN GLU" energies="-0.92 1.39 -0.22 0.69 -0.22 1.39" />
    <Row of="GLN GLY" energies="-0.69 0 -0.51 -0.29 2 2" />
    <Row of="GLN HIS" energies="-1.02 0.77 0.08 0.77 0.77 0.08" />
    <Row of="GLN ILE" energies="-0.11 0.18 -0.52 -0.11 0.02 1.28" />
    <Row of="GLN LEU" energies="-0.52 -0.12 0.58 -0.72 0.98 1.67" />
    <Row of="GLN LYS" energies="-0.09 0.61 0.61 -0.78 -0.09 0.61" />
    <Row of="GLN MET" energies="-0.63 -0.12 -0.41 -0.41 2 2" />
    <Row of="GLN PHE" energies="-0.91 -0.03 1.58 0.19 0.19 0.48" />
    <Row of="GLN PRO" energies="-0.18 0.51 -1.1 0.51 0.51 2" />
    <Row of="GLN SER" energies="0.12 -0.44 -0.8 0.12 0.81 2" />
    <Row of="GLN THR" energies="-0.56 -0.56 -0.41 0.29 2 1.39" />
    <Row of="GLN TRP" energies="-1.02 0.08 0.08 0.77 0.08 2" />
    <Row of="GLN TYR" energies="-1.14 1.34 2 0.25 -0.04 0.25" />
    <Row of="GLN VAL" energies="-0.42 -0.42 -0.56 0.42 0.61 2" />
    <Row of="GLU ALA" energies="-0.09 -0.31 -0.49 -0.31 0.61 2" />
    <Row of="GLU ARG" energies="-1 0.95 0.54 0.03 0.03 0.95" />
    <Row of="GLU ASN" energies="-0.76 -0.25 2 -0.54 0.85 0.85" />
    <Row of="GLU ASP" energies="0.04 0.33 -0.77 -0.52 0.73 2" />
    <Row of="GLU CYS" energies="-0.94 2 0.15 -0.94 2 2" />
    <Row of="GLU GLN" energies="-0.47 0.92 -0.47 -0.47 0.22 2" />
    <Row of="GLU GLU" energies="0.43 0.43 -0.67 -0.48 0.21 1.13" />
    <Row of="GLU GLY" energies="1.15 -0.79 -0.64 -0.46 2 2" />
    <Row of="GLU HIS" energies="-1.53 1.3 1.3 0.2 2 2" />
    <Row of="GLU ILE" energies="-0.47 -0.07 -0.47 -0.16 0.85 2" />
    <Row of="GLU LEU" energies="-0.82 -0.08 0.04 -0.18 1.02 2" />
    <Row of="GLU LYS" energies="-1.03 0.27 0.67 0.27 0.45 0.67" />
    <Row of="GLU MET" energies="-1.1 0.29 0.29 2 0.29 0.29" />
    <Row of="GLU PHE" energies="-0.93 -0.33 -0.14 0.37 2 1.47" />
    <Row of="GLU PRO" energies="2 0.35 -0.75 -0.9 0.35 2" />
    <Row of="GLU SER" energies="0.43 -0.89 -0.48 0.03 1.82 1.82" />
    <Row of="GLU THR" energies="-0.14 -0.24 -0.77 0.11 0.67 2" />
    <Row of="GLU TRP" energies="-0.34 -0.06 -0.06 -0.06 -0.06 1.04" />
    <Row of="GLU TYR" energies="-0.96 0.65 1.34 -0.04 -0.27 1.34" />
    <Row of="GLU VAL" energies="-0.47 -0.47 -0.34 0.06 0.98 2" />
    <Row of="GLY ALA" energies="1.47 -0.99 -1.12 2 2 2" />
    <Row of="GLY ARG" energies="1.25 0.56 1.25 -0.13 -0.83 -0.36" />
    <Row of="GLY ASN" energies="0.11 0.51 -1.28 0.11 2 2" />
    <Row of="GLY ASP" energies="0.04 0.73 -0.65 -0.97 2 2" />
    <Row of="GLY CYS" energies="1.04 -0.57 -0.57 -0.75 2 2" />
    <Row of="GLY GLN" energies="0.33 0.04 -0.88 0.04 0.04 2" />
    <Row of="GLY GLU" energies="1.43 0.33 -0.52 -1.06 0.73 2" />
    <Row of="GLY GLY" energies="1.1 -1.25 -0.77 2 2 2" />
    <Row of="GLY HIS" energies="-0.56 0.29 0.69 -0.56 -0.22 2" />
    <Row of="GLY ILE" energies="1.81 -0.55 -1.26 0.55 2 2" />
    <Row of="GLY LEU" energies="1.73 0.35 -0.9 -0.97 2 2" />
    <Row of="GLY LYS" energies="0.61 0.2 -0.09 -0.9 -0.09 2" />
    <Row of="GLY MET" energies="2 1.15 -0.79 -1.25 2 2" />
    <Row of="GLY PHE" energies="-0.42 0.49 -0.28 -0.49 0.21 2" />
    <Row of="GLY PRO" energies="2 -1.32 -0.81 2 2 2" />
    <Row of="GLY SER" energies="2 -0.63 -1.25 0.69 2 2" />
    <Row of="GLY THR" energies="1.06 -0.48 -1.31 1.06 2 2" />
    <Row of="GLY TRP" energies="-0.81 -0.41 2 -0.12 -0.12 2" />
    <Row of="GLY TYR" energies="-0.97 1.19 -0.02 0.34 0.21 0.68" />
    <Row of="GLY VAL" energies="1.28 -0.58 -1.24 0.69 2 2" />
    <Row of="HIS ALA" energies="-0.81 -0.12 0.98 0.98 -0.63 2" />
    <Row of="HIS ARG" energies="-0.09 0.61 -0.09 -0.09 -0.49 0.61" />
    <Row of="HIS ASN" energies="-0.69 2 2 0 -0.69 0" />
    <Row of="HIS ASP" energies="-1.23 -0.13 1.25 1.25 0.15 2" />
    <Row of="HIS CYS" energies="2 -1.61 0 2 2 2" />
    <Row of="HIS GLN" energies="-0.84 -0.33 0.08 2 0.08 0.77" />
    <Row of="HIS GLU" energies="-1.17 0.08 0.77 2 0.77 0.08" />
    <Row of="HIS GLY" energies="-0.59 -0.18 0.51 -0.74 1.2 2" />
    <Row of="HIS HIS" energies="-1 2 -0.78 -0.09 2 2" />
    <Row of="HIS ILE" energies="-0.72 0.29 -0.72 0.29 1.67 1.67" />
    <Row of="HIS LEU" energies="0 -0.29 0.18 0.18 -0.41 0.69" />
    <Row of="HIS LYS" energies="-0.64 -0.23 1.15 1.15 -0.79 2" />
    <Row of="HIS MET" energies="-0.88 0.51 0.51 -0.88 2 2" />
    <Row of="HIS PHE" energies="0.08 -0.61 0.77 0.77 -0.84 2" />
    <Row of="HIS PRO" energies="2 2 -1.1 2 -1.1 2" />
    <Row of="HIS SER" energies="-1 1.3 0.61 -0.65 0.61 2" />
    <Row of="HIS THR" energies="0.08 0.77 0.08 0.08 -1.02 2" />
    <Row of="HIS TRP" energies="2 -1.1 0 0 0 2" />
    <Row of="HIS TYR" energies="-0.91 -0.37 0.48 0.19 2 0.48" />
    <Row of="HIS VAL" energies="-0.6 -0.53 -0.04 0.09 2 0.94" />
    <Row of="ILE ALA" energies="0.26 -0.79 -0.71 0.01 2 2" />
    <Row of="ILE ARG" energies="-0.49 0.47 0.13 0 -0.12 0.29" />
    <Row of="ILE ASN" energies="0.69 -0.32 -0.75 -0.22 0.47 2" />
    <Row of="ILE ASP" energies="2 -0.04 -0.6 -0.67 0.09 2" />
    <Row of="ILE CYS" energies="0.03 -0.92 -0.84 1.64 2 2" />
    <Row of="ILE GLN" energies="1.15 -0.55 -0.1 -0.55 0.05 1.85" />
    <Row of="ILE GLU" energies="0.27 -0.13 -0.05 -0.42 -0.13 0.97" />
    <Row of="ILE GLY" energies="0.7 -0.88 -0.99 0.95 2 2" />
    <Row of="ILE HIS" energies="0 -0.18 0.51 -0.69 -0.18 2" />
    <Row of="ILE ILE" energies="0.55 -1.29 -0.1 0.47 2 2" />
    <Row of="ILE LEU" energies="-0.06 -1.11 -0.26 0.93 1.62 2" />
    <Row of="ILE LYS" energies="0.69 0.29 0.47 -0.63 -0.32 0.13" />
    <Row of="ILE MET" energies="-0.58 -0.82 -0.13 0.72 1.13 2" />
    <Row of="ILE PHE" energies="-0.86 -0.35 0.75 -0.17 1.15 1.44" />
    <Row of="ILE PRO" energies="1.04 -0.75 -1.16 1.04 2 2" />
    <Row of="ILE SER" energies="0.82 -0.83 -0.57 -0.14 1.04 2" />
    <Row of="ILE THR" energies="0.86 -0.78 -0.83 0.1 1.7 2" />
    <Row of="ILE TRP" energies="-0.76 -0.54 0.85 0.85 0.85 0.15" />
    <Row of="ILE TYR" energies="-0.72 -0.03 0.29 -0.27 0.42 1.67" />
    <Row of="ILE VAL" energies="0.69 -1.14 -0.69 1.52 1.86 2" />
    <Row of="LEU ALA" energies="-0.07 -0.74 -0.65 0.1 2 2" />
    <Row of="LEU ARG" energies="-0.03 0.32 0.19 -0.44 0.32 -0.13" />
    <Row of="LEU ASN" energies="-0.18 0.41 -0.55 -0.47 0.22 2" />
    <Row of="LEU ASP" energies="0.36 -0.1 -0.53 -0.41 0 2" />
    <Row of="LEU CYS" energies="-0.03 -0.54 -0.43 -0.43 1.76 2" />
    <Row of="LEU GLN" energies="-0.25 0.34 -0.62 -0.36 0.85 1.25" />
    <Row of="LEU GLU" energies="-0.57 -0.09 0.2 -0.2 0.2 1.3" />
    <Row of="LEU GLY" energies="-0.3 -0.38 -0.92 0.4 2 2" />
    <Row of="LEU HIS" energies="-0.36 0.56 -0.13 -0.25 -0.13 0.85" />
    <Row of="LEU ILE" energies="-0.98 -0.5 0.19 0.84 1.29 1.85" />
    <Row of="LEU LEU" energies="-1.04 0.06 -0.17 0.5 0.99 2" />
    <Row of="LEU LYS" energies="0.11 0.67 -0.24 -0.83 0.27 1.37" />
    <Row of="LEU MET" energies="-1.39 2 0 0 2 2" />
    <Row of="LEU PHE" energies="-1.03 -0.41 0.29 0.58 1.67 1.67" />
    <Row of="LEU PRO" energies="-0.07 0.08 -0.77 -0.61 2 2" />
    <Row of="LEU SER" energies="1.15 -0.46 -0.51 -0.55 0.46 2" />
    <Row of="LEU THR" energies="-0.97 -0.18 -0.04 0.04 1.83 2" />
    <Row of="LEU TRP" energies="-0.06 -0.21 1.04 -0.34 -0.21 0.35" />
    <Row of="LEU TYR" energies="-0.34 0.42 0.17 -0.27 -0.03 0.29" />
    <Row of="LEU VAL" energies="-0.75 -0.85 0.06 1.07 1.36 2" />
    <Row of="LYS ALA" energies="0.41 0.18 -0.69 -0.51 0.41 1.79" />
    <Row of="LYS ARG" energies="-0.23 1.15 0.05 1.15 0.46 -0.93" />
    <Row of="LYS ASN" energies="-0.69 -0.36 1.25 -0.13 0.15 1.25" />
    <Row of="LYS ASP" energies="-0.56 0.29 -0.41 -0.22 0.29 2" />
    <Row of="LYS CYS" energies="0.51 -0.18 0.51 -1.1 0.51 2" />
    <Row of="LYS GLN" energies="-0.81 -0.12 -0.12 0.98 -0.12 2" />
    <Row of="LYS GLU" energies="-0.74 0.87 -0.43 -0.11 0.58 1.28" />
    <Row of="LYS GLY" energies="-0.24 -0.37 -0.24 -0.69 2 2" />
    <Row of="LYS HIS" energies="-1.02 0.08 0.77 0.77 0.77 0.08" />
    <Row of="LYS ILE" energies="-0.36 0.11 -0.23 -0.15 0.02 1.31" />
    <Row of="LYS LEU" energies="-0.5 0.39 0.03 0.03 -0.23 0.73" />
    <Row of="LYS LYS" energies="0.13 0.35 -0.06 -0.34 -0.06 0.13" />
    <Row of="LYS MET" energies="-0.63 -0.12 2 -0.63 2 -0.12" />
    <Row of="LYS PHE" energies="-0.84 -0.48 0.77 2 1.47 -0.33" />
    <Row of="LYS PRO" energies="0.61 2 -0.09 -1 -0.09 0.61" />
    <Row of="LYS SER" energies="-0.27 0.29 -0.12 -0.41 0.06 0.98" />
    <Row of="LYS THR" energies="-0.64 -0.03 0.14 -0.23 0.24 1.85" />
    <Row of="LYS TRP" energies="-0.09 -0.49 -0.09 0.61 -0.09 0.61" />
    <Row of="LYS TYR" energies="-1.44 0.32 1.17 1.58 1.58 1.17" />
    <Row of="LYS VAL" energies="-0.84 0.16 0.1 -0.12 0.39 2" />
    <Row of="MET ALA" energies="1.04 -0.57 -0.75 -0.06 0.35 2" />
    <Row of="MET ARG" energies="-0.18 0.22 2 -0.18 -0.47 -0.18" />
    <Row of="MET ASN" energies="0.41 0.41 -0.98 -0.29 0.41 2" />
    <Row of="MET ASP" energies="0.85 0.15 -0.94 -0.25 0.85 0.85" />
    <Row of="MET CYS" energies="-0.69 0.41 -0.29 -0.69 2 2" />
    <Row of="MET GLN" energies="0.51 -0.18 -0.88 -0.18 0.51 2" />
    <Row of="MET GLU" energies="0.15 0.15 -1.23 0.15 2 2" />
    <Row of="MET GLY" energies="0.69 -0.41 -0.92 -0.41 2 2" />
    <Row of="MET HIS" energies="-1.1 2 -0.41 -0.41 2 2" />
    <Row of="MET ILE" energies="-1.08 -0.43 -0.23 1.28 2 2" />
    <Row of="MET LEU" energies="-0.94 -0.07 0.15 0.15 0.85 1.54" />
    <Row of="MET LYS" energies="0.92 -0.18 0.92 -0.88 0.22 0.22" />
    <Row of="MET MET" energies="0 0 2 -1.39 2 2" />
    <Row of="MET PHE" energies="-1.2 0.41 0.81 0.12 0.81 1.5" />
    <Row of="MET PRO" energies="2 0.29 -0.81 -0.81 0.29 2" />
    <Row of="MET SER" energies="-0.18 -0.18 -0.18 -0.18 -0.18 2" />
    <Row of="MET THR" energies="-0.54 -0.83 0.56 0.15 0.56 2" />
    <Row of="MET TRP" energies="0.15 0.15 2 -1.23 2 0.15" />
    <Row of="MET TYR" energies="-0.88 -0.18 0.51 0.51 0.51 0.51" />
    <Row of="MET VAL" energies="-0.6 -0.92 0.58 0.58 0.58 2" />
    <Row of="PHE ALA" energies="-0.64 0.36 0 -0.47 0.22 2" />
    <Row of="PHE ARG" energies="0.81 0.41 0.12 -0.11 -0.29 -0.44" />
    <Row of="PHE ASN" energies="-0.03 -0.03 0.38 0.66 -0.32 -0.32" />
    <Row of="PHE ASP" energies="-0.03 -0.37 0.48 0.19 0.19 -0.22" />
    <Row of="PHE CYS" energies="-0.79 1.15 -0.46 0.05 0.46 1.15" />
    <Row of="PHE GLN" energies="-0.13 -0.54 -0.13 -0.13 0.15 2" />
    <Row of="PHE GLU" energies="-0.03 -0.03 0.66 0.15 -0.32 -0.18" />
    <Row of="PHE GLY" energies="-0.67 0.31 0.31 -0.67 0.49 2" />
    <Row of="PHE HIS" energies="-0.18 -0.18 -0.18 0.22 0.92 -0.18" />
    <Row of="PHE ILE" energies="0 -0.73 -0.14 -0.27 1.47 1.47" />
    <Row of="PHE LEU" energies="-0.3 -0.59 0.18 0.18 0.26 0.95" />
    <Row of="PHE LYS" energies="0.46 1.85 0.05 1.15 -0.55 -0.79" />
    <Row of="PHE MET" energies="-0.41 -0.41 -0.18 0.51 -0.18 2" />
    <Row of="PHE PHE" energies="-0.26 -1.04 -0.06 1.04 1.04 2" />
    <Row of="PHE PRO" energies="-0.36 0.04 0.33 0.33 -0.77 2" />
    <Row of="PHE SER" energies="-0.55 0.05 0.75 -0.55 0.05 1.85" />
    <Row of="PHE THR" energies="-0.52 0.04 -0.08 -0.28 0.04 2" />
    <Row of="PHE TRP" energies="2 0.22 -1.16 -0.18 0.22 2" />
    <Row of="PHE TYR" energies="0.39 -0.59 -0.22 0.79 1.49 -0.46" />
    <Row of="PHE VAL" energies="0.01 -0.8 -0.25 -0.13 1.06 2" />
    <Row of="PRO ALA" energies="2 0.46 -1.33 -0.46 2 2" />
    <Row of="PRO ARG" energies="0.15 2 0.15 2 0.15 -1.23" />
    <Row of="PRO ASN" energies="2 2 -1.1 -0.81 0.29 2" />
    <Row of="PRO ASP" energies="2 -0.18 -1.28 -0.18 2 2" />
    <Row of="PRO CYS" energies="2 2 -1.79 2 2 2" />
    <Row of="PRO GLN" energies="2 2 -0.29 -1.2 -0.29 2" />
    <Row of="PRO GLU" energies="2 0 -0.69 0 0 0" />
    <Row of="PRO GLY" energies="2 -1.44 -0.34 1.04 2 2" />
    <Row of="PRO HIS" energies="-0.41 -0.41 2 -0.41 -0.41 2" />
    <Row of="PRO ILE" energies="2 -0.78 -0.78 -0.49 2 2" />
    <Row of="PRO LEU" energies="2 1.15 -1.04 -0.46 -0.23 2" />
    <Row of="PRO LYS" energies="2 2 -0.41 -1.1 -0.41 2" />
    <Row of="PRO MET" energies="2 0.15 -0.54 -1.23 2 2" />
    <Row of="PRO PHE" energies="-0.69 -0.69 0 2 0.69 0.69" />
    <Row of="PRO PRO" energies="2 -1.1 2 -1.1 2 2" />
    <Row of="PRO SER" energies="2 -0.29 -0.69 -0.98 2 2" />
    <Row of="PRO THR" energies="2 2 -0.61 -1.42 2 2" />
    <Row of="PRO TRP" energies="2 -0.69 2 2 2 -1.39" />
    <Row of="PRO TYR" energies="-0.49 -0.09 0.61 2 -1 2" />
    <Row of="PRO VAL" energies="1.64 -0.44 -0.44 -0.92 1.64 2" />
    <Row of="SER ALA" energies="0.18 -0.85 -0.98 1.79 2 2" />
    <Row of="SER ARG" energies="-0.34 1.04 -0.06 -0.75 0.64 0.64" />
    <Row of="SER ASN" energies="-0.29 -0.58 0.12 -0.69 2 2" />
    <Row of="SER ASP" energies="0.32 -0.37 -0.69 -0.49 1.7 2" />
    <Row of="SER CYS" energies="0.77 -1.17 -0.61 0.77 2 2" />
    <Row of="SER GLN" energies="-0.11 -0.11 -0.69 -0.11 0.81 1.5" />
    <Row of="SER GLU" energies="-0.03 -0.32 -0.43 -0.43 0.66 2" />
    <Row of="SER GLY" energies="-0.36 -0.88 -0.77 2 2 2" />
    <Row of="SER HIS" energies="-1.31 2 0.56 0.15 0.56 1.25" />
    <Row of="SER ILE" energies="0.76 -1.13 -0.58 0.42 2 2" />
    <Row of="SER LEU" energies="-0.22 -0.12 -0.41 -0.56 0.98 2" />
    <Row of="SER LYS" energies="-0.46 0.13 -0.46 -0.06 0.13 2" />
    <Row of="SER MET" energies="-0.09 -0.09 -0.78 -0.09 0.61 2" />
    <Row of="SER PHE" energies="-0.9 0.13 0.35 -0.57 2 1.73" />
    <Row of="SER PRO" energies="0.41 -0.29 -1.2 0.41 2 2" />
    <Row of="SER SER" energies="0.3 -0.97 -0.64 0.3 2 2" />
    <Row of="SER THR" energies="0.45 -0.74 -0.93 0.32 2 2" />
    <Row of="SER TRP" energies="-0.36 0.15 0.15 -0.36 0.15 0.56" />
    <Row of="SER TYR" energies="-0.99 0.8 0.51 -0.41 0.29 2" />
    <Row of="SER VAL" energies="0.06 -0.86 -0.67 0.3 2 2" />
    <Row of="THR ALA" energies="0.42 -1.16 -0.68 1.67 2 2" />
    <Row of="THR ARG" energies="-0.14 -0.14 0.11 -0.14 -0.34 1.37" />
    <Row of="THR ASN" energies="0 -0.47 -0.59 -0.47 2 2" />
    <Row of="THR ASP" energies="0.38 -0.54 -0.54 -0.18 0.38 2" />
    <Row of="THR CYS" energies="-0.47 -1.16 -0.18 2 2 2" />
    <Row of="THR GLN" energies="-0.2 0.05 -0.31 -0.72 0.89 2" />
    <Row of="THR GLU" energies="-0.36 -0.45 -0.6 -0.16 2 2" />
    <Row of="THR GLY" energies="0.21 -0.82 -1.07 2 2 2" />
    <Row of="THR HIS" energies="-1.2 -0.03 0.88 -0.03 1.58 2" />
    <Row of="THR ILE" energies="0.36 -1.14 -0.56 0.87 2 2" />
    <Row of="THR LEU" energies="-0.77 -0.53 -0.16 0.17 2 2" />
    <Row of="THR LYS" energies="-0.47 0.42 -0.58 -0.03 0.17 2" />
    <Row of="THR MET" energies="-0.98 -0.29 -0.51 2 1.1 2" />
    <Row of="THR PHE" energies="-0.99 -0.26 0.69 0.22 0.51 2" />
    <Row of="THR PRO" energies="2 -0.76 -1.1 0.15 2 2" />
    <Row of="THR SER" energies="0.59 -0.93 -0.96 1.15 2 2" />
    <Row of="THR THR" energies="0.48 -0.81 -0.83 0.17 2 2" />
    <Row of="THR TRP" energies="-1.17 2 0.77 0.08 -0.33 2" />
    <Row of="THR TYR" energies="-1.19 0.42 0.14 0.42 0.83 2" />
    <Row of="THR VAL" energies="0.12 -1.17 -0.23 0.5 2 2" />
    <Row of="TRP ALA" energies="-0.41 0.51 0.11 -0.74 0.11 2" />
    <Row of="TRP ARG" energies="0.51 0.51 -0.18 0.51 -0.18 -0.59" />
    <Row of="TRP ASN" energies="0.51 -0.59 -0.18 -0.18 2 -0.18" />
    <Row of="TRP ASP" energies="-0.34 0.35 -0.34 0.35 -0.34 1.04" />
    <Row of="TRP CYS" energies="2 -0.41 -1.1 2 -0.41 2" />
    <Row of="TRP GLN" energies="0 0 0 0 2 -0.69" />
    <Row of="TRP GLU" energies="-0.61 0.08 0.77 2 -0.84 0.77" />
    <Row of="TRP GLY" energies="-0.12 2 -0.41 -0.81 -0.12 2" />
    <Row of="TRP HIS" energies="-0.81 -0.41 2 2 -0.41 0.29" />
    <Row of="TRP ILE" energies="0.98 -0.12 -0.81 0.29 -0.12 0.98" />
    <Row of="TRP LEU" energies="0.33 -0.52 0.04 0.33 -0.18 0.33" />
    <Row of="TRP LYS" energies="0.69 -0.41 2 0.69 0 -0.92" />
    <Row of="TRP MET" energies="2 0.15 0.15 0.15 -0.94 0.15" />
    <Row of="TRP PHE" energies="-0.84 0.08 0.08 2 -0.33 0.77" />
    <Row of="TRP PRO" energies="0.77 0.08 2 -0.33 -1.02 0.77" />
    <Row of="TRP SER" energies="-0.33 2 -0.33 0.08 -0.84 2" />
    <Row of="TRP THR" energies="0.15 -0.25 -0.54 0.85 -0.54 2" />
    <Row of="TRP TRP" energies="-0.69 -0.69 2 -0.69 2 2" />
    <Row of="TRP TYR" energies="0.61 -0.49 0.61 0.61 0.61 -0.78" />
    <Row of="TRP VAL" energies="2 -0.88 -0.59 0.51 0 1.61" />
    <Row of="TYR ALA" energies="-0.89 0.45 0.11 0.11 -0.14 2" />
    <Row of="TYR ARG" energies="1.39 -0.22 0 0.69 0 -0.69" />
    <Row of="TYR ASN" energies="-0.54 -0.07 0.85 -0.07 -0.07 0.44" />
    <Row of="TYR ASP" energies="-0.66 0.03 0.95 0.95 -0.15 -0.15" />
    <Row of="TYR CYS" energies="-0.61 1.47 0.77 -0.33 -0.61 1.47" />
    <Row of="TYR GLN" energies="-0.61 0.37 0.77 0.37 -0.61 0.77" />
    <Row of="TYR GLU" energies="-1.1 0.75 0.75 0.24 0.75 0.24" />
    <Row of="TYR GLY" energies="-0.99 0.8 0.29 0.8 -0.5 2" />
    <Row of="TYR HIS" energies="-0.33 0.77 0.08 0.08 0.08 -0.33" />
    <Row of="TYR ILE" energies="0.27 -0.21 0.27 -0.64 -0.05 1.25" />
    <Row of="TYR LEU" energies="0.05 1.92 -0.38 -0.43 -0.28 0.54" />
    <Row of="TYR LYS" energies="-0.07 -0.41 0.85 0.44 -0.07 -0.25" />
    <Row of="TYR MET" energies="-0.41 0 0.29 0.69 -0.41 0.29" />
    <Row of="TYR PHE" energies="0.09 -0.76 -0.02 0.34 2 -0.11" />
    <Row of="TYR PRO" energies="-0.59 2 0.51 0.51 -0.18 -0.59" />
    <Row of="TYR SER" energies="-0.21 1.73 0.35 -0.57 -0.21 0.13" />
    <Row of="TYR THR" energies="0.41 0.63 0.63 -0.47 -0.69 0.41" />
    <Row of="TYR TRP" energies="2 0.08 0.08 -0.33 0.77 -0.84" />
    <Row of="TYR TYR" energies="0.11 -0.77 0.27 1.37 -0.24 0.45" />
    <Row of="TYR VAL" energies="0.47 0.47 -0.22 -0.56 -0.36 1.16" />
    <Row of="VAL ALA" energies="0.1 -1.18 -0.4 1.03 2 2" />
    <Row of="VAL ARG" energies="0.31 0.46 0.17 -0.52 -0.58 1.15" />
    <Row of="VAL ASN" energies="0.33 0.04 -0.65 -0.57 0.45 2" />
    <Row of="VAL ASP" energies="1.17 -0.22 -0.74 -0.63 0.76 2" />
    <Row of="VAL CYS" energies="-0.54 -1.04 -0.1 1.41 2 2" />
    <Row of="VAL GLN" energies="0.85 -0.16 -0.16 -0.76 0.15 1.54" />
    <Row of="VAL GLU" energies="0.56 0.15 -0.36 -0.73 0.07 1.95" />
    <Row of="VAL GLY" energies="-0.03 -1.01 -0.8 2 2 2" />
    <Row of="VAL HIS" energies="-0.04 -0.16 -0.45 -0.45 0.65 2" />
    <Row of="VAL ILE" energies="-0.09 -1.29 0.27 0.82 2 2" />
    <Row of="VAL LEU" energies="-0.69 -0.84 -0.14 0.86 2 2" />
    <Row of="VAL LYS" energies="-0.33 0.42 -0.02 -0.52 -0.02 1.52" />
    <Row of="VAL MET" energies="-0.22 -0.75 -0.32 0.13 0.98 2" />
    <Row of="VAL PHE" energies="-1.08 -0.3 0.57 0.25 1.34 2" />
    <Row of="VAL PRO" energies="-0.45 -0.76 -0.83 2 2 2" />
    <Row of="VAL SER" energies="0.85 -1.06 -0.71 0.44 2 2" />
    <Row of="VAL THR" energies="0.67 -1.21 -0.21 0.11 2 2" />
    <Row of="VAL TRP" energies="-0.66 -0.46 1.04 -0.21 1.04 0.64" />
    <Row of="VAL TYR" energies="-0.75 0.18 0.28 -0.26 0.5 0.97" />
    <Row of="VAL VAL" energies="0.49 -1.37 -0.09 1.09 2 2" />
  </Strand2>
  <Strand3>
    <Row of="ALA ALA" energies="2 -1.92 1.8 2 2 2 0.1 2" />
    <Row of="ALA ARG" energies="-1.16 -1.3 2 2 2 2 1.14 0.22" />
    <Row of="ALA ASN" energies="1.75 -1.86 2 2 2 2 -0.33 2" />
    <Row of="ALA ASP" energies="0.98 -1.89 2 2 2 1.39 0.29 2" />
    <Row of="ALA CYS" energies="2 -1.96 1.22 2 2 2 0.52 2" />
    <Row of="ALA GLN" energies="-0.32 -1.7 1.48 2 2 1.48 0.78 1.48" />
    <Row of="ALA GLU" energies="0.05 -1.76 2 2 2 0.61 0.61 2" />
    <Row of="ALA GLY" energies="2 -1.62 1.44 2 2 2 -0.96 2" />
    <Row of="ALA HIS" energies="-0.05 -1.77 2 2 2 2 0.17 1.56" />
    <Row of="ALA ILE" energies="1.95 -1.94 2 2 2 1.04 0.57 2" />
    <Row of="ALA LEU" energies="0.68 -1.97 2 2 2 1.94 2 2" />
    <Row of="ALA LYS" energies="-0.61 -1.62 2 2 2 1.87 1.18 0.49" />
    <Row of="ALA MET" energies="1.29 -2.01 2 2 2 2 1.29 2" />
    <Row of="ALA PHE" energies="0.95 -1.86 2 2 2 1.35 0.26 2" />
    <Row of="ALA PRO" energies="2 -1.94 1.56 2 2 0.86 0.86 2" />
    <Row of="ALA SER" energies="2 -1.86 2 2 2 1.61 -0.26 2" />
    <Row of="ALA THR" energies="2 -1.94 1.63 2 2 2 0.13 2" />
    <Row of="ALA TRP" energies="-0.04 -1.72 1.06 2 2 0.36 2 1.06" />
    <Row of="ALA TYR" energies="-0.57 -1.52 0.53 2 2 1.04 1.45 0.75" />
    <Row of="ALA VAL" energies="2 -1.94 2 2 2 0.47 1.24 2" />
    <Row of="ARG ALA" energies="-0.75 -1.51 2 2 2 1.89 0.79 0.28" />
    <Row of="ARG ARG" energies="-1.42 -0.66 2 2 2 2 0.32 -0.19" />
    <Row of="ARG ASN" energies="-1.28 -1.28 2 2 2 2 2 0.19" />
    <Row of="ARG ASP" energies="-1.22 -1.15 1.42 2 2 2 -0.19 2" />
    <Row of="ARG CYS" energies="-0.64 -1.6 0.97 2 2 0.97 2 0.97" />
    <Row of="ARG GLN" energies="-0.98 -1.1 2 2 2 2 -0.51 0.41" />
    <Row of="ARG GLU" energies="-1.29 -1.07 2 2 2 0.32 2 0.32" />
    <Row of="ARG GLY" energies="-0.91 -1.39 1.66 2 2 2 0.27 0.56" />
    <Row of="ARG HIS" energies="-1.46 -0.61 -0.21 2 2 2 2 0.49" />
    <Row of="ARG ILE" energies="-1.33 -1.18 2 2 2 2 1.56 0.46" />
    <Row of="ARG LEU" energies="-1.31 -1.36 2 2 2 2 1.63 1.63" />
    <Row of="ARG LYS" energies="-1.67 -0.53 1.42 2 2 2 2 0.32" />
    <Row of="ARG MET" energies="-0.81 -1.35 2 2 2 2 0.45 -0.25" />
    <Row of="ARG PHE" energies="-0.96 -1.43 2 2 2 2 2 -0.2" />
    <Row of="ARG PRO" energies="0 -1.79 2 2 2 2 0 2" />
    <Row of="ARG SER" energies="-1.23 -1.3 2 2 2 2 0.38 1.48" />
    <Row of="ARG THR" energies="-1.16 -1.39 2 2 2 2 2 0.22" />
    <Row of="ARG TRP" energies="-1.67 -0.69 2 2 2 2 0.41 2" />
    <Row of="ARG TYR" energies="-1.04 -1.44 1.85 2 2 2 0.47 1.85" />
    <Row of="ARG VAL" energies="-1.37 -1.09 2 2 2 2 1.22 0.2" />
    <Row of="ASN ALA" energies="0.35 -1.73 2 2 2 2 -0.16 0.75" />
    <Row of="ASN ARG" energies="-1.62 -0.39 2 2 2 1.22 0.12 1.22" />
    <Row of="ASN ASN" energies="-1.3 -1.2 2 2 2 1.1 1.1 1.1" />
    <Row of="ASN ASP" energies="-1.16 -1.45 2 2 2 0.63 2 2" />
    <Row of="ASN CYS" energies="-0.88 -1.57 2 2 2 2 0.22 2" />
    <Row of="ASN GLN" energies="-1.04 -1.19 2 2 2 0.75 2 -0.34" />
    <Row of="ASN GLU" energies="-1.11 -1.23 2 2 2 0.97 0.97 0.27" />
    <Row of="ASN GLY" energies="0.63 -1.64 2 2 2 1.73 -0.67 1.73" />
    <Row of="ASN HIS" energies="-1.07 -1.47 2 2 2 2 0.32 2" />
    <Row of="ASN ILE" energies="-0.34 -1.84 2 2 2 2 1.27 2" />
    <Row of="ASN LEU" energies="-1.13 -1.46 2 2 2 2 0.74 2" />
    <Row of="ASN LYS" energies="-0.69 -1.48 2 2 2 0.92 0.92 0.22" />
    <Row of="ASN MET" energies="-1.47 -1.07 2 2 2 2 2 0.32" />
    <Row of="ASN PHE" energies="-1 -1.56 2 2 2 2 1.08 1.77" />
    <Row of="ASN PRO" energies="-0.41 -1.61 0.69 2 2 2 0 2" />
    <Row of="ASN SER" energies="-0.62 -1.45 1.68 2 2 0.58 0.3 0.99" />
    <Row of="ASN THR" energies="-0.62 -1.58 2 2 2 2 0.07 0.99" />
    <Row of="ASN TRP" energies="-1.59 -0.9 2 2 2 2 0.49 2" />
    <Row of="ASN TYR" energies="-0.54 -1.58 2 2 2 1.25 1.25 0.15" />
    <Row of="ASN VAL" energies="-0.81 -1.54 2 2 2 2 0.41 0.88" />
    <Row of="ASP ALA" energies="0.27 -1.84 1.66 2 2 2 0.56 1.66" />
    <Row of="ASP ARG" energies="-1.54 -1.1 2 2 2 2 1.1 2" />
    <Row of="ASP ASN" energies="-0.13 -1.39 2 2 2 -0.13 -0.13 0.56" />
    <Row of="ASP ASP" energies="-0.65 -1.57 1.14 2 2 2 0.45 1.14" />
    <Row of="ASP CYS" energies="-1.23 -1.52 2 2 2 2 2 2" />
    <Row of="ASP GLN" energies="-1.25 -1.25 2 2 2 0.69 2 0.69" />
    <Row of="ASP GLU" energies="-0.75 -1.64 2 2 2 1.45 0.75 2" />
    <Row of="ASP GLY" energies="0.32 -1.84 1.42 2 2 2 0.72 1.42" />
    <Row of="ASP HIS" energies="-1.05 -1.39 2 2 2 2 0.56 0.56" />
    <Row of="ASP ILE" energies="-0.08 -1.84 2 2 2 2 1.02 1.31" />
    <Row of="ASP LEU" energies="-0.91 -1.61 2 2 2 2 1.93 1.23" />
    <Row of="ASP LYS" energies="-1.34 0.36 1.06 2 2 0.36 0.36 -0.55" />
    <Row of="ASP MET" energies="-0.63 -1.33 2 2 2 0.75 -0.63 2" />
    <Row of="ASP PHE" energies="-0.61 -1.82 2 2 2 2 2 2" />
    <Row of="ASP PRO" energies="2 -1.9 2 2 2 0.41 0.41 2" />
    <Row of="ASP SER" energies="-0.47 -1.67 2 2 2 1.32 0.63 1.32" />
    <Row of="ASP THR" energies="-0.65 -1.55 1.75 2 2 1.06 0.65 1.06" />
    <Row of="ASP TRP" energies="-0.69 -1.61 2 2 2 2 0.69 0.69" />
    <Row of="ASP TYR" energies="-0.8 -1.5 1.68 2 2 2 0.58 0.58" />
    <Row of="ASP VAL" energies="-0.76 -1.55 2 2 2 1.03 0.47 1.73" />
    <Row of="CYS ALA" energies="2 -1.93 0.97 2 2 0.97 0.97 2" />
    <Row of="CYS ARG" energies="-1.16 -1.16 0.22 2 2 2 2 0.22" />
    <Row of="CYS ASN" energies="0.32 -1.76 0.32 2 2 2 0.32 2" />
    <Row of="CYS ASP" energies="0.69 -1.79 2 2 2 2 0 0.69" />
    <Row of="CYS CYS" energies="2 -1.9 2 2 2 2 -0.29 2" />
    <Row of="CYS GLN" energies="0 -1.79 2 2 2 0 2 2" />
    <Row of="CYS GLU" energies="-0.61 -1.71 2 2 2 2 2 0.49" />
    <Row of="CYS GLY" energies="2 -1.61 2 2 2 0.69 -0.92 2" />
    <Row of="CYS HIS" energies="-0.29 -1.67 2 2 2 2 2 -0.29" />
    <Row of="CYS ILE" energies="1.06 -1.78 0.36 2 2 2 0.36 1.06" />
    <Row of="CYS LEU" energies="-0.21 -1.77 2 2 2 0.49 2 1.18" />
    <Row of="CYS LYS" energies="-0.8 -1.49 2 2 2 2 0.12 0.81" />
    <Row of="CYS MET" energies="2 -1.95 2 2 2 2 2 0" />
    <Row of="CYS PHE" energies="-0.37 -1.63 2 2 2 2 -0.37 2" />
    <Row of="CYS PRO" energies="2 -1.97 2 2 2 0.22 2 2" />
    <Row of="CYS SER" energies="2 -1.91 2 2 2 0.49 1.18 1.18" />
    <Row of="CYS THR" energies="1.35 -1.82 1.35 2 2 0.66 0.26 2" />
    <Row of="CYS TRP" energies="0.12 -1.49 2 2 2 0.12 0.12 0.12" />
    <Row of="CYS TYR" energies="-0.37 -1.47 2 2 2 2 0.32 -0.37" />
    <Row of="CYS VAL" energies="0.49 -1.77 2 2 2 0.49 0.49 1.18" />
    <Row of="GLN ALA" energies="-0.19 -1.76 2 2 2 2 0.72 0.72" />
    <Row of="GLN ARG" energies="-0.61 -1.31 0.49 2 2 2 0.49 -0.21" />
    <Row of="GLN ASN" energies="-1.33 -1.21 2 2 2 2 0.17 2" />
    <Row of="GLN ASP" energies="-1.35 -1.27 1.22 2 2 2 1.22 2" />
    <Row of="GLN CYS" energies="0.22 -1.86 2 2 2 2 0.22 2" />
    <Row of="GLN GLN" energies="-1.25 -1.34 0.36 2 2 2 2 2" />
    <Row of="GLN GLU" energies="-1.02 -1.46 2 2 2 2 1.18 0.49" />
    <Row of="GLN GLY" energies="2 -1.9 1.66 2 2 2 0.27 0.97" />
    <Row of="GLN HIS" energies="2 -1.67 -0.29 2 2 2 -0.29 2" />
    <Row of="GLN ILE" energies="-0.51 -1.77 2 2 2 2 1.89 1.2" />
    <Row of="GLN LEU" energies="-1.06 -1.6 1.83 2 2 2 2 2" />
    <Row of="GLN LYS" energies="-1.18 -1.18 2 2 2 2 -0.17 1.22" />
    <Row of="GLN MET" energies="-0.98 -1.49 2 2 2 2 0.12 2" />
    <Row of="GLN PHE" energies="-0.73 -1.62 2 2 2 2 1.22 0.52" />
    <Row of="GLN PRO" energies="2 -1.95 0 2 2 2 2 2" />
    <Row of="GLN SER" energies="-0.47 -1.69 2 2 2 1.14 1.14 1.14" />
    <Row of="GLN THR" energies="-0.61 -1.64 2 2 2 2 0.69 0.69" />
    <Row of="GLN TRP" energies="-1.39 -1.39 2 2 2 2 2 2" />
    <Row of="GLN TYR" energies="-0.59 -1.74 2 2 2 1.35 2 1.35" />
    <Row of="GLN VAL" energies="-0.65 -1.71 2 2 2 2 1.54 1.54" />
    <Row of="GLU ALA" energies="0.27 -1.9 2 2 2 2 1.66 0.97" />
    <Row of="GLU ARG" energies="-1.39 -1.16 2 2 2 1.32 0.63 2" />
    <Row of="GLU ASN" energies="-0.77 -1.46 2 2 2 2 0.08 0.49" />
    <Row of="GLU ASP" energies="-1.06 -1.2 1.5 2 2 2 -0.44 2" />
    <Row of="GLU CYS" energies="-0.58 -1.78 2 2 2 2 1.22 2" />
    <Row of="GLU GLN" energies="-1.49 -0.58 2 2 2 2 -0.29 0.81" />
    <Row of="GLU GLU" energies="-1.01 -1.56 2 2 2 2 1.39 1.39" />
    <Row of="GLU GLY" energies="1.1 -1.79 2 2 2 2 -0.29 1.1" />
    <Row of="GLU HIS" energies="-0.98 -1.59 2 2 2 2 0.81 2" />
    <Row of="GLU ILE" energies="-0.88 -1.64 2 2 2 2 2 1.11" />
    <Row of="GLU LEU" energies="-0.56 -1.77 2 2 2 2 1.18 2" />
    <Row of="GLU LYS" energies="-0.94 -1.46 1.25 2 2 0.56 1.25 2" />
    <Row of="GLU MET" energies="-1.03 -1.65 2 2 2 2 2 2" />
    <Row of="GLU PHE" energies="-0.29 -1.87 2 2 2 2 1.79 2" />
    <Row of="GLU PRO" energies="0.36 -1.78 1.06 2 2 0.36 1.06 2" />
    <Row of="GLU SER" energies="-0.51 -1.7 1.79 2 2 1.79 1.79 1.1" />
    <Row of="GLU THR" energies="-0.67 -1.68 2 2 1.81 2 1.12 1.81" />
    <Row of="GLU TRP" energies="-0.98 -0.98 2 2 2 2 2 -0.98" />
    <Row of="GLU TYR" energies="-1.22 -1.42 2 2 2 2 1.42 1.42" />
    <Row of="GLU VAL" energies="-0.45 -1.69 2 2 2 1.11 1.4 0.89" />
    <Row of="GLY ALA" energies="2 -1.89 1.83 2 2 2 -0.18 2" />
    <Row of="GLY ARG" energies="-0.74 -1.52 1.66 2 2 2 0.56 0.56" />
    <Row of="GLY ASN" energies="1.56 -1.7 0.86 2 2 2 -0.52 1.56" />
    <Row of="GLY ASP" energies="-0.07 -1.77 2 2 2 2 0.49 0.77" />
    <Row of="GLY CYS" energies="2 -1.86 2 2 2 2 -0.44 2" />
    <Row of="GLY GLN" energies="-0.5 -1.46 1.58 2 2 1.58 -0.21 0.89" />
    <Row of="GLY GLU" energies="-0.04 -1.85 2 2 2 1.91 1.22 1.91" />
    <Row of="GLY GLY" energies="2 -1.8 2 2 2 1.26 -0.47 2" />
    <Row of="GLY HIS" energies="0.32 -1.88 1.42 2 2 2 0.72 2" />
    <Row of="GLY ILE" energies="2 -1.96 2 2 2 2 0.38 2" />
    <Row of="GLY LEU" energies="1.5 -1.96 1.79 2 2 2 0.94 2" />
    <Row of="GLY LYS" energies="-0.33 -1.65 1.46 2 2 2 0.08 1.46" />
    <Row of="GLY MET" energies="2 -1.91 1.56 2 2 2 0.17 1.56" />
    <Row of="GLY PHE" energies="-0.1 -1.74 1.61 2 2 2 0.36 1.2" />
    <Row of="GLY PRO" energies="2 -1.95 2 2 2 2 0.03 2" />
    <Row of="GLY SER" energies="2 -1.95 2 2 2 2 0 2" />
    <Row of="GLY THR" energies="2 -1.94 2 2 2 1.92 0.13 2" />
    <Row of="GLY TRP" energies="-0.89 -1.51 2 2 2 2 1.06 0.36" />
    <Row of="GLY TYR" energies="-0.2 -1.83 1.5 2 2 2 1.5 2" />
    <Row of="GLY VAL" energies="2 -1.97 2 2 2 1.95 0.57 2" />
    <Row of="HIS ALA" energies="-0.69 -1.49 2 2 2 1.5 0.12 0.81" />
    <Row of="HIS ARG" energies="-1.49 -0.98 2 2 2 2 0.81 0.81" />
    <Row of="HIS ASN" energies="-1.39 -1.29 2 2 2 2 1.01 2" />
    <Row of="HIS ASP" energies="-1.23 -1.23 2 2 2 2 0.97 0.27" />
    <Row of="HIS CYS" energies="-0.58 -1.67 2 2 2 0.12 2 2" />
    <Row of="HIS GLN" energies="-0.47 -0.47 2 2 2 2 -0.47 -1.16" />
    <Row of="HIS GLU" energies="-0.81 -1.43 1.14 2 2 1.14 1.14 0.45" />
    <Row of="HIS GLY" energies="0.41 -1.54 -0.11 2 2 2 -0.11 0.81" />
    <Row of="HIS HIS" energies="-1.54 -0.98 2 2 2 2 2 0.41" />
    <Row of="HIS ILE" energies="-1.08 -1.45 2 2 2 0.63 1.32 2" />
    <Row of="HIS LEU" energies="-1 -1.5 1.3 2 2 2 0.9 2" />
    <Row of="HIS LYS" energies="-1.02 -1.46 1.18 2 2 2 1.18 1.18" />
    <Row of="HIS MET" energies="0 -1.79 2 2 2 0 2 2" />
    <Row of="HIS PHE" energies="-1.09 -1.42 2 2 2 2 0.52 1.22" />
    <Row of="HIS PRO" energies="2 -1.99 2 2 2 2 0.41 2" />
    <Row of="HIS SER" energies="-1.04 -1.04 0.75 2 2 2 0.06 0.06" />
    <Row of="HIS THR" energies="-0.95 -1.54 2 2 2 2 0.66 1.35" />
    <Row of="HIS TRP" energies="-1.23 -1.23 -0.13 2 2 2 2 2" />
    <Row of="HIS TYR" energies="-0.98 -1.57 2 2 2 2 2 0.63" />
    <Row of="HIS VAL" energies="-0.65 -1.65 2 2 2 2 0.65 1.06" />
    <Row of="ILE ALA" energies="2 -1.9 1.45 2 2 1.45 0.15 2" />
    <Row of="ILE ARG" energies="-1.35 -1.04 2 2 2 2 0.66 0.44" />
    <Row of="ILE ASN" energies="-0.22 -1.67 2 2 2 2 0.07 0.65" />
    <Row of="ILE ASP" energies="-0.82 -1.57 2 2 2 1.38 1.09 1.09" />
    <Row of="ILE CYS" energies="0.49 -1.59 2 2 2 -0.21 0.08 1.18" />
    <Row of="ILE GLN" energies="-0.95 -1.41 1.53 2 2 2 0.84 0.43" />
    <Row of="ILE GLU" energies="-0.95 -1.51 2 2 2 1.13 1.13 1.53" />
    <Row of="ILE GLY" energies="2 -1.85 2 2 2 1.64 -0.25 2" />
    <Row of="ILE HIS" energies="-0.86 -1.49 2 2 2 0.81 1.22 0.81" />
    <Row of="ILE ILE" energies="1.25 -1.85 1.66 2 2 0.56 1.25 1.25" />
    <Row of="ILE LEU" energies="0.12 -1.83 2 2 2 0.68 2 1.66" />
    <Row of="ILE LYS" energies="-0.99 -1.28 2 2 2 0.57 0.8 0.57" />
    <Row of="ILE MET" energies="-0.25 -1.74 1.35 2 2 0.26 2 2" />
    <Row of="ILE PHE" energies="-0.02 -1.74 1.37 2 2 0.68 0.97 2" />
    <Row of="ILE PRO" energies="1.56 -1.88 2 2 2 0.46 0.46 2" />
    <Row of="ILE SER" energies="0.45 -1.91 1.55 2 2 2 1.04 2" />
    <Row of="ILE THR" energies="0.93 -1.92 1.34 2 2 1.63 1.34 2" />
    <Row of="ILE TRP" energies="-1.39 -0.77 1.18 2 2 1.18 0.08 1.18" />
    <Row of="ILE TYR" energies="-0.74 -1.37 0.77 2 2 2 0.08 0.77" />
    <Row of="ILE VAL" energies="2 -1.88 1.14 2 2 0.63 0.85 2" />
    <Row of="LEU ALA" energies="1.29 -1.87 1.98 2 2 1.29 0.59 1.29" />
    <Row of="LEU ARG" energies="-1.12 -1.42 2 2 2 2 2 0.63" />
    <Row of="LEU ASN" energies="-0.14 -1.73 2 2 2 2 0.08 1.47" />
    <Row of="LEU ASP" energies="-0.78 -1.62 1.89 2 2 1.89 1.89 1.2" />
    <Row of="LEU CYS" energies="0.59 -1.89 2 2 2 1.29 1.29 1.29" />
    <Row of="LEU GLN" energies="-0.67 -1.57 1.2 2 2 1.2 1.2 1.2" />
    <Row of="LEU GLU" energies="-0.83 -1.52 1.74 2 2 1.33 1.05 1.05" />
    <Row of="LEU GLY" energies="1.16 -1.83 1.56 2 2 2 -0.04 2" />
    <Row of="LEU HIS" energies="-0.69 -1.6 1.32 2 2 1.32 0.63 2" />
    <Row of="LEU ILE" energies="0.67 -1.89 1 2 2 1 2 2" />
    <Row of="LEU LEU" energies="-0.05 -1.78 0.48 2 2 1.68 2 2" />
    <Row of="LEU LYS" energies="-0.91 -1.56 1.17 2 2 2 0.88 2" />
    <Row of="LEU MET" energies="0.12 -1.75 2 2 2 0.41 0.81 1.5" />
    <Row of="LEU PHE" energies="-0.36 -1.75 1.43 2 2 0.52 2 2" />
    <Row of="LEU PRO" energies="2 -1.9 2 2 2 0.52 0.52 1.91" />
    <Row of="LEU SER" energies="0.56 -1.85 2 2 2 1.15 1.15 1.15" />
    <Row of="LEU THR" energies="0.95 -1.86 1.86 2 2 1.86 0.36 1.86" />
    <Row of="LEU TRP" energies="-0.66 -1.66 1.29 2 2 2 1.29 1.29" />
    <Row of="LEU TYR" energies="-0.59 -1.53 1.08 2 2 1.08 0.8 0.8" />
    <Row of="LEU VAL" energies="0.77 -1.86 1.02 2 2 0.89 1.58 1.87" />
    <Row of="LYS ALA" energies="-0.65 -1.73 2 2 2 2 1.49 1.49" />
    <Row of="LYS ARG" energies="-1.33 -1.2 2 2 2 2 2 0.12" />
    <Row of="LYS ASN" energies="-1.13 -1.44 2 2 2 2 2 0.41" />
    <Row of="LYS ASP" energies="-1.33 -1.39 2 2 2 1.5 2 2" />
    <Row of="LYS CYS" energies="-1.09 -1.42 2 2 2 2 0.52 1.22" />
    <Row of="LYS GLN" energies="-1.12 -1.53 2 2 2 2 2 1.18" />
    <Row of="LYS GLU" energies="-1.07 -1.2 0.02 2 2 1.63 1.63 0.94" />
    <Row of="LYS GLY" energies="0.39 -1.85 2 2 2 2 0.61 0.9" />
    <Row of="LYS HIS" energies="-1.33 -1.44 2 2 2 2 2 2" />
    <Row of="LYS ILE" energies="-1.02 -1.58 2 2 2 1.84 2 1.84" />
    <Row of="LYS LEU" energies="-1.23 -1.43 2 2 2 2 1.63 1.63" />
    <Row of="LYS LYS" energies="-1.35 -1.35 2 2 2 2 1.35 2" />
    <Row of="LYS MET" energies="-0.64 -1.67 2 2 2 2 2 0.27" />
    <Row of="LYS PHE" energies="-0.8 -1.62 2 2 2 2 1.91 0.52" />
    <Row of="LYS PRO" energies="-0.55 -1.58 0.36 2 2 2 0.36 2" />
    <Row of="LYS SER" energies="-0.82 -1.54 1.43 2 2 2 1.03 1.03" />
    <Row of="LYS THR" energies="-1.34 -1.15 2 2 2 2 0.69 0.69" />
    <Row of="LYS TRP" energies="-1.54 -0.98 2 2 2 2 2 0.41" />
    <Row of="LYS TYR" energies="-1.21 -1.33 2 2 2 1.93 1.93 0.54" />
    <Row of="LYS VAL" energies="-0.93 -1.62 2 2 2 2 2 1.49" />
    <Row of="MET ALA" energies="0.38 -1.7 1.48 2 2 0.78 0.38 0.78" />
    <Row of="MET ARG" energies="-1.44 -1.33 2 2 2 2 2 2" />
    <Row of="MET ASN" energies="-1.04 -1.33 0.75 2 2 0.75 0.75 2" />
    <Row of="MET ASP" energies="-0.23 -1.53 2 2 2 0.17 0.17 0.86" />
    <Row of="MET CYS" energies="2 -2.08 2 2 2 2 2 2" />
    <Row of="MET GLN" energies="-1.07 -1.63 2 2 2 2 2 2" />
    <Row of="MET GLU" energies="-0.64 -1.52 2 2 2 0.97 0.27 0.97" />
    <Row of="MET GLY" energies="2 -1.85 1.58 2 2 2 -0.36 2" />
    <Row of="MET HIS" energies="-0.37 -1.63 2 2 2 2 0.32 0.32" />
    <Row of="MET ILE" energies="2 -1.99 1.06 2 2 2 1.06 2" />
    <Row of="MET LEU" energies="-0.65 -1.75 2 2 2 2 2 1.14" />
    <Row of="MET LYS" energies="-1.43 -1.14 2 2 2 2 1.06 1.06" />
    <Row of="MET MET" energies="-1.79 -0.69 2 2 2 2 2 2" />
    <Row of="MET PHE" energies="-0.88 -1.72 2 2 2 2 2 2" />
    <Row of="MET PRO" energies="-0.47 -1.86 2 2 2 2 2 2" />
    <Row of="MET SER" energies="-0.64 -1.74 2 2 2 0.97 2 2" />
    <Row of="MET THR" energies="-0.39 -1.66 2 2 2 0.46 2 0.46" />
    <Row of="MET TRP" energies="-0.88 -1.72 2 2 2 2 2 2" />
    <Row of="MET TYR" energies="-0.8 -1.49 0.81 2 2 2 0.81 0.81" />
    <Row of="MET VAL" energies="0.06 -1.84 2 2 2 2 0.75 1.16" />
    <Row of="PHE ALA" energies="-0.44 -1.73 2 2 2 2 1.1 1.1" />
    <Row of="PHE ARG" energies="-1.5 -0.8 1.68 2 2 1.68 0.99 0.58" />
    <Row of="PHE ASN" energies="-0.93 -1.47 2 2 2 2 0.1 1.7" />
    <Row of="PHE ASP" energies="-1.31 -1.23 2 2 2 2 1.25 0.56" />
    <Row of="PHE CYS" energies="0.49 -1.82 2 2 2 0.49 0.49 2" />
    <Row of="PHE GLN" energies="-1.19 -1.24 1.7 2 2 2 0.61 0.61" />
    <Row of="PHE GLU" energies="-1.47 -1.07 1.01 2 2 1.7 1.7 2" />
    <Row of="PHE GLY" energies="-0.28 -1.27 1.67 2 2 2 -0.81 0.42" />
    <Row of="PHE HIS" energies="-1.23 -1.36 2 2 2 1.48 2 0.78" />
    <Row of="PHE ILE" energies="-0.4 -1.72 1.3 2 2 0.9 1.3 2" />
    <Row of="PHE LEU" energies="-0.61 -1.68 2 2 2 2 0.93 2" />
    <Row of="PHE LYS" energies="-1.24 -1.2 2 2 2 1.89 0.28 1.2" />
    <Row of="PHE MET" energies="-0.98 -1.59 0.81 2 2 2 2 2" />
    <Row of="PHE PHE" energies="-0.53 -1.53 1.18 2 2 0.77 0.49 1.18" />
    <Row of="PHE PRO" energies="-0.09 -1.63 2 2 2 1.01 0.32 0.32" />
    <Row of="PHE SER" energies="-0.38 -1.62 0.57 2 2 2 0.8 0.8" />
    <Row of="PHE THR" energies="-0.6 -1.53 2 2 2 2 -0.19 1.42" />
    <Row of="PHE TRP" energies="-1.13 -1.49 2 2 2 0.81 2 2" />
    <Row of="PHE TYR" energies="-1.02 -1.51 2 2 2 2 1.75 0.65" />
    <Row of="PHE VAL" energies="-0.43 -1.66 0.57 2 2 1.42 1.82 1.42" />
    <Row of="PRO ALA" energies="2 -1.9 2 2 2 1.5 0.12 1.5" />
    <Row of="PRO ARG" energies="-0.47 -1.57 2 2 2 0.92 2 -0.18" />
    <Row of="PRO ASN" energies="0.86 -1.7 2 2 2 2 -0.52 0.86" />
    <Row of="PRO ASP" energies="-1.23 -1.23 2 2 2 -0.13 2 2" />
    <Row of="PRO CYS" energies="-0.69 -1.79 2 2 2 2 2 2" />
    <Row of="PRO GLN" energies="-0.98 -1.39 -0.29 2 2 2 2 2" />
    <Row of="PRO GLU" energies="-1.16 -1.16 2 2 2 0.45 1.14 0.45" />
    <Row of="PRO GLY" energies="2 -2.01 2 2 2 2 0.63 2" />
    <Row of="PRO HIS" energies="0.22 -1.72 2 2 2 2 2 -0.47" />
    <Row of="PRO ILE" energies="-0.07 -1.81 1.43 2 2 1.43 1.03 2" />
    <Row of="PRO LEU" energies="-0.53 -1.72 2 2 2 2 0.72 2" />
    <Row of="PRO LYS" energies="-1.23 -1.23 2 2 2 0.56 2 0.56" />
    <Row of="PRO MET" energies="-0.69 -1.54 2 2 2 2 0.41 0.41" />
    <Row of="PRO PHE" energies="0.18 -1.73 1.79 2 2 1.79 0 1.79" />
    <Row of="PRO PRO" energies="2 -1.99 2 2 2 2 0.41 2" />
    <Row of="PRO SER" energies="0.41 -1.86 2 2 2 2 0.41 1.5" />
    <Row of="PRO THR" energies="-0.39 -1.84 2 2 2 2 1.56 2" />
    <Row of="PRO TRP" energies="-0.88 -0.88 0.22 2 2 -0.47 0.22 2" />
    <Row of="PRO TYR" energies="-0.39 -1.56 1.22 2 2 1.22 0.52 0.52" />
    <Row of="PRO VAL" energies="0.89 -1.91 2 2 2 1.8 1.8 0.7" />
    <Row of="SER ALA" energies="2 -1.9 1.62 2 2 2 0.12 2" />
    <Row of="SER ARG" energies="-1.39 -1.15 1.25 2 2 2 0.56 2" />
    <Row of="SER ASN" energies="0 -1.75 1.39 2 2 2 0.29 1.39" />
    <Row of="SER ASP" energies="0.02 -1.83 2 2 2 2 0.54 1.63" />
    <Row of="SER CYS" energies="-0.29 -1.75 2 2 2 2 0.12 2" />
    <Row of="SER GLN" energies="-0.95 -1.42 2 2 2 0.26 1.35 1.35" />
    <Row of="SER GLU" energies="-0.18 -1.65 2 2 2 1.61 0.22 0.51" />
    <Row of="SER GLY" energies="2 -1.81 2 2 2 2 -0.57 2" />
    <Row of="SER HIS" energies="-1.03 -1.48 0.92 2 2 2 0.92 2" />
    <Row of="SER ILE" energies="2 -1.95 2 2 2 2 0.35 1.74" />
    <Row of="SER LEU" energies="-0.32 -1.75 1.93 2 2 2 0.68 1.93" />
    <Row of="SER LYS" energies="-0.67 -1.41 1.53 2 2 1.53 0.84 -0.08" />
    <Row of="SER MET" energies="-0.34 -1.64 2 2 2 2 0.06 0.75" />
    <Row of="SER PHE" energies="-0.33 -1.7 2 2 2 2 0.45 1.37" />
    <Row of="SER PRO" energies="2 -1.95 2 2 2 0.75 0.75 2" />
    <Row of="SER SER" energies="2 -1.86 2 2 2 0.71 0.02 2" />
    <Row of="SER THR" energies="2 -1.82 2 2 2 1.06 -0.24 2" />
    <Row of="SER TRP" energies="-0.47 -1.79 2 2 2 2 2 0.92" />
    <Row of="SER TYR" energies="-0.36 -1.75 2 2 2 1.83 1.14 1.14" />
    <Row of="SER VAL" energies="1.94 -1.92 2 2 2 1.94 0.15 2" />
    <Row of="THR ALA" energies="2 -1.95 2 2 2 1.33 0.49 2" />
    <Row of="THR ARG" energies="-1.54 -0.95 2 2 2 2 0.66 1.35" />
    <Row of="THR ASN" energies="-0.08 -1.61 2 2 2 2 -0.2 0.9" />
    <Row of="THR ASP" energies="-0.09 -1.65 2 2 2 2 -0.19 1.01" />
    <Row of="THR CYS" energies="2 -2.01 2 2 2 2 0.69 2" />
    <Row of="THR GLN" energies="-0.88 -1.5 0.58 2 2 2 0.99 1.68" />
    <Row of="THR GLU" energies="0 -1.85 2 2 2 0.69 1.79 2" />
    <Row of="THR GLY" energies="2 -1.8 2 2 2 1.46 -0.49 2" />
    <Row of="THR HIS" energies="-0.44 -1.59 2 2 2 1.35 0.26 0.66" />
    <Row of="THR ILE" energies="1.19 -1.96 1.88 2 2 1.88 1.19 2" />
    <Row of="THR LEU" energies="-0.08 -1.86 2 2 2 1.59 1.3 2" />
    <Row of="THR LYS" energies="-1.32 -1.22 2 2 2 2 0.12 2" />
    <Row of="THR MET" energies="-0.43 -1.82 1.18 2 2 2 2 2" />
    <Row of="THR PHE" energies="0.09 -1.93 2 2 2 2 1.48 2" />
    <Row of="THR PRO" energies="2 -2.02 2 2 2 0.75 2 2" />
    <Row of="THR SER" energies="2 -1.88 2 2 2 2 0.05 1.15" />
    <Row of="THR THR" energies="2 -1.96 2 2 2 1.24 1.24 1.65" />
    <Row of="THR TRP" energies="-0.42 -1.67 2 2 2 0.27 2 0.97" />
    <Row of="THR TYR" energies="-0.91 -1.54 1.13 2 2 2 2 0.62" />
    <Row of="THR VAL" energies="1.02 -1.95 2 2 2 2 1.17 2" />
    <Row of="TRP ALA" energies="-0.42 -1.87 2 2 2 2 2 2" />
    <Row of="TRP ARG" energies="-1.61 -0.69 2 2 2 0 2 2" />
    <Row of="TRP ASN" energies="-0.29 -1.2 2 2 2 2 -1.2 2" />
    <Row of="TRP ASP" energies="-1.33 -1.33 2 2 2 2 0.75 2" />
    <Row of="TRP CYS" energies="-0.29 -1.67 2 2 2 2 -0.29 2" />
    <Row of="TRP GLN" energies="-1.5 -0.92 2 2 2 0.69 2 0.69" />
    <Row of="TRP GLU" energies="-1.31 -0.9 0.49 2 2 2 0.49 0.49" />
    <Row of="TRP GLY" energies="-0.47 -1.57 2 2 2 2 0.22 0.22" />
    <Row of="TRP HIS" energies="-1.39 -0.98 2 2 2 2 -0.29 2" />
    <Row of="TRP ILE" energies="-0.83 -1.52 2 2 2 0.97 0.27 2" />
    <Row of="TRP LEU" energies="-0.92 -1.7 2 2 2 2 2 2" />
    <Row of="TRP LYS" energies="-1.2 -1.54 2 2 2 2 2 2" />
    <Row of="TRP MET" energies="2 -1.86 2 2 2 -0.47 2 2" />
    <Row of="TRP PHE" energies="-0.34 -1.73 2 2 2 0.75 0.75 2" />
    <Row of="TRP PRO" energies="-0.69 -1.1 2 2 2 2 -0.69 0" />
    <Row of="TRP SER" energies="-0.69 -1.25 0.69 2 2 2 -0.41 0.69" />
    <Row of="TRP THR" energies="-0.6 -1.47 2 2 2 2 -0.37 1.01" />
    <Row of="TRP TRP" energies="-1.39 -0.98 2 2 2 2 2 -0.29" />
    <Row of="TRP TYR" energies="-0.37 -1.76 2 2 2 2 2 0.32" />
    <Row of="TRP VAL" energies="-0.4 -1.78 1.68 2 2 0.99 2 2" />
    <Row of="TYR ALA" energies="-1.53 -0.95 1.3 2 2 2 1.3 1.3" />
    <Row of="TYR ARG" energies="-1.45 -1.01 2 2 2 2 0.69 0.69" />
    <Row of="TYR ASN" energies="-1.35 -1.13 1.91 2 2 2 0.81 0.81" />
    <Row of="TYR ASP" energies="-1.35 -1.03 2 2 2 2 -0.18 2" />
    <Row of="TYR CYS" energies="-0.98 -1.49 2 2 2 2 0.12 2" />
    <Row of="TYR GLN" energies="-1.23 -0.98 2 2 2 2 0.97 -0.42" />
    <Row of="TYR GLU" energies="-1.53 -0.98 2 2 2 2 1.42 0.72" />
    <Row of="TYR GLY" energies="-0.72 -1.41 2 2 2 1.48 -0.03 0.56" />
    <Row of="TYR HIS" energies="-1.03 -1.28 2 2 2 0.92 0.92 0.22" />
    <Row of="TYR ILE" energies="-1.21 -1.28 1.03 2 2 1.03 1.03 2" />
    <Row of="TYR LEU" energies="-1.24 -1.39 2 2 2 1.29 1.98 1.98" />
    <Row of="TYR LYS" energies="-1.76 -0.37 2 2 2 0.72 1.42 2" />
    <Row of="TYR MET" energies="-1.23 -1.23 2 2 2 2 0.56 0.56" />
    <Row of="TYR PHE" energies="-1.08 -1.39 1.56 2 2 2 0.46 1.56" />
    <Row of="TYR PRO" energies="-1.27 -1.18 1.22 2 2 2 0.52 1.22" />
    <Row of="TYR SER" energies="-1.49 -1.03 2 2 2 2 0.68 1.37" />
    <Row of="TYR THR" energies="-1.18 -1.27 0.84 2 2 1.53 0.84 2" />
    <Row of="TYR TRP" energies="-1.32 -1.16 0.63 2 2 2 0.63 2" />
    <Row of="TYR TYR" energies="-1.25 -1.51 2 2 2 2 2 2" />
    <Row of="TYR VAL" energies="-1.04 -1.29 2 2 2 1.7 0.1 0.79" />
    <Row of="VAL ALA" energies="2 -1.91 2 2 2 0.75 0.28 2" />
    <Row of="VAL ARG" energies="-1.11 -1.25 1.08 2 2 1.49 0.39 1.49" />
    <Row of="VAL ASN" energies="0.21 -1.79 2 2 2 1.3 0.21 2" />
    <Row of="VAL ASP" energies="-0.07 -1.72 2 2 2 1.27 0.04 2" />
    <Row of="VAL CYS" energies="1.77 -1.94 1.77 2 2 2 0.38 2" />
    <Row of="VAL GLN" energies="-0.17 -1.71 1.13 2 2 1.53 0.84 1.13" />
    <Row of="VAL GLU" energies="-0.36 -1.69 2 2 2 1.43 0.92 0.92" />
    <Row of="VAL GLY" energies="2 -1.85 1.31 2 2 2 -0.24 2" />
    <Row of="VAL HIS" energies="-0.75 -1.61 2 2 2 2 1.39 0.98" />
    <Row of="VAL ILE" energies="1.37 -1.89 1.08 2 2 0.76 1.37 2" />
    <Row of="VAL LEU" energies="0.49 -1.91 1.81 2 2 1.25 2 2" />
    <Row of="VAL LYS" energies="-0.93 -1.43 2 2 2 1.9 0.11 1.9" />
    <Row of="VAL MET" energies="0.46 -1.84 0.86 2 2 0.46 2 2" />
    <Row of="VAL PHE" energies="-0.24 -1.8 1.32 2 2 2 2 2" />
    <Row of="VAL PRO" energies="2 -1.91 2 2 2 0.47 0.47 2" />
    <Row of="VAL SER" energies="2 -1.89 1.44 2 2 1.44 0.12 2" />
    <Row of="VAL THR" energies="1.42 -1.9 1.42 2 2 1.65 0.63 2" />
    <Row of="VAL TRP" energies="-1.01 -1.41 2 2 2 0.38 2 0.78" />
    <Row of="VAL TYR" energies="-0.59 -1.67 2 2 2 2 0.46 2" />
    <Row of="VAL VAL" energies="2 -1.91 2 2 2 0.07 1.95 2" />
  </Strand3>
  <Strand4>
    <Row of="ALA ALA" energies="2 2 1.64 0.25 -1.38 -0.71 2" />
    <Row of="ALA ARG" energies="2 2 2 0.79 -0.81 -0.81 -0.71" />
    <Row of="ALA ASN" energies="2 2 2 1.88 -0.83 -1.52 2" />
    <Row of="ALA ASP" energies="2 2 2 0.49 -0.74 -1.3 0.71" />
    <Row of="ALA CYS" energies="2 2 2 0.19 -1.06 -1.19 2" />
    <Row of="ALA GLN" energies="2 2 1.19 1.19 -0.89 -1.21 0.5" />
    <Row of="ALA GLU" energies="2 2 2 0.13 -0.9 -1.15 0.64" />
    <Row of="ALA GLY" energies="2 2 2 1.59 -1.52 -0.71 2" />
    <Row of="ALA HIS" energies="2 2 2 -0.19 -0.98 -1.14 2" />
    <Row of="ALA ILE" energies="2 2 2 0.38 -1.49 -0.58 2" />
    <Row of="ALA LEU" energies="2 2 1.86 0.16 -1.47 -0.39 1.86" />
    <Row of="ALA LYS" energies="2 2 2 0.42 -0.97 -1.05 0.13" />
    <Row of="ALA MET" energies="2 2 1.23 -0.15 -1.25 -0.71 2" />
    <Row of="ALA PHE" energies="2 2 2 0 -1.3 -0.69 1.1" />
    <Row of="ALA PRO" energies="2 2 2 0.25 -1.45 -0.66 2" />
    <Row of="ALA SER" energies="2 2 2 0.81 -0.8 -1.44 2" />
    <Row of="ALA THR" energies="2 2 1.25 0.4 -1.09 -1.12 2" />
    <Row of="ALA TRP" energies="2 2 0.07 2 -0.62 -1.18 0.07" />
    <Row of="ALA TYR" energies="2 2 1.79 0.69 -1.04 -0.51 -0.61" />
    <Row of="ALA VAL" energies="2 1.96 2 0.16 -1.26 -0.85 2" />
    <Row of="ARG ALA" energies="1.95 2 1.95 2 -0.25 -1.31 -0.54" />
    <Row of="ARG ARG" energies="2 2 1.39 0.29 0 -0.69 -1.1" />
    <Row of="ARG ASN" energies="2 2 2 0.58 -0.81 -0.34 -1.03" />
    <Row of="ARG ASP" energies="2 2 2 2 -0.26 -0.85 -1.22" />
    <Row of="ARG CYS" energies="2 2 2 2 -0.85 -0.56 -1.07" />
    <Row of="ARG GLN" energies="2 2 2 1.15 -0.65 -0.65 -1.05" />
    <Row of="ARG GLU" energies="2 2 1.23 0.54 -0.85 -1.07 0.13" />
    <Row of="ARG GLY" energies="2 2 1.23 1.23 -0.56 -1.29 -0.02" />
    <Row of="ARG HIS" energies="2 2 2 -0.74 0.36 -0.34 -1.03" />
    <Row of="ARG ILE" energies="2 2 2 0.56 -0.54 -1 -0.69" />
    <Row of="ARG LEU" energies="2 2 2 1.19 -0.89 -0.89 -0.6" />
    <Row of="ARG LYS" energies="2 2 2 1.1 0.41 -0.98 -1.2" />
    <Row of="ARG MET" energies="2 2 2 1.19 -0.76 -1.11 -0.42" />
    <Row of="ARG PHE" energies="2 2 2 -0.47 -0.34 -0.79 -0.59" />
    <Row of="ARG PRO" energies="2 1.15 2 1.15 -1.05 -1.05 0.45" />
    <Row of="ARG SER" energies="2 2 2 0.38 -0.43 -0.8 -0.94" />
    <Row of="ARG THR" energies="2 2 2 1.12 -0.38 -0.82 -1.08" />
    <Row of="ARG TRP" energies="2 2 2 -0.34 2 -1.44 -0.34" />
    <Row of="ARG TYR" energies="1.69 2 2 0.31 -0.71 -0.95 -0.39" />
    <Row of="ARG VAL" energies="2 2 2 1 -0.56 -1.11 -0.56" />
    <Row of="ASN ALA" energies="2 2 2 -0.56 -0.15 -1.36 1.64" />
    <Row of="ASN ARG" energies="2 2 2 0.83 0.83 -1.25 -0.97" />
    <Row of="ASN ASN" energies="2 2 2 0.13 0.13 -1.33 -0.38" />
    <Row of="ASN ASP" energies="2 2 2 1 -0.61 -1.4 0.31" />
    <Row of="ASN CYS" energies="2 2 2 0.07 0.07 -1.18 -0.62" />
    <Row of="ASN GLN" energies="2 2 2 -0.24 -0.24 -0.93 -0.65" />
    <Row of="ASN GLU" energies="2 2 1.27 0.17 0.58 -1.37 -0.34" />
    <Row of="ASN GLY" energies="2 2 2 0.62 -1.12 -1.17 1.72" />
    <Row of="ASN HIS" energies="2 2 2 -0.5 -0.21 -0.72 -0.72" />
    <Row of="ASN ILE" energies="2 2 1.21 0.29 -0.18 -1.46 0.81" />
    <Row of="ASN LEU" energies="2 2 2 0.4 -0.89 -1.04 -0.07" />
    <Row of="ASN LYS" energies="2 2 2 0.5 -0.76 -0.6 -0.89" />
    <Row of="ASN MET" energies="2 2 0.94 0.94 -0.44 -1.25 -0.15" />
    <Row of="ASN PHE" energies="2 2 1.42 0.73 -0.37 -1.22 -0.37" />
    <Row of="ASN PRO" energies="2 2 2 0.62 -0.99 -1.17 0.62" />
    <Row of="ASN SER" energies="2 2 0.79 0.79 -0.46 -1.28 0.1" />
    <Row of="ASN THR" energies="2 1.49 2 0.79 -0.3 -1.46 0.39" />
    <Row of="ASN TRP" energies="2 2 0.25 2 -0.85 -0.44 -0.85" />
    <Row of="ASN TYR" energies="2 2 0.51 1.61 -0.47 -1.03 -0.59" />
    <Row of="ASN VAL" energies="2 2 2 1 -0.3 -1.43 -0.1" />
    <Row of="ASP ALA" energies="2 2 1.33 0.93 -0.61 -1.41 0.93" />
    <Row of="ASP ARG" energies="2 2 2 0.13 0.13 -0.97 -0.97" />
    <Row of="ASP ASN" energies="2 2 1.27 0.58 0.58 -1.29 -0.67" />
    <Row of="ASP ASP" energies="2 2 2 0.5 -0.2 -0.89 -1.01" />
    <Row of="ASP CYS" energies="2 2 2 2 -0.56 -0.85 -1.07" />
    <Row of="ASP GLN" energies="0.36 2 2 -0.34 0.36 -1.03 -0.34" />
    <Row of="ASP GLU" energies="1.49 2 1.49 0.39 -0.71 -1 -0.12" />
    <Row of="ASP GLY" energies="2 2 1.67 0.97 -0.9 -1.33 1.67" />
    <Row of="ASP HIS" energies="2 2 2 0.76 0.07 -0.85 -1.18" />
    <Row of="ASP ILE" energies="2 2 2 2 -0.66 -1.18 -0.52" />
    <Row of="ASP LEU" energies="2 2 2 0.79 -0.63 -1.24 -0.19" />
    <Row of="ASP LYS" energies="2 2 0.66 0.66 0.25 -0.95 -0.95" />
    <Row of="ASP MET" energies="2 2 2 1.05 -0.05 -1.35 -0.56" />
    <Row of="ASP PHE" energies="2 2 2 1.05 -0.65 -0.97 -0.74" />
    <Row of="ASP PRO" energies="2 2 0.69 0.69 -1.25 -0.41 0" />
    <Row of="ASP SER" energies="2 2 2 0.89 0.48 -1.31 -0.82" />
    <Row of="ASP THR" energies="2 2 2 0.25 -1 -1.07 0.54" />
    <Row of="ASP TRP" energies="2 2 2 2 -1.13 -0.85 -0.44" />
    <Row of="ASP TYR" energies="2 2 1.42 -0.37 -0.37 -0.52 -0.78" />
    <Row of="ASP VAL" energies="2 2 1.31 0.8 -0.3 -1.35 0.01" />
    <Row of="CYS ALA" energies="2 2 2 -0.34 -0.34 -1.44 2" />
    <Row of="CYS ARG" energies="2 2 2 2 -0.69 -1.1 -0.69" />
    <Row of="CYS ASN" energies="2 2 0.76 2 -0.85 -1.44 2" />
    <Row of="CYS ASP" energies="2 2 2 0.54 -0.15 -1.66 2" />
    <Row of="CYS CYS" energies="2 2 2 2 -1.25 -1.25 2" />
    <Row of="CYS GLN" energies="0.36 2 2 0.36 -1.25 -0.34 0.36" />
    <Row of="CYS GLU" energies="2 2 2 2 -0.48 -1.46 -0.07" />
    <Row of="CYS GLY" energies="2 2 2 1 -1.3 -1.08 2" />
    <Row of="CYS HIS" energies="2 2 2 2 2 -1.95 2" />
    <Row of="CYS ILE" energies="2 2 2 2 -1.33 -0.99 0.62" />
    <Row of="CYS LEU" energies="2 2 2 -0.2 -0.76 -1.3 2" />
    <Row of="CYS LYS" energies="2 2 2 2 -0.85 -0.85 -0.85" />
    <Row of="CYS MET" energies="2 2 2 2 2 -1.95 2" />
    <Row of="CYS PHE" energies="2 2 0.25 -0.44 -0.85 -0.85 2" />
    <Row of="CYS PRO" energies="2 2 -0.44 0.25 -0.44 -1.13 2" />
    <Row of="CYS SER" energies="2 2 0.25 2 0.25 -1.69 2" />
    <Row of="CYS THR" energies="2 2 2 -0.27 -1.12 -0.97 2" />
    <Row of="CYS TRP" energies="2 -0.85 2 2 -0.85 -0.85 2" />
    <Row of="CYS TYR" energies="2 2 0.62 -0.07 -1.17 -0.48 0.62" />
    <Row of="CYS VAL" energies="2 2 1 -0.61 -0.39 -1.2 2" />
    <Row of="GLN ALA" energies="2 2 2 2 -1 -1.07 -0.31" />
    <Row of="GLN ARG" energies="2 2 2 -0.21 0.19 -0.9 -0.9" />
    <Row of="GLN ASN" energies="2 2 2 0.31 -0.95 -0.95 -0.1" />
    <Row of="GLN ASP" energies="2 2 2 0.62 -0.48 -1.46 0.62" />
    <Row of="GLN CYS" energies="2 2 2 2 -0.85 -0.85 -0.85" />
    <Row of="GLN GLN" energies="2 2 2 -0.74 -1.03 -0.34 0.36" />
    <Row of="GLN GLU" energies="2 2 2 1.19 -1.01 -0.6 -0.76" />
    <Row of="GLN GLY" energies="2 2 1.58 1.58 -1.19 -0.9 0.19" />
    <Row of="GLN HIS" energies="2 2 2 -0.48 0.62 -0.77 -0.99" />
    <Row of="GLN ILE" energies="2 2 2 -0.25 -1.02 -0.87 0.59" />
    <Row of="GLN LEU" energies="2 2 2 1.35 -0.73 -1.32 0.1" />
    <Row of="GLN LYS" energies="2 2 2 0.36 -0.05 -1.35 -0.34" />
    <Row of="GLN MET" energies="2 2 -0.15 -0.15 -0.85 -0.15 -0.15" />
    <Row of="GLN PHE" energies="2 2 2 0.04 -0.52 -0.88 -0.66" />
    <Row of="GLN PRO" energies="2 2 1 1 -0.61 -1.3 0.31" />
    <Row of="GLN SER" energies="2 2 2 0.21 -0.48 -1.25 -0.07" />
    <Row of="GLN THR" energies="2 2 2 2 -0.78 -1.31 -0.09" />
    <Row of="GLN TRP" energies="2 2 2 2 -0.15 -0.85 -1.25" />
    <Row of="GLN TYR" energies="2 2 2 0.45 -0.93 -0.8 -0.46" />
    <Row of="GLN VAL" energies="2 2 2 1.08 -0.91 -1.15 -0.02" />
    <Row of="GLU ALA" energies="2 2 1.69 1 -0.79 -1.25 0.31" />
    <Row of="GLU ARG" energies="2 1.05 2 0.36 -0.34 -0.9 -0.74" />
    <Row of="GLU ASN" energies="2 2 2 -0.29 -0.29 -0.98 -0.51" />
    <Row of="GLU ASP" energies="2 2 1.55 0.86 -0.24 -1.45 0.16" />
    <Row of="GLU CYS" energies="2 2 2 2 -0.85 -1.25 -0.15" />
    <Row of="GLU GLN" energies="2 2 2 2 -0.85 -1.25 -0.15" />
    <Row of="GLU GLU" energies="2 2 1.42 1.42 -0.19 -1.06 -0.88" />
    <Row of="GLU GLY" energies="2 2 1.82 0.72 -1.18 -1.08 1.82" />
    <Row of="GLU HIS" energies="2 2 2 -0.69 -0.69 -0.69 0" />
    <Row of="GLU ILE" energies="2 2 2 0.96 -0.93 -1.03 -0.24" />
    <Row of="GLU LEU" energies="2 2 2 0.89 -0.98 -0.9 -0.37" />
    <Row of="GLU LYS" energies="2 2 2 1.42 -0.52 -0.78 -1.06" />
    <Row of="GLU MET" energies="2 2 0.69 0.69 -0.69 -0.92 -0.41" />
    <Row of="GLU PHE" energies="2 2 2 0 -1.01 -0.69 -0.22" />
    <Row of="GLU PRO" energies="2 0.31 1 0.31 -1.08 -0.79 2" />
    <Row of="GLU SER" energies="2 2 1.64 2 -0.66 -1.45 0.54" />
    <Row of="GLU THR" energies="2 2 2 0.78 -0.76 -1.11 -0.31" />
    <Row of="GLU TRP" energies="2 2 2 0.13 -0.56 -0.56 -0.97" />
    <Row of="GLU TYR" energies="2 2 2 -0.15 -0.56 -0.85 -0.56" />
    <Row of="GLU VAL" energies="2 2 2 0.53 -0.86 -1.18 0.24" />
    <Row of="GLY ALA" energies="2 2 2 1.69 -1.42 -0.98 2" />
    <Row of="GLY ARG" energies="2 2 2 1.64 -0.15 -1.31 -0.66" />
    <Row of="GLY ASN" energies="2 2 2 2 -1 -1.39 2" />
    <Row of="GLY ASP" energies="2 2 2 0.93 -0.37 -1.61 2" />
    <Row of="GLY CYS" energies="2 2 2 1.31 -1.4 -0.99 2" />
    <Row of="GLY GLN" energies="2 2 2 1.39 -1.01 -1.1 0" />
    <Row of="GLY GLU" energies="2 2 1.95 0.85 -0.62 -1.39 0.56" />
    <Row of="GLY GLY" energies="2 2 2 0.61 -1.61 -0.31 2" />
    <Row of="GLY HIS" energies="2 2 1.69 1 -0.39 -1.44 0.31" />
    <Row of="GLY ILE" energies="2 2 1.96 0.57 -1.24 -1.04 2" />
    <Row of="GLY LEU" energies="2 2 2 0.67 -1.19 -1.13 2" />
    <Row of="GLY LYS" energies="2 2 1.86 1.17 -0.34 -1.32 -0.34" />
    <Row of="GLY MET" energies="2 2 2 2 -1.05 -1.42 2" />
    <Row of="GLY PHE" energies="2 2 2 0.27 -1.55 0.12 0.68" />
    <Row of="GLY PRO" energies="2 2 1.39 0.69 -1.45 -0.69 2" />
    <Row of="GLY SER" energies="2 2 2 2 -1.06 -1.39 2" />
    <Row of="GLY THR" energies="2 2 1.57 1.57 -1.24 -1.14 2" />
    <Row of="GLY TRP" energies="2 2 2 0.16 -1.01 -0.93 0.16" />
    <Row of="GLY TYR" energies="2 2 1.95 1.25 -1.19 -0.83 0" />
    <Row of="GLY VAL" energies="2 2 2 0.98 -1.33 -1 2" />
    <Row of="HIS ALA" energies="2 2 2 0.5 -1.11 -0.76 -0.2" />
    <Row of="HIS ARG" energies="2 2 0.13 0.13 0.13 0.13 -1.25" />
    <Row of="HIS ASN" energies="2 2 2 -0.34 0.07 -0.62 -1.03" />
    <Row of="HIS ASP" energies="2 2 2 -0.07 -0.07 -1.17 -0.48" />
    <Row of="HIS CYS" energies="2 2 2 0.54 -0.85 -1.07 -0.15" />
    <Row of="HIS GLN" energies="2 2 2 -1.03 0.36 -0.74 -0.34" />
    <Row of="HIS GLU" energies="2 2 2 0.69 0 -0.69 -1.25" />
    <Row of="HIS GLY" energies="2 2 1.23 0.13 0.13 -1.48 0.54" />
    <Row of="HIS HIS" energies="2 2 2 0 -0.69 -0.69 -0.69" />
    <Row of="HIS ILE" energies="2 1.39 2 0.29 -0.56 -1.25 0.29" />
    <Row of="HIS LEU" energies="2 2 2 0.29 -0.49 -1.23 -0.18" />
    <Row of="HIS LYS" energies="2 2 0.54 2 -0.15 -0.15 -1.41" />
    <Row of="HIS MET" energies="2 2 2 2 -0.34 -1.72 2" />
    <Row of="HIS PHE" energies="2 2 2 0.05 -0.24 -1.05 -0.65" />
    <Row of="HIS PRO" energies="2 2 2 2 -1.03 -1.03 -0.34" />
    <Row of="HIS SER" energies="2 2 2 1.35 -0.44 -1.42 -0.04" />
    <Row of="HIS THR" energies="2 2 2 0.31 0.31 -1.4 -0.39" />
    <Row of="HIS TRP" energies="2 0.25 0.25 0.25 -0.44 0.25 -0.85" />
    <Row of="HIS TYR" energies="2 0.62 2 0.62 -0.48 -0.77 -0.77" />
    <Row of="HIS VAL" energies="2 2 2 0.07 -0.78 -0.7 -0.62" />
    <Row of="ILE ALA" energies="2 2 2 0.49 -1.17 -1.12 2" />
    <Row of="ILE ARG" energies="2 2 2 1.86 0.07 -1.36 -0.7" />
    <Row of="ILE ASN" energies="2 2 2 0.66 -0.35 -1.51 0.66" />
    <Row of="ILE ASP" energies="2 2 2 0.76 -0.27 -1.48 0.17" />
    <Row of="ILE CYS" energies="2 2 2 0 -1.25 -0.92 2" />
    <Row of="ILE GLN" energies="2 2 2 0.79 -0.59 -1.28 -0.12" />
    <Row of="ILE GLU" energies="2 2 2 0.81 -0.18 -1.43 -0.18" />
    <Row of="ILE GLY" energies="2 2 2 0.35 -1.17 -1.08 2" />
    <Row of="ILE HIS" energies="2 2 2 1.46 -0.74 -1.38 0.36" />
    <Row of="ILE ILE" energies="2 2 1.42 0.17 -1.06 -0.93 1.02" />
    <Row of="ILE LEU" energies="2 1.54 2 0.03 -1.14 -0.86 1.13" />
    <Row of="ILE LYS" energies="2 2 2 1.27 -0.6 -1.21 -0.43" />
    <Row of="ILE MET" energies="2 0.69 2 0 -0.92 -0.92 0.69" />
    <Row of="ILE PHE" energies="2 2 1.27 -0.52 -1.08 -0.52 0.87" />
    <Row of="ILE PRO" energies="2 2 2 0.94 -1 -1.36 2" />
    <Row of="ILE SER" energies="2 2 2 -0.18 -0.72 -1.28 1.77" />
    <Row of="ILE THR" energies="2 2 2 0.96 -1.18 -1.18 2" />
    <Row of="ILE TRP" energies="2 2 2 -0.62 0.07 -1.18 0.07" />
    <Row of="ILE TYR" energies="2 2 1.23 0.13 -0.47 -1.07 -0.27" />
    <Row of="ILE VAL" energies="2 2 2 0.08 -1.33 -0.57 1.37" />
    <Row of="LEU ALA" energies="2 2 1.95 -0.07 -1.02 -1.02 1.95" />
    <Row of="LEU ARG" energies="1.55 2 1.55 0.86 -0.4 -1.09 -0.53" />
    <Row of="LEU ASN" energies="2 2 1.54 0.84 -0.82 -1.07 -0.17" />
    <Row of="LEU ASP" energies="2 2 2 1.84 -0.6 -1.42 0.13" />
    <Row of="LEU CYS" energies="2 2 2 -0.44 -0.85 -0.85 0.25" />
    <Row of="LEU GLN" energies="2 2 2 -0.04 0.11 -1.27 -0.4" />
    <Row of="LEU GLU" energies="2 2 2 -0.34 -0.23 -0.98 -0.52" />
    <Row of="LEU GLY" energies="2 2 1.91 0.53 -1.44 -0.72 2" />
    <Row of="LEU HIS" energies="2 2 2 -0.48 -0.07 -1.17 -0.07" />
    <Row of="LEU ILE" energies="2 2 2 -0.27 -1.09 -0.91 2" />
    <Row of="LEU LEU" energies="2 1.2 2 -0.5 -0.88 -0.91 1.89" />
    <Row of="LEU LYS" energies="2 2 2 0.09 -0.14 -1.24 -0.4" />
    <Row of="LEU MET" energies="2 2 2 0.19 -0.9 -1.06 0.19" />
    <Row of="LEU PHE" energies="2 2 2 -0.53 -0.95 -0.59 0.24" />
    <Row of="LEU PRO" energies="2 2 1.69 0.59 -1.08 -1.02 0.59" />
    <Row of="LEU SER" energies="2 2 2 1.44 -1.04 -1.22 0.75" />
    <Row of="LEU THR" energies="2 2 2 0.69 -1.15 -1.1 1.25" />
    <Row of="LEU TRP" energies="2 2 2 0.41 -1.3 -0.69 0.41" />
    <Row of="LEU TYR" energies="2 2 2 0.49 -0.79 -1.04 -0.3" />
    <Row of="LEU VAL" energies="2 2 2 0.12 -1.37 -0.54 1.15" />
    <Row of="LYS ALA" energies="2 2 2 0.79 -0.71 -1.15 -0.3" />
    <Row of="LYS ARG" energies="2 2 1.27 2 -0.34 -0.52 -1.29" />
    <Row of="LYS ASN" energies="2 2 2 0.32 -0.52 -0.52 -1.06" />
    <Row of="LYS ASP" energies="2 2 2 1.49 -0.71 -1 -0.71" />
    <Row of="LYS CYS" energies="2 2 2 0.45 -0.93 -1.34 2" />
    <Row of="LYS GLN" energies="1.05 2 2 2 -0.05 -1.35 -0.56" />
    <Row of="LYS GLU" energies="2 2 2 1.27 -0.92 -0.92 -0.52" />
    <Row of="LYS GLY" energies="2 2 2 0.69 -1.1 -0.92 0" />
    <Row of="LYS HIS" energies="2 2 2 0.54 -0.56 -0.85 -0.85" />
    <Row of="LYS ILE" energies="2 2 2 0.88 -0.99 -0.94 -0.22" />
    <Row of="LYS LEU" energies="2 2 2 0.78 -0.79 -0.92 -0.6" />
    <Row of="LYS LYS" energies="2 2 2 0 -0.41 -1.04 -0.51" />
    <Row of="LYS MET" energies="2 2 2 2 -0.41 -1.39 -0.41" />
    <Row of="LYS PHE" energies="2 2 2 0.02 -0.68 -0.79 -0.54" />
    <Row of="LYS PRO" energies="2 2 0.83 0.13 -1.12 -0.56 0.13" />
    <Row of="LYS SER" energies="2 2 1.79 0.41 -0.85 -0.69 -0.61" />
    <Row of="LYS THR" energies="2 2 2 0.87 -0.57 -1.14 -0.38" />
    <Row of="LYS TRP" energies="2 2 2 0 -0.29 -0.98 -0.69" />
    <Row of="LYS TYR" energies="2 2 0.76 0.25 -0.09 -0.97 -0.7" />
    <Row of="LYS VAL" energies="2 2 2 0.68 -0.9 -0.95 -0.37" />
    <Row of="MET ALA" energies="2 2 2 2 -1.45 -0.76 0.5" />
    <Row of="MET ARG" energies="2 2 2 0.76 -0.34 -1.03 -0.85" />
    <Row of="MET ASN" energies="2 2 2 0.31 -0.39 -0.95 -0.79" />
    <Row of="MET ASP" energies="2 2 2 0.07 -1.03 -1.03 0.76" />
    <Row of="MET CYS" energies="2 2 2 2 0 -1.61 0" />
    <Row of="MET GLN" energies="0 2 2 0 0 -0.69 -0.69" />
    <Row of="MET GLU" energies="2 2 2 0.45 1.15 -1.42 -0.65" />
    <Row of="MET GLY" energies="2 2 2 0.94 -1.5 -0.76 2" />
    <Row of="MET HIS" energies="2 2 2 0.76 -1.03 -1.03 0.07" />
    <Row of="MET ILE" energies="2 0.76 2 2 -0.85 -1.44 2" />
    <Row of="MET LEU" energies="2 2 2 0.5 -1.11 -0.89 0.09" />
    <Row of="MET LYS" energies="2 2 2 2 -0.85 -1.13 -0.44" />
    <Row of="MET MET" energies="2 2 2 -1.03 -0.34 -0.34 -0.34" />
    <Row of="MET PHE" energies="2 2 2 2 -1.54 -0.85 2" />
    <Row of="MET PRO" energies="2 2 2 2 -0.69 -1.61 2" />
    <Row of="MET SER" energies="2 2 2 0.31 -0.95 -1.08 0.31" />
    <Row of="MET THR" energies="2 1.23 2 0.54 -0.85 -1.25 1.23" />
    <Row of="MET TRP" energies="2 2 2 0.13 -1.48 0.13 0.13" />
    <Row of="MET TYR" energies="2 2 2 -0.24 -0.65 -0.65 -0.65" />
    <Row of="MET VAL" energies="2 2 2 1.31 -1.09 -1.09 0.21" />
    <Row of="PHE ALA" energies="1.99 2 2 0.6 -1.11 -1.11 1.29" />
    <Row of="PHE ARG" energies="2 2 1.52 0.83 -0.56 -0.09 -1.25" />
    <Row of="PHE ASN" energies="2 2 2 1.64 -0.76 -0.93 -0.76" />
    <Row of="PHE ASP" energies="2 2 2 1.19 -0.89 -1.01 -0.42" />
    <Row of="PHE CYS" energies="2 2 0.76 -0.34 -0.85 -0.34 -0.34" />
    <Row of="PHE GLN" energies="2 2 2 0.76 2 -1.44 -0.85" />
    <Row of="PHE GLU" energies="2 2 2 1.61 -0.79 -0.88 -0.79" />
    <Row of="PHE GLY" energies="2 2 2 0.1 -1 -1 0.39" />
    <Row of="PHE HIS" energies="2 1.19 2 1.19 -0.76 -1.01 -0.42" />
    <Row of="PHE ILE" energies="2 2 2 -0.53 -0.87 -0.94 1.07" />
    <Row of="PHE LEU" energies="2 1.33 2 -0.17 -0.97 -0.61 -0.06" />
    <Row of="PHE LYS" energies="2 2 1.46 0.36 -0.34 -0.62 -1.03" />
    <Row of="PHE MET" energies="0.83 2 0.83 0.13 -0.78 -0.97 0.83" />
    <Row of="PHE PHE" energies="2 2 2 -0.59 -1 -0.46 0.1" />
    <Row of="PHE PRO" energies="2 2 2 -0.04 -0.95 -0.85 -0.04" />
    <Row of="PHE SER" energies="2 2 1.9 2 -0.8 -1.09 -0.49" />
    <Row of="PHE THR" energies="2 2 1.72 -0.23 -0.58 -0.77 -0.48" />
    <Row of="PHE TRP" energies="2 2 2 -0.74 0.36 -1.03 -0.34" />
    <Row of="PHE TYR" energies="2 2 2 0.54 -1.07 -1.07 0.54" />
    <Row of="PHE VAL" energies="2 2 2 -0.03 -1.05 -0.97 1.07" />
    <Row of="PRO ALA" energies="2 2 2 0.73 -0.98 -1.35 2" />
    <Row of="PRO ARG" energies="2 2 2 0.89 0.89 -1.06 -1.19" />
    <Row of="PRO ASN" energies="2 2 2 0.17 1.27 -1.62 0.17" />
    <Row of="PRO ASP" energies="2 2 2 0.25 -0.85 -1.36 2" />
    <Row of="PRO CYS" energies="2 2 2 2 -0.56 -1.66 2" />
    <Row of="PRO GLN" energies="2 2 2 -0.1 -0.39 -1.08 -0.39" />
    <Row of="PRO GLU" energies="2 2 2 2 -0.67 -1.44 0.17" />
    <Row of="PRO GLY" energies="2 2 1.58 1.58 -1.06 -1.31 2" />
    <Row of="PRO HIS" energies="2 2 2 0.36 -0.34 -1.03 -0.74" />
    <Row of="PRO ILE" energies="2 2 2 2 -0.99 -1.27 0.49" />
    <Row of="PRO LEU" energies="2 2 2 2 -1.21 -1.03 0.17" />
    <Row of="PRO LYS" energies="2 2 2 2 0.13 -1.25 -0.97" />
    <Row of="PRO MET" energies="2 2 0.54 2 -0.15 -1.66 2" />
    <Row of="PRO PHE" energies="2 2 2 1.42 -1.22 -0.66 -0.37" />
    <Row of="PRO PRO" energies="2 2 2 2 -0.85 -1.54 2" />
    <Row of="PRO SER" energies="2 2 2 0 -0.81 -1.25 1.39" />
    <Row of="PRO THR" energies="2 2 2 2 -0.78 -1.48 0.83" />
    <Row of="PRO TRP" energies="2 2 2 2 -0.97 -0.97 -0.56" />
    <Row of="PRO TYR" energies="2 2 2 1.15 -0.65 -0.8 -0.93" />
    <Row of="PRO VAL" energies="2 2 2 1.34 -1.03 -1.33 1.74" />
    <Row of="SER ALA" energies="2 1.19 1.19 1.19 -0.76 -1.34 1.88" />
    <Row of="SER ARG" energies="2 2 2 0.59 -0.71 -0.87 -0.71" />
    <Row of="SER ASN" energies="2 2 2 -0.07 -0.48 -1.17 -0.07" />
    <Row of="SER ASP" energies="2 2 2 0.58 -0.43 -1.4 0.17" />
    <Row of="SER CYS" energies="2 2 2 0.83 -0.97 -0.97 -0.27" />
    <Row of="SER GLN" energies="2 2 2 0.25 -0.95 -0.95 -0.04" />
    <Row of="SER GLU" energies="2 2 2 1.19 -0.42 -1.3 -0.42" />
    <Row of="SER GLY" energies="2 2 2 1.23 -1.12 -1.29 2" />
    <Row of="SER HIS" energies="2 2 2 -0.38 -0.85 -0.38 -0.56" />
    <Row of="SER ILE" energies="2 2 1.33 0.93 -1.19 -1.11 2" />
    <Row of="SER LEU" energies="2 2 2 1.1 -1.24 -0.98 0.81" />
    <Row of="SER LYS" energies="2 2 2 -0.34 -0.49 -0.85 -0.49" />
    <Row of="SER MET" energies="2 2 2 0.94 -1.25 -0.85 0.25" />
    <Row of="SER PHE" energies="2 2 2 -0.43 -1.12 -0.18 -0.18" />
    <Row of="SER PRO" energies="2 2 2 2 -1.18 -1.32 2" />
    <Row of="SER SER" energies="2 2 2 1.05 -0.62 -1.54 2" />
    <Row of="SER THR" energies="2 2 2 1.49 -0.91 -1.43 2" />
    <Row of="SER TRP" energies="2 2 0.89 -0.21 -0.72 -0.5 -0.5" />
    <Row of="SER TYR" energies="2 2 1.77 -0.02 -0.72 -0.94 -0.18" />
    <Row of="SER VAL" energies="2 2 2 0.23 -1.08 -1.11 2" />
    <Row of="THR ALA" energies="2 2 2 0.49 -1.3 -0.95 2" />
    <Row of="THR ARG" energies="2 2 1.77 -0.31 -0.43 -0.8 -0.53" />
    <Row of="THR ASN" energies="2 2 1.84 2 -0.36 -1.6 0.74" />
    <Row of="THR ASP" energies="2 2 2 1.02 -0.52 -1.47 0.73" />
    <Row of="THR CYS" energies="2 2 2 0.31 -1.49 -0.61 2" />
    <Row of="THR GLN" energies="2 2 1.79 0.69 -0.41 -1.34 0" />
    <Row of="THR GLU" energies="2 2 2 0.23 -1.02 -1.11 0.93" />
    <Row of="THR GLY" energies="2 2 1.52 0.83 -1.37 -0.88 2" />
    <Row of="THR HIS" energies="2 2 2 -0.56 -0.56 -0.9 -0.05" />
    <Row of="THR ILE" energies="2 2 2 0.43 -1.36 -0.79 1.82" />
    <Row of="THR LEU" energies="2 2 2 0.51 -1.25 -0.8 0.38" />
    <Row of="THR LYS" energies="2 2 2 0.29 -0.99 -0.87 -0.18" />
    <Row of="THR MET" energies="2 2 2 0.83 -1.12 -1.12 0.83" />
    <Row of="THR PHE" energies="2 2 2 0 -1.1 -0.75 0.29" />
    <Row of="THR PRO" energies="2 2 2 0.73 -0.98 -1.35 2" />
    <Row of="THR SER" energies="2 2 2 0.68 -1.18 -1.18 2" />
    <Row of="THR THR" energies="2 2 1.85 0.93 -0.89 -1.39 2" />
    <Row of="THR TRP" energies="2 2 2 2 -1 -1.25 0.25" />
    <Row of="THR TYR" energies="2 2 2 0.69 -1.1 -1.1 0.69" />
    <Row of="THR VAL" energies="2 2 2 0.41 -1.38 -0.75 2" />
    <Row of="TRP ALA" energies="2 0.62 2 2 -0.48 -1.58 2" />
    <Row of="TRP ARG" energies="2 2 2 2 -0.56 -0.97 -0.97" />
    <Row of="TRP ASN" energies="2 2 2 2 -0.99 -1.17 -0.07" />
    <Row of="TRP ASP" energies="2 2 2 1.42 -0.78 -1.14 -0.37" />
    <Row of="TRP CYS" energies="2 2 2 2 -1.44 -1.03 2" />
    <Row of="TRP GLN" energies="2 2 2 2 2 -1.54 -0.85" />
    <Row of="TRP GLU" energies="2 2 0.69 2 0.69 -0.41 -1.5" />
    <Row of="TRP GLY" energies="2 2 2 0.13 -1.37 -0.56 0.83" />
    <Row of="TRP HIS" energies="2 2 2 -0.85 2 -0.85 -0.85" />
    <Row of="TRP ILE" energies="2 2 2 -0.21 -0.5 -1.19 0.19" />
    <Row of="TRP LEU" energies="2 2 2 2 -0.69 -1.39 0" />
    <Row of="TRP LYS" energies="2 2 2 2 0.36 -1.03 -1.25" />
    <Row of="TRP MET" energies="2 2 2 2 -1.95 2 2" />
    <Row of="TRP PHE" energies="2 2 2 0 0 -1.39 0" />
    <Row of="TRP PRO" energies="2 2 0.36 2 -1.03 -1.03 0.36" />
    <Row of="TRP SER" energies="2 2 2 2 -0.95 -1.2 -0.1" />
    <Row of="TRP THR" energies="2 2 2 -0.77 -0.48 -0.99 0.62" />
    <Row of="TRP TRP" energies="2 2 2 -1.25 2 -0.56 -0.56" />
    <Row of="TRP TYR" energies="2 2 2 -0.34 2 -1.44 -0.34" />
    <Row of="TRP VAL" energies="2 2 2 -0.39 -0.61 -1.08 0.31" />
    <Row of="TYR ALA" energies="2 2 1.69 -0.1 -0.61 -0.87 -0.39" />
    <Row of="TYR ARG" energies="2 2 2 1.15 -0.24 -0.24 -1.42" />
    <Row of="TYR ASN" energies="2 2 2 0.69 -0.69 -0.56 -1.01" />
    <Row of="TYR ASP" energies="2 2 2 0.28 -0.13 -0.28 -1.33" />
    <Row of="TYR CYS" energies="2 2 2 0.19 0.89 -0.5 -1.42" />
    <Row of="TYR GLN" energies="2 2 0.41 0.41 0.41 -0.51 -1.2" />
    <Row of="TYR GLU" energies="2 2 2 0.66 0.66 0.25 -1.65" />
    <Row of="TYR GLY" energies="2 2 2 0.96 -0.58 -1.2 -0.42" />
    <Row of="TYR HIS" energies="2 2 2 0.69 0.69 -1.25 -0.92" />
    <Row of="TYR ILE" energies="2 1.97 0.87 -0.11 -0.34 -0.67 -0.67" />
    <Row of="TYR LEU" energies="1.93 2 1.93 0.54 -0.38 -0.97 -0.71" />
    <Row of="TYR LYS" energies="2 2 2 2 0.29 -1.18 -1.1" />
    <Row of="TYR MET" energies="2 2 2 2 -0.85 -1.13 -0.44" />
    <Row of="TYR PHE" energies="2 2 1.79 -0.29 -0.15 -0.98 -0.51" />
    <Row of="TYR PRO" energies="2 2 2 0.36 -0.74 -0.9 -0.56" />
    <Row of="TYR SER" energies="2 2 2 1.82 -0.67 -0.96 -0.82" />
    <Row of="TYR THR" energies="2 2 2 0.5 -0.52 -1.06 -0.6" />
    <Row of="TYR TRP" energies="2 2 2 -0.15 -0.56 -0.56 -0.85" />
    <Row of="TYR TYR" energies="2 2 2 -0.09 -0.88 -0.78 -0.27" />
    <Row of="TYR VAL" energies="2 2 2 1.55 -0.4 -1.12 -0.65" />
    <Row of="VAL ALA" energies="2 2 2 0.03 -1.32 -0.79 2" />
    <Row of="VAL ARG" energies="2 2 2 0.12 -0.42 -0.98 -0.65" />
    <Row of="VAL ASN" energies="2 2 2 0.6 -0.79 -1.35 0.93" />
    <Row of="VAL ASP" energies="2 2 2 0.72 -0.76 -1.34 0.85" />
    <Row of="VAL CYS" energies="2 1.58 2 0.19 -1.19 -0.72 0.48" />
    <Row of="VAL GLN" energies="2 2 2 1.42 -0.66 -1.29 -0.19" />
    <Row of="VAL GLU" energies="2 2 2 0.49 -0.9 -1.15 0.24" />
    <Row of="VAL GLY" energies="2 2 2 0.86 -1.53 -0.64 2" />
    <Row of="VAL HIS" energies="2 2 1.74 -0.2 -0.9 -1.03 1.05" />
    <Row of="VAL ILE" energies="2 2 2 -0.04 -1.36 -0.64 2" />
    <Row of="VAL LEU" energies="2 2 2 -0.07 -1.31 -0.6 1.38" />
    <Row of="VAL LYS" energies="2 2 2 0.56 -0.67 -1.16 -0.26" />
    <Row of="VAL MET" energies="2 2 2 0.04 -1.35 -0.66 1.42" />
    <Row of="VAL PHE" energies="2 2 2 -0.42 -1.11 -0.66 0.68" />
    <Row of="VAL PRO" energies="2 2 2 0.94 -1.48 -0.79 2" />
    <Row of="VAL SER" energies="2 2 2 0.22 -0.88 -1.27 1.76" />
    <Row of="VAL THR" energies="2 2 2 0.16 -1.21 -1.01 2" />
    <Row of="VAL TRP" energies="2 2 2 -0.56 -0.56 -0.9 -0.05" />
    <Row of="VAL TYR" energies="2 2 2 -0.34 -0.54 -0.95 -0.26" />
    <Row of="VAL VAL" energies="2 2 2 0.06 -1.34 -0.78 2" />
  </Strand4>
</LatticeTables>
