<LatticeTables origin="ours: derived from 512 chains with 110868 residues. The Richardson Lab's Top500 and Top100 lists (Lovell et al. 2003; Word et al. 1999; CC BY 4.0), without homologues of protein G">
  <ShortRange1>
    <Row of="ALA ALA" energies="-0.11 -1.36 2 2 2" />
    <Row of="ALA ARG" energies="1.9 1.52 -0.69 -0.75 0.64" />
    <Row of="ALA ASN" energies="0.23 -1.04 -0.31 2 2" />
    <Row of="ALA ASP" energies="1.61 -1.21 -0.37 2 2" />
    <Row of="ALA CYS" energies="1 -1.53 2 2 2" />
    <Row of="ALA GLN" energies="1.55 -0.21 -1.17 1.12 2" />
    <Row of="ALA GLU" energies="1.41 -0.09 -1.14 0.64 2" />
    <Row of="ALA GLY" energies="-1.61 2 2 2 2" />
    <Row of="ALA HIS" energies="0.33 -0.53 0.09 -0.51 2" />
    <Row of="ALA ILE" energies="2 -1.46 0.38 2 2" />
    <Row of="ALA LEU" energies="2 -1.2 -0.51 2 2" />
    <Row of="ALA LYS" energies="2 0.11 -0.93 -0.39 2" />
    <Row of="ALA MET" energies="1.8 -0.49 -1.12 1.96 2" />
    <Row of="ALA PHE" energies="0.87 -0.35 -0.2 -0.66 2" />
    <Row of="ALA PRO" energies="-1.54 1.06 2 2 2" />
    <Row of="ALA SER" energies="1.24 -1.55 2 2 2" />
    <Row of="ALA THR" energies="1.31 -1.55 2 2 2" />
    <Row of="ALA TRP" energies="2 0.52 -0.31 -0.67 0.02" />
    <Row of="ALA TYR" energies="1.17 -0.19 -0.12 -0.77 1.55" />
    <Row of="ALA VAL" energies="2 -1.6 2 2 2" />
    <Row of="ARG ALA" energies="2 1.46 -0.31 -0.93 0.17" />
    <Row of="ARG ARG" energies="2 1.2 1.2 0.4 -1.3" />
    <Row of="ARG ASN" energies="1.19 0.57 0.11 -0.42 -0.54" />
    <Row of="ARG ASP" energies="0.49 1.16 -0.02 -0.38 -0.46" />
    <Row of="ARG CYS" energies="1.48 1.19 0.5 -0.82 -0.46" />
    <Row of="ARG GLN" energies="2 1.11 0.63 -0.33 -0.98" />
    <Row of="ARG GLU" energies="1.7 0.89 0.38 -0.13 -0.95" />
    <Row of="ARG GLY" energies="2 0.87 -0.56 -0.91 1.24" />
    <Row of="ARG HIS" energies="0.6 0.52 0.6 -0.17 -0.75" />
    <Row of="ARG ILE" energies="2 1.35 1.19 -0.6 -0.96" />
    <Row of="ARG LEU" energies="2 1.35 0.81 -0.34 -1.02" />
    <Row of="ARG LYS" energies="2 1.21 1.21 0.01 -1.21" />
    <Row of="ARG MET" energies="2 0.97 1.66 -0.32 -1.11" />
    <Row of="ARG PHE" energies="1.13 0.83 0.83 0.63 -1.19" />
    <Row of="ARG PRO" energies="2 0.83 -0.8 -0.71 1.32" />
    <Row of="ARG SER" energies="2 1.37 0.11 -0.83 -0.39" />
    <Row of="ARG THR" energies="2 1.23 0.36 -0.82 -0.51" />
    <Row of="ARG TRP" energies="1.28 1.28 0.47 0.47 -1.16" />
    <Row of="ARG TYR" energies="0.58 0.5 0.87 0.93 -1.11" />
    <Row of="ARG VAL" energies="2 1.68 0.54 -0.81 -0.69" />
    <Row of="ASN ALA" energies="2 -0.58 -1.15 2 2" />
    <Row of="ASN ARG" energies="2 2 0.45 -0.57 -0.87" />
    <Row of="ASN ASN" energies="2 0.07 -0.96 -0.22 2" />
    <Row of="ASN ASP" energies="2 0.35 -0.95 -0.33 1.67" />
    <Row of="ASN CYS" energies="2 -0.3 -1.15 0.93 2" />
    <Row of="ASN GLN" energies="1.79 0.69 -0.42 -0.85 0.75" />
    <Row of="ASN GLU" energies="1.69 0.67 -0.44 -0.73 0.4" />
    <Row of="ASN GLY" energies="0.31 -0.87 -0.63 2 2" />
    <Row of="ASN HIS" energies="1.15 -0.09 -0.13 -0.46 0.15" />
    <Row of="ASN ILE" energies="2 0.74 -0.93 -0.68 2" />
    <Row of="ASN LEU" energies="2 1.6 -0.83 -0.86 2" />
    <Row of="ASN LYS" energies="2 0.57 0.06 -0.88 -0.02" />
    <Row of="ASN MET" energies="2 1.01 -0.54 -0.83 0.56" />
    <Row of="ASN PHE" energies="2 0.99 -0.37 -0.52 -0.37" />
    <Row of="ASN PRO" energies="0.07 -1.19 0.23 2 2" />
    <Row of="ASN SER" energies="1.82 -0.6 -0.98 1.07 2" />
    <Row of="ASN THR" energies="2 -0.1 -1.17 0.49 2" />
    <Row of="ASN TRP" energies="2 1.2 0.51 -0.37 -0.97" />
    <Row of="ASN TYR" energies="2 0.55 0.22 -0.52 -0.62" />
    <Row of="ASN VAL" energies="2 0.28 -1.16 -0.03 2" />
    <Row of="ASP ALA" energies="1.62 -0.57 -1.11 2 2" />
    <Row of="ASP ARG" energies="1.21 1.04 0.27 -0.46 -0.7" />
    <Row of="ASP ASN" energies="1.73 -0.14 -0.96 -0.03 2" />
    <Row of="ASP ASP" energies="2 -0.14 -0.98 -0.08 2" />
    <Row of="ASP CYS" energies="1.65 -0.18 -1.08 0.4 2" />
    <Row of="ASP GLN" energies="1.63 0.02 -0.55 -0.57 1.14" />
    <Row of="ASP GLU" energies="2 -0.04 -0.27 -0.64 0.4" />
    <Row of="ASP GLY" energies="-0.02 -1.03 -0.16 2 2" />
    <Row of="ASP HIS" energies="0.95 0.2 -0.47 -0.35 0.25" />
    <Row of="ASP ILE" energies="2 0.34 -0.98 -0.46 2" />
    <Row of="ASP LEU" energies="2 0.92 -0.92 -0.65 2" />
    <Row of="ASP LYS" energies="1.18 0.45 -0.31 -0.66 0.28" />
    <Row of="ASP MET" energies="2 1.12 -0.78 -0.81 1.81" />
    <Row of="ASP PHE" energies="2 0.39 -0.01 -0.55 -0.44" />
    <Row of="ASP PRO" energies="-0.45 -1.17 1.57 2 2" />
    <Row of="ASP SER" energies="1.35 -0.56 -1.05 2 2" />
    <Row of="ASP THR" energies="1.78 -0.23 -1.16 1.01 2" />
    <Row of="ASP TRP" energies="2 1.72 -0.15 -0.22 -0.88" />
    <Row of="ASP TYR" energies="2 0.48 0.05 -0.36 -0.67" />
    <Row of="ASP VAL" energies="2 0.2 -1.17 0.08 2" />
    <Row of="CYS ALA" energies="1.06 -1.53 2 2 2" />
    <Row of="CYS ARG" energies="2 1.22 0.06 -0.93 -0.21" />
    <Row of="CYS ASN" energies="1.48 -0.56 -0.89 0.5 2" />
    <Row of="CYS ASP" energies="2 -0.43 -0.96 0.16 2" />
    <Row of="CYS CYS" energies="0.9 -1.04 -0.56 2 2" />
    <Row of="CYS GLN" energies="1.27 0.86 -1.01 -0.44 2" />
    <Row of="CYS GLU" energies="2 0.47 -0.94 -0.6 2" />
    <Row of="CYS GLY" energies="-0.62 -1.14 2 2 2" />
    <Row of="CYS HIS" energies="2 -0.9 -0.42 0.06 2" />
    <Row of="CYS ILE" energies="2 -0.24 -1.32 2 2" />
    <Row of="CYS LEU" energies="2 -0.33 -1.01 0.14 2" />
    <Row of="CYS LYS" energies="2 1.25 -0.51 -0.95 0.78" />
    <Row of="CYS MET" energies="2 1.65 -1.4 0.26 2" />
    <Row of="CYS PHE" energies="1.74 0.24 -1.06 1.05 0.24" />
    <Row of="CYS PRO" energies="-0.6 -1.15 2 2 2" />
    <Row of="CYS SER" energies="2 -1.23 -0.4 2 2" />
    <Row of="CYS THR" energies="2 -1.07 -0.73 2 2" />
    <Row of="CYS TRP" energies="2 2 0.69 -0.81 -0.81" />
    <Row of="CYS TYR" energies="2 0.93 -0.46 -0.54 -0.22" />
    <Row of="CYS VAL" energies="2 -0.87 -0.94 2 2" />
    <Row of="GLN ALA" energies="2 0.5 -1.35 0.77 2" />
    <Row of="GLN ARG" energies="2 1.23 1.32 -0.45 -1.06" />
    <Row of="GLN ASN" energies="1.56 0.6 -0.67 -0.61 0.81" />
    <Row of="GLN ASP" energies="1.97 0.43 -0.6 -0.6 0.54" />
    <Row of="GLN CYS" energies="2 0.47 -1.02 -0.42 2" />
    <Row of="GLN GLN" energies="2 1.06 -0.14 -0.79 -0.21" />
    <Row of="GLN GLU" energies="2 0.7 0.14 -0.8 -0.31" />
    <Row of="GLN GLY" energies="1.62 -0.44 -1.18 2 2" />
    <Row of="GLN HIS" energies="0.49 0.6 -0.29 -0.34 -0.09" />
    <Row of="GLN ILE" energies="2 2 -0.26 -1.26 2" />
    <Row of="GLN LEU" energies="2 1.12 -0.1 -1 0.2" />
    <Row of="GLN LYS" energies="2 1.71 0.33 -0.68 -0.74" />
    <Row of="GLN MET" energies="2 1.45 -0.06 -0.9 -0.21" />
    <Row of="GLN PHE" energies="0.9 0.9 0.69 -0.43 -0.77" />
    <Row of="GLN PRO" energies="1.51 -1.02 -0.55 1.29 2" />
    <Row of="GLN SER" energies="2 0.4 -1.01 -0.41 2" />
    <Row of="GLN THR" energies="2 0.76 -0.81 -0.82 2" />
    <Row of="GLN TRP" energies="1.03 1.25 0.85 0.34 -1.17" />
    <Row of="GLN TYR" energies="0.69 0.69 0.42 -0.06 -0.82" />
    <Row of="GLN VAL" energies="2 1.45 -0.8 -0.92 2" />
    <Row of="GLU ALA" energies="2 0.3 -1.36 1.2 2" />
    <Row of="GLU ARG" energies="2 1.16 0.57 -0.38 -0.97" />
    <Row of="GLU ASN" energies="1.43 -0.06 -0.57 -0.41 0.85" />
    <Row of="GLU ASP" energies="2 0.04 -0.61 -0.47 0.76" />
    <Row of="GLU CYS" energies="2 1.39 -1.15 -0.47 2" />
    <Row of="GLU GLN" energies="2 0.7 -0.22 -0.76 -0.05" />
    <Row of="GLU GLU" energies="2 0.62 -0.23 -0.65 -0.22" />
    <Row of="GLU GLY" energies="1.13 -0.56 -1.07 2 2" />
    <Row of="GLU HIS" energies="0.62 -0.04 -0.04 -0.24 -0.11" />
    <Row of="GLU ILE" energies="2 1.75 -0.58 -1.05 1.75" />
    <Row of="GLU LEU" energies="2 0.97 -0.43 -0.83 0.27" />
    <Row of="GLU LYS" energies="1.93 0.83 0.06 -0.44 -0.66" />
    <Row of="GLU MET" energies="2 1.91 -0.07 -0.87 -0.29" />
    <Row of="GLU PHE" energies="1.68 0.94 0.76 -0.18 -1.02" />
    <Row of="GLU PRO" energies="0.84 -0.76 -0.71 0.94 2" />
    <Row of="GLU SER" energies="1.95 0.51 -1.07 -0.27 2" />
    <Row of="GLU THR" energies="2 0.69 -0.94 -0.64 2" />
    <Row of="GLU TRP" energies="1.01 1.01 1.7 0.2 -1.19" />
    <Row of="GLU TYR" energies="0.87 0.68 0.68 0.05 -0.96" />
    <Row of="GLU VAL" energies="2 1.19 -0.82 -0.87 2" />
    <Row of="GLY ALA" energies="-1.61 2 2 2 2" />
    <Row of="GLY ARG" energies="2 0.61 -1.01 -0.45 2" />
    <Row of="GLY ASN" energies="0.18 -1.19 0.12 2 2" />
    <Row of="GLY ASP" energies="0.9 -1.28 0 2 2" />
    <Row of="GLY CYS" energies="-0.92 -0.92 2 2 2" />
    <Row of="GLY GLN" energies="1.12 -0.83 -0.87 2 2" />
    <Row of="GLY GLU" energies="2 -0.82 -0.95 2 2" />
    <Row of="GLY GLY" energies="-1.61 2 2 2 2" />
    <Row of="GLY HIS" energies="0.57 -0.95 -0.59 2 2" />
    <Row of="GLY ILE" energies="2 -1.6 2 2 2" />
    <Row of="GLY LEU" energies="2 -1.32 -0.19 2 2" />
    <Row of="GLY LYS" energies="2 -0.69 -0.87 0.65 2" />
    <Row of="GLY MET" energies="2 -1.17 -0.51 2 2" />
    <Row of="GLY PHE" energies="0.99 -0.88 0.37 -0.42 2" />
    <Row of="GLY PRO" energies="-1.61 2 2 2 2" />
    <Row of="GLY SER" energies="-1.01 -0.82 2 2 2" />
    <Row of="GLY THR" energies="-0.38 -1.26 2 2 2" />
    <Row of="GLY TRP" energies="1.81 0.25 -0.66 -0.76 2" />
    <Row of="GLY TYR" energies="1.55 -0.83 0.02 -0.42 2" />
    <Row of="GLY VAL" energies="0.38 -1.46 2 2 2" />
    <Row of="HIS ALA" energies="1.44 -0.25 -0.05 -0.88 2" />
    <Row of="HIS ARG" energies="1.27 1.27 0.98 -0.27 -1.01" />
    <Row of="HIS ASN" energies="1.06 0.12 -0.36 -0.58 0.61" />
    <Row of="HIS ASP" energies="0.82 0.13 -0.25 -0.47 0.22" />
    <Row of="HIS CYS" energies="1.72 -0.15 -0.22 -0.8 1.72" />
    <Row of="HIS GLN" energies="1.47 0.66 0.78 -0.51 -0.75" />
    <Row of="HIS GLU" energies="1.79 0.18 0.18 -0.51 -0.41" />
    <Row of="HIS GLY" energies="0.65 -0.25 -1.15 2 2" />
    <Row of="HIS HIS" energies="1.09 1.09 -0.01 -0.48 -0.52" />
    <Row of="HIS ILE" energies="2 1.04 -0.47 -0.88 0.5" />
    <Row of="HIS LEU" energies="1.25 1.18 -0.12 -0.57 -0.42" />
    <Row of="HIS LYS" energies="2 0.56 0.65 -0.36 -0.87" />
    <Row of="HIS MET" energies="2 1.63 0.24 -0.62 -0.72" />
    <Row of="HIS PHE" energies="2 0.64 0.19 -0.48 -0.65" />
    <Row of="HIS PRO" energies="-0.67 0.51 -0.74 1.06 2" />
    <Row of="HIS SER" energies="1.05 0.27 -0.08 -1.01 2" />
    <Row of="HIS THR" energies="1.5 0.31 -0.38 -0.92 2" />
    <Row of="HIS TRP" energies="2 0.77 0.77 0.07 -1.14" />
    <Row of="HIS TYR" energies="1.44 0.41 1.1 -0.21 -0.93" />
    <Row of="HIS VAL" energies="2 0.52 -0.67 -0.86 2" />
    <Row of="ILE ALA" energies="2 -1 -0.83 2 2" />
    <Row of="ILE ARG" energies="2 1.53 0.71 -0.75 -0.78" />
    <Row of="ILE ASN" energies="2 0.01 -0.9 -0.39 2" />
    <Row of="ILE ASP" energies="2 0.31 -0.91 -0.57 2" />
    <Row of="ILE CYS" energies="2 -0.32 -1.27 2 2" />
    <Row of="ILE GLN" energies="2 1.33 -0.45 -1.01 0.86" />
    <Row of="ILE GLU" energies="2 1.01 -0.31 -0.98 0.5" />
    <Row of="ILE GLY" energies="1.86 -1.58 2 2 2" />
    <Row of="ILE HIS" energies="2 0.56 -0.27 -0.4 -0.47" />
    <Row of="ILE ILE" energies="2 1.9 -1.37 0.09 2" />
    <Row of="ILE LEU" energies="2 0.6 -0.96 -0.6 2" />
    <Row of="ILE LYS" energies="2 2 -0.06 -0.86 -0.39" />
    <Row of="ILE MET" energies="2 1.09 -0.73 -0.94 2" />
    <Row of="ILE PHE" energies="2 -0.08 -0.08 -0.52 -0.12" />
    <Row of="ILE PRO" energies="2 -1.51 0.86 2 2" />
    <Row of="ILE SER" energies="2 -0.24 -1.32 2 2" />
    <Row of="ILE THR" energies="2 0.42 -1.47 2 2" />
    <Row of="ILE TRP" energies="2 0.28 0.74 0.04 -1.03" />
    <Row of="ILE TYR" energies="1.75 0.9 0.24 -0.79 -0.35" />
    <Row of="ILE VAL" energies="2 1.06 -1.52 2 2" />
    <Row of="LEU ALA" energies="2 -0.52 -1.2 2 2" />
    <Row of="LEU ARG" energies="2 2 1.06 -0.45 -1.07" />
    <Row of="LEU ASN" energies="2 0.63 -0.89 -0.62 2" />
    <Row of="LEU ASP" energies="2 1.08 -0.82 -0.81 2" />
    <Row of="LEU CYS" energies="2 -0.1 -1.17 0.4 2" />
    <Row of="LEU GLN" energies="2 1.51 0.12 -1.09 0.09" />
    <Row of="LEU GLU" energies="2 1.19 -0.01 -1.02 0.12" />
    <Row of="LEU GLY" energies="2 -0.89 -0.89 2 2" />
    <Row of="LEU HIS" energies="1.8 0.66 -0.1 -0.58 -0.35" />
    <Row of="LEU ILE" energies="2 1.57 -1.05 -0.66 2" />
    <Row of="LEU LEU" energies="2 0.61 -0.83 -0.71 2" />
    <Row of="LEU LYS" energies="2 2 0.49 -0.94 -0.57" />
    <Row of="LEU MET" energies="2 0.88 -0.44 -0.99 1.17" />
    <Row of="LEU PHE" energies="1.9 0.03 0.24 -0.61 -0.24" />
    <Row of="LEU PRO" energies="2 -1.41 0.2 2 2" />
    <Row of="LEU SER" energies="2 0.58 -1.37 0.7 2" />
    <Row of="LEU THR" energies="2 1.09 -1.36 0.26 2" />
    <Row of="LEU TRP" energies="2 1.2 0.69 -0.3 -1.01" />
    <Row of="LEU TYR" energies="1.56 0.47 0.67 -0.54 -0.66" />
    <Row of="LEU VAL" energies="2 1.03 -1.27 -0.06 2" />
    <Row of="LYS ALA" energies="2 0.4 -0.81 -0.71 2" />
    <Row of="LYS ARG" energies="2 1.41 0.88 0.1 -1.22" />
    <Row of="LYS ASN" energies="0.84 0.17 -0.27 -0.38 0.05" />
    <Row of="LYS ASP" energies="0.75 0.22 -0.14 -0.54 0.14" />
    <Row of="LYS CYS" energies="2 1.27 -0.64 -0.87 0.86" />
    <Row of="LYS GLN" energies="2 0.8 0.17 -0.63 -0.54" />
    <Row of="LYS GLU" energies="1.42 0.43 0.23 -0.52 -0.49" />
    <Row of="LYS GLY" energies="2 -0.4 -1.05 0.64 2" />
    <Row of="LYS HIS" energies="0.26 0.11 0.11 -0.14 -0.25" />
    <Row of="LYS ILE" energies="2 1.73 0.15 -1.09 0.01" />
    <Row of="LYS LEU" energies="2 1.27 0.39 -0.92 -0.41" />
    <Row of="LYS LYS" energies="2 1.67 0.57 -0.46 -0.97" />
    <Row of="LYS MET" energies="2 2 0.62 -0.75 -0.79" />
    <Row of="LYS PHE" energies="1.23 0.8 1.1 -0.34 -0.92" />
    <Row of="LYS PRO" energies="2 -0.48 -1.08 0.96 2" />
    <Row of="LYS SER" energies="2 0.85 -0.7 -0.86 1.83" />
    <Row of="LYS THR" energies="2 0.69 -0.58 -0.93 1.65" />
    <Row of="LYS TRP" energies="1.69 2 0.99 0.48 -1.31" />
    <Row of="LYS TYR" energies="-0.25 0.7 0.85 0.24 -0.7" />
    <Row of="LYS VAL" energies="2 1.82 -0.27 -1.13 0.84" />
    <Row of="MET ALA" energies="2 0.11 -1.37 2 2" />
    <Row of="MET ARG" energies="2 2 1.29 -0.32 -1.19" />
    <Row of="MET ASN" energies="2 1.96 -0.77 -0.79 0.87" />
    <Row of="MET ASP" energies="2 1.4 -0.76 -0.76 0.8" />
    <Row of="MET CYS" energies="2 0.15 -1.13 -0.03 2" />
    <Row of="MET GLN" energies="2 2 0.04 -1 -0.24" />
    <Row of="MET GLU" energies="2 1.63 0.02 -0.88 -0.28" />
    <Row of="MET GLY" energies="1.31 -0.62 -1.05 2 2" />
    <Row of="MET HIS" energies="2 0.57 0.03 -0.62 -0.48" />
    <Row of="MET ILE" energies="2 0.64 -0.65 -0.94 2" />
    <Row of="MET LEU" energies="2 0.41 -0.54 -0.81 1.1" />
    <Row of="MET LYS" energies="2 2 0.84 -0.76 -0.84" />
    <Row of="MET MET" energies="2 1.03 -0.42 -0.92 0.47" />
    <Row of="MET PHE" energies="1.19 0.02 0.6 -0.34 -0.57" />
    <Row of="MET PRO" energies="1.99 -1.29 -0.2 2 2" />
    <Row of="MET SER" energies="2 0.65 -1.32 0.38 2" />
    <Row of="MET THR" energies="2 0.81 -1.16 -0.32 2" />
    <Row of="MET TRP" energies="0.74 1.44 1.44 -0.17 -1.05" />
    <Row of="MET TYR" energies="0.43 1.24 0.43 -0.59 -0.47" />
    <Row of="MET VAL" energies="2 0.77 -0.94 -0.66 2" />
    <Row of="PHE ALA" energies="2 -0.28 -0.03 -0.95 2" />
    <Row of="PHE ARG" energies="2 2 1.48 0.18 -1.33" />
    <Row of="PHE ASN" energies="2 0.49 -0.08 -0.53 -0.42" />
    <Row of="PHE ASP" energies="2 1.17 -0.08 -0.58 -0.55" />
    <Row of="PHE CYS" energies="0.79 0.1 0.02 -0.6 0.18" />
    <Row of="PHE GLN" energies="2 1.79 0.84 -0.26 -1.1" />
    <Row of="PHE GLU" energies="2 0.65 0.49 -0.19 -0.96" />
    <Row of="PHE GLY" energies="1.04 -0.1 -0.36 -0.75 2" />
    <Row of="PHE HIS" energies="2 0.16 0.6 -0.41 -0.69" />
    <Row of="PHE ILE" energies="2 1.33 -0.45 -0.47 -0.44" />
    <Row of="PHE LEU" energies="2 0.19 -0.15 -0.21 -0.51" />
    <Row of="PHE LYS" energies="2 1.99 0.94 0.13 -1.26" />
    <Row of="PHE MET" energies="2 0.05 0.6 -0.18 -0.79" />
    <Row of="PHE PHE" energies="2 -0.33 0.6 -0.44 -0.39" />
    <Row of="PHE PRO" energies="0.42 0.57 -0.77 -0.48 2" />
    <Row of="PHE SER" energies="2 0.42 -0.22 -0.93 0.72" />
    <Row of="PHE THR" energies="2 0.74 -0.48 -0.73 0.22" />
    <Row of="PHE TRP" energies="1.67 -0.04 1.26 0.16 -0.97" />
    <Row of="PHE TYR" energies="2 0.08 1.06 -0.01 -0.99" />
    <Row of="PHE VAL" energies="2 1.23 -0.6 -0.7 0.13" />
    <Row of="PRO ALA" energies="2 -1.4 0.15 2 2" />
    <Row of="PRO ARG" energies="2 1.01 -0.34 -0.44 -0.44" />
    <Row of="PRO ASN" energies="1.05 -0.79 -0.48 0.19 2" />
    <Row of="PRO ASP" energies="1.49 -0.9 -0.58 0.64 2" />
    <Row of="PRO CYS" energies="2 -0.79 -0.98 2 2" />
    <Row of="PRO GLN" energies="0.95 -0.09 -0.47 -0.56 1.77" />
    <Row of="PRO GLU" energies="0.47 -0.43 -0.08 -0.5 2" />
    <Row of="PRO GLY" energies="0.59 -1.49 2 2 2" />
    <Row of="PRO HIS" energies="0.51 -0.29 -0.35 -0.15 0.75" />
    <Row of="PRO ILE" energies="2 -0.12 -1.27 1.2 2" />
    <Row of="PRO LEU" energies="2 -0.21 -0.9 -0.25 2" />
    <Row of="PRO LYS" energies="2 0.63 -0.51 -0.73 0.47" />
    <Row of="PRO MET" energies="2 0.44 -0.94 -0.55 2" />
    <Row of="PRO PHE" energies="0.44 -0.09 0.01 -0.18 -0.07" />
    <Row of="PRO PRO" energies="2 -1.58 2 2 2" />
    <Row of="PRO SER" energies="2 -1 -0.81 2 2" />
    <Row of="PRO THR" energies="2 -0.62 -1.13 2 2" />
    <Row of="PRO TRP" energies="0.88 -0.17 0.03 -0.11 -0.28" />
    <Row of="PRO TYR" energies="0.74 -0.08 0.02 -0.03 -0.36" />
    <Row of="PRO VAL" energies="2 -0.04 -1.38 2 2" />
    <Row of="SER ALA" energies="0.26 -1.44 2 2 2" />
    <Row of="SER ARG" energies="2 0.52 -0.52 -0.69 0.46" />
    <Row of="SER ASN" energies="0.55 -0.98 -0.52 2 2" />
    <Row of="SER ASP" energies="1.28 -1.08 -0.52 2 2" />
    <Row of="SER CYS" energies="0.87 -1.37 0.43 2 2" />
    <Row of="SER GLN" energies="1.07 -0.29 -0.97 0.38 2" />
    <Row of="SER GLU" energies="1.43 -0.44 -0.87 0.2 2" />
    <Row of="SER GLY" energies="-1.25 -0.42 2 2 2" />
    <Row of="SER HIS" energies="0.01 -0.25 -0.48 -0.11 2" />
    <Row of="SER ILE" energies="2 -0.66 -1.1 2 2" />
    <Row of="SER LEU" energies="2 -0.46 -1.11 1.39 2" />
    <Row of="SER LYS" energies="1.39 -0.04 -0.82 -0.32 2" />
    <Row of="SER MET" energies="1.86 -0.36 -0.98 0.31 2" />
    <Row of="SER PHE" energies="1.61 0 -0.68 -0.4 1.12" />
    <Row of="SER PRO" energies="-1.22 -0.48 2 2 2" />
    <Row of="SER SER" energies="0.67 -1.37 0.57 2 2" />
    <Row of="SER THR" energies="1.01 -1.29 -0.01 2 2" />
    <Row of="SER TRP" energies="2 1.11 -0.63 -0.33 -0.31" />
    <Row of="SER TYR" energies="1.92 0.18 -0.59 -0.19 0" />
    <Row of="SER VAL" energies="2 -1.13 -0.59 2 2" />
    <Row of="THR ALA" energies="2 -1.59 2 2 2" />
    <Row of="THR ARG" energies="2 0.88 0.24 -0.85 -0.36" />
    <Row of="THR ASN" energies="1.85 -0.59 -1.01 1.21 2" />
    <Row of="THR ASP" energies="2 -0.58 -1.03 1.23 2" />
    <Row of="THR CYS" energies="1.77 -1.31 -0.11 2 2" />
    <Row of="THR GLN" energies="2 0.03 -0.85 -0.51 2" />
    <Row of="THR GLU" energies="2 -0.07 -0.71 -0.62 2" />
    <Row of="THR GLY" energies="-0.12 -1.36 2 2 2" />
    <Row of="THR HIS" energies="0.7 -0.18 -0.5 -0.48 2" />
    <Row of="THR ILE" energies="2 0.34 -1.45 2 2" />
    <Row of="THR LEU" energies="2 -0.07 -1.17 0.35 2" />
    <Row of="THR LYS" energies="2 0.37 -0.53 -0.84 1.35" />
    <Row of="THR MET" energies="2 0.58 -1.2 -0.12 2" />
    <Row of="THR PHE" energies="1.98 0.65 -0.82 -0.3 0.33" />
    <Row of="THR PRO" energies="0.02 -1.39 2 2 2" />
    <Row of="THR SER" energies="2 -1.33 -0.13 2 2" />
    <Row of="THR THR" energies="2 -1.05 -0.74 2 2" />
    <Row of="THR TRP" energies="2 1.64 -0.36 -0.68 -0.3" />
    <Row of="THR TYR" energies="1.45 0.76 -0.58 -0.12 -0.32" />
    <Row of="THR VAL" energies="2 -0.38 -1.26 2 2" />
    <Row of="TRP ALA" energies="1.32 -0.07 0.05 -0.63 0.17" />
    <Row of="TRP ARG" energies="0.77 1.46 2 0.77 -1.33" />
    <Row of="TRP ASN" energies="1.34 1.15 0.17 -0.46 -0.69" />
    <Row of="TRP ASP" energies="2 1.06 0 -0.3 -0.78" />
    <Row of="TRP CYS" energies="1.19 -0.31 0.1 -0.06 -0.31" />
    <Row of="TRP GLN" energies="2 1.05 0.28 -0.2 -0.94" />
    <Row of="TRP GLU" energies="1.46 1.75 0.77 0.07 -1.16" />
    <Row of="TRP GLY" energies="0.48 0.01 0.05 -0.87 2" />
    <Row of="TRP HIS" energies="2 0.14 0.27 0.43 -1" />
    <Row of="TRP ILE" energies="2 0.18 0.05 0.26 -0.84" />
    <Row of="TRP LEU" energies="1.4 0.2 0.02 -0.06 -0.63" />
    <Row of="TRP LYS" energies="0.96 1.8 2 0.7 -1.35" />
    <Row of="TRP MET" energies="1.25 0.85 0.15 0 -0.89" />
    <Row of="TRP PHE" energies="2 0.2 -0.24 0.2 -0.74" />
    <Row of="TRP PRO" energies="1.06 0.05 -0.44 -0.68 1.76" />
    <Row of="TRP SER" energies="1.58 0.33 -0.03 -0.37 -0.47" />
    <Row of="TRP THR" energies="1.37 0.41 0.14 -0.43 -0.52" />
    <Row of="TRP TRP" energies="2 -0.13 0.79 1.48 -1.16" />
    <Row of="TRP TYR" energies="2 1.16 0.25 -0.16 -1.01" />
    <Row of="TRP VAL" energies="1.7 1 -0.41 -0.18 -0.56" />
    <Row of="TYR ALA" energies="2 -0.12 -0.11 -0.8 0.87" />
    <Row of="TYR ARG" energies="2 1.55 1.84 0.59 -1.38" />
    <Row of="TYR ASN" energies="2 0.42 -0.17 -0.27 -0.54" />
    <Row of="TYR ASP" energies="1.96 0.91 -0.08 -0.22 -0.75" />
    <Row of="TYR CYS" energies="2 0.1 0.1 -0.67 -0.21" />
    <Row of="TYR GLN" energies="1.9 1.31 0.62 -0.07 -1.09" />
    <Row of="TYR GLU" energies="2 0.78 0.83 -0.22 -1.02" />
    <Row of="TYR GLY" energies="1.15 -0.06 1.1 -1.19 2" />
    <Row of="TYR HIS" energies="1.15 0.55 1.34 0 -1.04" />
    <Row of="TYR ILE" energies="2 1.25 -0.09 0.37 -1.04" />
    <Row of="TYR LEU" energies="1.32 0.52 -0.03 0.02 -0.76" />
    <Row of="TYR LYS" energies="1.26 1.57 1.09 0.32 -1.24" />
    <Row of="TYR MET" energies="1.03 0.85 0.34 0.56 -1.07" />
    <Row of="TYR PHE" energies="2 0.49 0.44 0 -1.01" />
    <Row of="TYR PRO" energies="0.45 0.42 -0.4 -0.79 2" />
    <Row of="TYR SER" energies="2 0.59 -0.25 -0.54 -0.3" />
    <Row of="TYR THR" energies="2 1 -0.38 0.06 -0.75" />
    <Row of="TYR TRP" energies="2 0.36 0.47 0.88 -1.18" />
    <Row of="TYR TYR" energies="2 0.32 1.26 0.37 -1.19" />
    <Row of="TYR VAL" energies="2 1.33 -0.56 0.32 -0.81" />
    <Row of="VAL ALA" energies="2 -1.61 2 2 2" />
    <Row of="VAL ARG" energies="2 2 -0.01 -0.86 -0.4" />
    <Row of="VAL ASN" energies="2 -0.64 -0.9 0.46 2" />
    <Row of="VAL ASP" energies="2 -0.4 -0.99 0.27 2" />
    <Row of="VAL CYS" energies="2 -1.16 -0.59 2 2" />
    <Row of="VAL GLN" energies="2 0.63 -0.78 -0.82 2" />
    <Row of="VAL GLU" energies="2 0.32 -0.69 -0.78 2" />
    <Row of="VAL GLY" energies="0.38 -1.46 2 2 2" />
    <Row of="VAL HIS" energies="1.71 0.32 -0.77 -0.64 2" />
    <Row of="VAL ILE" energies="2 0.66 -1.5 2 2" />
    <Row of="VAL LEU" energies="2 -0.11 -1.04 -0.06 2" />
    <Row of="VAL LYS" energies="2 1.62 -0.45 -1.03 0.85" />
    <Row of="VAL MET" energies="2 0.61 -0.98 -0.58 2" />
    <Row of="VAL PHE" energies="1.69 0.26 -0.68 -0.32 0.36" />
    <Row of="VAL PRO" energies="1.22 -1.55 2 2 2" />
    <Row of="VAL SER" energies="2 -1.25 -0.36 2 2" />
    <Row of="VAL THR" energies="2 -0.61 -1.15 2 2" />
    <Row of="VAL TRP" energies="2 1.12 0.02 -0.57 -0.63" />
    <Row of="VAL TYR" energies="1.57 1 -0.55 -0.12 -0.45" />
    <Row of="VAL VAL" energies="2 -0.07 -1.37 2 2" />
  </ShortRange1>
  <ShortRange2>
    <Row of="ALA ALA" energies="0.83 -1.55 0.24 2 2 2" />
    <Row of="ALA ARG" energies="0.94 0.56 -0.6 -0.81 0.2 1.97" />
    <Row of="ALA ASN" energies="0.71 -0.41 -1.15 0.32 2 2" />
    <Row of="ALA ASP" energies="0.63 -0.58 -0.93 -0.04 2 2" />
    <Row of="ALA CYS" energies="0.54 -1.28 -0.46 1.39 2 2" />
    <Row of="ALA GLN" energies="1.01 0.19 -1.3 0.11 1.46 2" />
    <Row of="ALA GLU" energies="0.82 0.66 -1.34 -0.02 1.85 2" />
    <Row of="ALA GLY" energies="0.01 -1.45 0.31 2 2 2" />
    <Row of="ALA HIS" energies="0.5 0.26 -0.88 -0.45 0.59 2" />
    <Row of="ALA ILE" energies="0.22 -0.8 -0.98 1.27 2 2" />
    <Row of="ALA LEU" energies="0.34 0.19 -1.38 0.83 2 2" />
    <Row of="ALA LYS" energies="0.69 0.36 -0.98 -0.55 1.15 2" />
    <Row of="ALA MET" energies="0.64 0.26 -1.37 0.35 2 2" />
    <Row of="ALA PHE" energies="-0.22 0.75 -0.58 -0.8 1.26 2" />
    <Row of="ALA PRO" energies="0.14 -1.12 -0.73 2 2 2" />
    <Row of="ALA SER" energies="0.49 -1.22 -0.49 1.06 2 2" />
    <Row of="ALA THR" energies="0.33 -1.19 -0.45 0.85 2 2" />
    <Row of="ALA TRP" energies="0.66 1.54 0.11 -1.1 -0.18 1.76" />
    <Row of="ALA TYR" energies="0.05 1.33 -0.22 -0.94 0.17 2" />
    <Row of="ALA VAL" energies="0.51 -1.22 -0.5 1.08 2 2" />
    <Row of="ARG ALA" energies="1.41 1.41 0.24 -0.73 -0.83 1" />
    <Row of="ARG ARG" energies="0.83 1.81 1.52 0.47 -0.25 -1.19" />
    <Row of="ARG ASN" energies="0.59 0.84 0.53 -0.19 -0.55 -0.4" />
    <Row of="ARG ASP" energies="-0.47 1.1 0.92 0.48 -0.39 -0.45" />
    <Row of="ARG CYS" energies="1.08 0.89 2 -0.53 -1 0.2" />
    <Row of="ARG GLN" energies="1.45 1.29 0.84 0.67 -0.57 -1.02" />
    <Row of="ARG GLU" energies="-0.3 0.61 1.35 0.86 -0.35 -0.7" />
    <Row of="ARG GLY" energies="0.68 0.78 -0.06 -0.8 -0.36 1.17" />
    <Row of="ARG HIS" energies="1 0.46 0.86 0.24 -0.23 -0.93" />
    <Row of="ARG ILE" energies="0.76 0.52 0.35 0.24 -0.77 -0.24" />
    <Row of="ARG LEU" energies="0.58 1.27 1.27 0.31 -0.7 -0.76" />
    <Row of="ARG LYS" energies="1.56 1.81 0.86 0.14 -0.37 -1.06" />
    <Row of="ARG MET" energies="0.66 1.02 0.88 0.02 -0.59 -0.65" />
    <Row of="ARG PHE" energies="0.18 0.87 1.09 0.63 0.11 -1.09" />
    <Row of="ARG PRO" energies="1.18 1.09 0.02 -0.33 -0.79 0.25" />
    <Row of="ARG SER" energies="0.35 0.66 0.58 -0.01 -0.78 -0.03" />
    <Row of="ARG THR" energies="0.33 0.64 0.69 -0.27 -0.66 0" />
    <Row of="ARG TRP" energies="0.5 0.91 2 1.31 0.39 -1.38" />
    <Row of="ARG TYR" energies="0.14 0.31 0.63 1.2 0.51 -1.09" />
    <Row of="ARG VAL" energies="0.59 0.62 0.48 0.11 -0.82 -0.12" />
    <Row of="ASN ALA" energies="-0.3 0.57 -1.14 0.26 1.72 2" />
    <Row of="ASN ARG" energies="0.05 0.36 0.56 0.08 -0.29 -0.42" />
    <Row of="ASN ASN" energies="-0.79 0.92 -0.07 -0.32 0.29 1.56" />
    <Row of="ASN ASP" energies="-0.79 0.62 0.09 -0.46 0.43 2" />
    <Row of="ASN CYS" energies="-0.17 0.93 -0.68 -0.61 0.64 2" />
    <Row of="ASN GLN" energies="-0.63 0.32 0.18 -0.33 0.18 1.09" />
    <Row of="ASN GLU" energies="-0.61 0.25 0.38 -0.49 0.31 1.11" />
    <Row of="ASN GLY" energies="0.01 -0.02 -1.14 0.24 2 2" />
    <Row of="ASN HIS" energies="-0.48 -0.08 0.21 -0.22 0.28 0.72" />
    <Row of="ASN ILE" energies="0.38 0.57 -0.31 -1.02 0.69 2" />
    <Row of="ASN LEU" energies="0.2 1.05 0.18 -1.11 0.16 2" />
    <Row of="ASN LYS" energies="-0.31 0.34 0.12 -0.2 -0.35 0.93" />
    <Row of="ASN MET" energies="0.48 1.09 -0.06 -0.9 -0.34 2" />
    <Row of="ASN PHE" energies="-0.18 0.12 0.78 0 -0.6 0.46" />
    <Row of="ASN PRO" energies="0.74 0.09 -0.91 -0.64 1.48 2" />
    <Row of="ASN SER" energies="-0.59 0.3 -0.54 -0.15 0.56 2" />
    <Row of="ASN THR" energies="-0.55 0.26 -0.41 -0.48 1.01 2" />
    <Row of="ASN TRP" energies="-0.07 0.56 0 0.15 -0.25 -0.19" />
    <Row of="ASN TYR" energies="-0.3 0.14 0.53 0.14 -0.5 0.4" />
    <Row of="ASN VAL" energies="0.41 0.34 -0.48 -0.87 0.52 2" />
    <Row of="ASP ALA" energies="-0.3 0.92 -1.2 0.35 1.51 2" />
    <Row of="ASP ARG" energies="-0.79 0.25 0.47 -0.04 0.17 0.68" />
    <Row of="ASP ASN" energies="-0.93 0.52 0.14 -0.31 0.88 1.44" />
    <Row of="ASP ASP" energies="-0.84 0.84 -0.11 -0.32 0.4 2" />
    <Row of="ASP CYS" energies="-0.14 0.61 -0.81 -0.45 0.72 2" />
    <Row of="ASP GLN" energies="-0.41 0.3 0.14 -0.74 0.45 1.88" />
    <Row of="ASP GLU" energies="-0.39 0.12 0.74 -0.57 0.01 0.9" />
    <Row of="ASP GLY" energies="-0.46 0.23 -1.09 0.46 2 2" />
    <Row of="ASP HIS" energies="-0.61 0.79 -0.03 -0.27 -0.07 1.25" />
    <Row of="ASP ILE" energies="0.8 0.73 -0.13 -1.1 0.16 2" />
    <Row of="ASP LEU" energies="0.4 1.46 0.41 -1.29 0.49 1.59" />
    <Row of="ASP LYS" energies="-0.64 -0.01 0.07 -0.08 0.25 1.21" />
    <Row of="ASP MET" energies="0.41 1.57 0.13 -1.13 0.13 1.23" />
    <Row of="ASP PHE" energies="0.41 0.79 0.83 -0.44 -0.93 1.02" />
    <Row of="ASP PRO" energies="0.68 0.39 -1.01 -0.59 1.29 2" />
    <Row of="ASP SER" energies="-1.2 1.08 -0.36 0.49 1.25 2" />
    <Row of="ASP THR" energies="-0.87 0.98 -0.39 -0.18 0.69 2" />
    <Row of="ASP TRP" energies="0.74 0.12 0.18 -0.4 -0.4 0.18" />
    <Row of="ASP TYR" energies="0.32 0.53 0.5 -0.05 -0.71 0.02" />
    <Row of="ASP VAL" energies="0.4 0.64 -0.65 -0.81 0.56 2" />
    <Row of="CYS ALA" energies="0.15 -1 -0.72 1.02 2 2" />
    <Row of="CYS ARG" energies="1.2 0.39 -0.24 -0.81 -0.12 0.98" />
    <Row of="CYS ASN" energies="0.46 0.38 -0.97 -0.47 0.78 2" />
    <Row of="CYS ASP" energies="0.13 0.21 -0.97 -0.22 0.83 2" />
    <Row of="CYS CYS" energies="-0.27 -0.12 -0.81 0.06 0.98 2" />
    <Row of="CYS GLN" energies="0.68 0.21 -0.71 -0.6 0.34 2" />
    <Row of="CYS GLU" energies="0.62 0.33 -0.32 -0.95 0.42 2" />
    <Row of="CYS GLY" energies="-0.21 -0.84 -0.8 1.5 2 2" />
    <Row of="CYS HIS" energies="0.34 -0.13 -0.45 -0.45 0.15 1.95" />
    <Row of="CYS ILE" energies="-0.33 -0.33 -0.78 0.25 1.34 2" />
    <Row of="CYS LEU" energies="-0.31 0.42 -0.91 -0.34 2 2" />
    <Row of="CYS LYS" energies="0.43 0.72 0.11 -0.95 -0.05 1.13" />
    <Row of="CYS MET" energies="-0.03 0.88 -0.62 -0.99 2 2" />
    <Row of="CYS PHE" energies="-0.68 0.06 0.17 -0.47 0.58 2" />
    <Row of="CYS PRO" energies="-0.2 -0.26 -1.1 0.74 2 2" />
    <Row of="CYS SER" energies="0.04 -0.7 -0.7 -0.01 2 2" />
    <Row of="CYS THR" energies="0.4 -0.2 -0.99 -0.15 1.41 2" />
    <Row of="CYS TRP" energies="-0.23 0.05 0.46 -0.46 0.46 0.05" />
    <Row of="CYS TYR" energies="0.14 0.27 -0.09 -0.27 -0.35 0.61" />
    <Row of="CYS VAL" energies="-0.17 -0.58 -0.7 0.05 2 2" />
    <Row of="GLN ALA" energies="1.44 0.89 -0.71 -1.09 1.1 2" />
    <Row of="GLN ARG" energies="0.78 1.34 1.03 -0.01 -0.47 -0.84" />
    <Row of="GLN ASN" energies="0.39 0.77 0.2 -0.74 -0.42 0.85" />
    <Row of="GLN ASP" energies="0.17 0.8 0.39 -0.75 -0.32 0.63" />
    <Row of="GLN CYS" energies="0.98 0.47 -0.22 -1.06 0.47 1.39" />
    <Row of="GLN GLN" energies="0.8 0.98 0.34 -0.24 -0.84 0.15" />
    <Row of="GLN GLU" energies="0.33 1.23 0.58 -0.36 -0.85 0.41" />
    <Row of="GLN GLY" energies="0.67 0.39 -0.85 -0.82 1.6 2" />
    <Row of="GLN HIS" energies="-0.11 0.84 0.84 0.01 -0.68 -0.05" />
    <Row of="GLN ILE" energies="0.7 0.87 0.28 -0.93 -0.46 1.57" />
    <Row of="GLN LEU" energies="0.83 1.43 0.87 -0.74 -0.92 1.18" />
    <Row of="GLN LYS" energies="0.91 1.13 0.4 -0.21 -0.82 -0.1" />
    <Row of="GLN MET" energies="0.78 1.25 0.56 -0.78 -0.9 2" />
    <Row of="GLN PHE" energies="0.07 1.33 1.33 0.01 -0.74 -0.38" />
    <Row of="GLN PRO" energies="0.98 0.89 -0.63 -0.92 0.19 2" />
    <Row of="GLN SER" energies="0.55 0.15 -0.35 -0.75 0.24 1.44" />
    <Row of="GLN THR" energies="0.46 0.46 -0.18 -1.04 0.85 1.25" />
    <Row of="GLN TRP" energies="-0.34 1.45 0.61 0.47 -0.54 -0.39" />
    <Row of="GLN TYR" energies="-0.31 1.61 1.27 0.17 -0.57 -0.44" />
    <Row of="GLN VAL" energies="0.44 0.27 -0.36 -0.82 0.14 2" />
    <Row of="GLU ALA" energies="1.6 1.09 -0.74 -1.1 1.06 2" />
    <Row of="GLU ARG" energies="-0.04 1.25 0.49 0.15 -0.43 -0.51" />
    <Row of="GLU ASN" energies="0.79 0.65 0.21 -0.73 -0.62 1.25" />
    <Row of="GLU ASP" energies="0.7 1.09 0.18 -0.76 -0.56 0.79" />
    <Row of="GLU CYS" energies="0.82 1.15 -0.42 -1.21 1.15 2" />
    <Row of="GLU GLN" energies="0.96 1.81 0.55 -0.56 -0.97 0.71" />
    <Row of="GLU GLU" energies="1.24 1 0.47 -0.62 -0.76 0.33" />
    <Row of="GLU GLY" energies="1.75 0.35 -1.03 -0.78 2 2" />
    <Row of="GLU HIS" energies="-0.55 1.29 0.38 -0.01 -0.35 0.14" />
    <Row of="GLU ILE" energies="0.94 0.91 0.27 -1.06 -0.32 1.71" />
    <Row of="GLU LEU" energies="0.99 1.48 0.9 -0.75 -0.98 1.52" />
    <Row of="GLU LYS" energies="-0.13 1.16 0.43 -0.22 -0.52 0.02" />
    <Row of="GLU MET" energies="0.86 1.05 1.15 -0.6 -0.99 0.95" />
    <Row of="GLU PHE" energies="0.61 1.2 1.08 0.28 -0.8 -0.61" />
    <Row of="GLU PRO" energies="1.2 0.82 -0.69 -0.92 0.3 2" />
    <Row of="GLU SER" energies="0.44 0.29 -0.48 -0.79 0.41 1.93" />
    <Row of="GLU THR" energies="0.08 0.61 -0.24 -0.88 0.35 1.93" />
    <Row of="GLU TRP" energies="-0.03 1.4 0.93 0.61 -0.32 -0.88" />
    <Row of="GLU TYR" energies="0.12 1.3 1.4 0.37 -0.59 -0.74" />
    <Row of="GLU VAL" energies="0.98 0.68 -0.03 -1.16 0.26 2" />
    <Row of="GLY ALA" energies="-0.99 -0.56 -0.44 2 2 2" />
    <Row of="GLY ARG" energies="0.34 -0.03 -0.35 -0.38 0.03 0.91" />
    <Row of="GLY ASN" energies="0.02 -0.72 -0.72 0.1 2 2" />
    <Row of="GLY ASP" energies="-0.04 -0.67 -0.56 -0.2 2 2" />
    <Row of="GLY CYS" energies="-0.39 -0.72 -0.74 0.99 2 2" />
    <Row of="GLY GLN" energies="-0.08 -0.65 -0.57 0.19 0.91 2" />
    <Row of="GLY GLU" energies="0.06 -0.56 -0.53 -0.12 0.73 2" />
    <Row of="GLY GLY" energies="-1.02 -0.95 0.44 2 2 2" />
    <Row of="GLY HIS" energies="-0.06 -0.64 -0.46 0 0.78 2" />
    <Row of="GLY ILE" energies="0.94 -1.06 -0.77 0.6 2 2" />
    <Row of="GLY LEU" energies="0.91 -1.02 -0.52 -0.08 2 2" />
    <Row of="GLY LYS" energies="0.27 -0.38 -0.61 -0.24 0.45 2" />
    <Row of="GLY MET" energies="0.9 -0.71 -0.84 -0.05 1.59 2" />
    <Row of="GLY PHE" energies="0.11 -0.14 -0.77 -0.22 0.76 2" />
    <Row of="GLY PRO" energies="0.11 -1.18 -0.61 2 2 2" />
    <Row of="GLY SER" energies="-0.39 -0.56 -0.94 1.55 2 2" />
    <Row of="GLY THR" energies="0.09 -0.93 -0.83 1.3 2 2" />
    <Row of="GLY TRP" energies="-0.1 0.16 -0.56 -0.41 0.36 2" />
    <Row of="GLY TYR" energies="-0.16 0.33 -0.59 -0.32 0.36 1.43" />
    <Row of="GLY VAL" energies="0.43 -1.03 -0.76 0.88 2 2" />
    <Row of="HIS ALA" energies="0.4 1.18 -0.69 -0.72 0.15 2" />
    <Row of="HIS ARG" energies="0.8 0.8 1.09 0.17 -0.41 -0.88" />
    <Row of="HIS ASN" energies="0.13 0.83 0.37 -0.81 -0.27 0.83" />
    <Row of="HIS ASP" energies="-0.48 0.18 0.69 -0.13 -0.19 0.35" />
    <Row of="HIS CYS" energies="0 -0.15 -0.41 -0.29 0 2" />
    <Row of="HIS GLN" energies="0.29 0.74 0.2 -0.41 -0.72 0.89" />
    <Row of="HIS GLU" energies="-0.21 0.3 0.93 -0.12 -0.36 -0.08" />
    <Row of="HIS GLY" energies="-0.03 0.34 -0.79 -0.59 1.39 2" />
    <Row of="HIS HIS" energies="-0.31 0.33 -0.04 -0.04 -0.36 0.92" />
    <Row of="HIS ILE" energies="0.07 0.4 0.46 -0.96 0.07 1.5" />
    <Row of="HIS LEU" energies="0.7 0.92 0.36 -0.54 -0.8 0.75" />
    <Row of="HIS LYS" energies="0.63 0.28 0.47 0.17 -0.76 -0.11" />
    <Row of="HIS MET" energies="0.04 1.43 0.04 -0.08 -0.82 0.73" />
    <Row of="HIS PHE" energies="0.14 0.31 1.1 0.22 -0.66 -0.29" />
    <Row of="HIS PRO" energies="0.23 1.49 -0.31 -0.91 -0.07 2" />
    <Row of="HIS SER" energies="-0.25 0.88 -0.31 -0.55 0.1 1.2" />
    <Row of="HIS THR" energies="0.25 1.53 -0.2 -0.83 -0.08 0.94" />
    <Row of="HIS TRP" energies="0.29 0.29 0.29 0.44 -0.16 -0.66" />
    <Row of="HIS TYR" energies="-0.33 -0.07 0.82 0.46 0.2 -0.5" />
    <Row of="HIS VAL" energies="0.3 0.34 0.16 -0.98 0.26 1.36" />
    <Row of="ILE ALA" energies="0.88 0.04 -1.37 0.36 2 2" />
    <Row of="ILE ARG" energies="0.55 1.2 0.55 -0.66 -0.55 0.13" />
    <Row of="ILE ASN" energies="1.32 0.59 -0.22 -1.14 0.35 2" />
    <Row of="ILE ASP" energies="1.58 0.59 -0.46 -1.07 0.32 2" />
    <Row of="ILE CYS" energies="-0.08 -0.44 -0.94 0.39 2 2" />
    <Row of="ILE GLN" energies="1.47 0.62 0.3 -1.13 -0.1 1.27" />
    <Row of="ILE GLU" energies="1.08 0.96 0.37 -1.13 -0.21 1.39" />
    <Row of="ILE GLY" energies="1.26 -0.54 -1.3 1.12 2 2" />
    <Row of="ILE HIS" energies="0.85 0.41 0.21 -0.69 -0.64 1.66" />
    <Row of="ILE ILE" energies="0.46 -0.9 -0.05 -0.52 1.77 2" />
    <Row of="ILE LEU" energies="0.24 -0.63 0.07 -0.77 1.43 2" />
    <Row of="ILE LYS" energies="1.49 1.06 0.76 -0.85 -0.77 0.76" />
    <Row of="ILE MET" energies="-0.27 -0.17 -0.01 -0.54 0.43 2" />
    <Row of="ILE PHE" energies="-0.34 -0.02 0.59 -0.05 -0.57 1.59" />
    <Row of="ILE PRO" energies="0.83 -0.31 -1.18 0.05 2 2" />
    <Row of="ILE SER" energies="0.98 0.21 -1.2 -0.23 1.45 2" />
    <Row of="ILE THR" energies="1.13 -0.35 -0.92 -0.41 1.42 2" />
    <Row of="ILE TRP" energies="-0.23 0.54 0.73 0.14 -0.37 -0.3" />
    <Row of="ILE TYR" energies="-0.18 0.6 1.04 -0.23 -0.69 0.44" />
    <Row of="ILE VAL" energies="0.56 -0.84 -0.63 -0.14 2 2" />
    <Row of="LEU ALA" energies="0.93 0.52 -1.41 0.3 1.84 2" />
    <Row of="LEU ARG" energies="0.67 1.52 0.86 -0.47 -0.63 -0.31" />
    <Row of="LEU ASN" energies="0.91 1.29 0.3 -1.24 -0.01 2" />
    <Row of="LEU ASP" energies="1.19 1.44 0.2 -1.22 0.01 1.36" />
    <Row of="LEU CYS" energies="0.21 -0.09 -0.64 -0.54 0.85 2" />
    <Row of="LEU GLN" energies="1.24 1.7 0.47 -1.11 -0.48 1.35" />
    <Row of="LEU GLU" energies="1.1 1.55 0.96 -1.03 -0.6 0.8" />
    <Row of="LEU GLY" energies="1.01 0.05 -1.3 0.01 2 2" />
    <Row of="LEU HIS" energies="0.6 1.65 0.33 -0.58 -0.9 1.19" />
    <Row of="LEU ILE" energies="-0.68 -0.08 0.53 -0.67 1.15 2" />
    <Row of="LEU LEU" energies="-0.48 0.69 0.48 -0.99 0.7 2" />
    <Row of="LEU LYS" energies="1.07 2 0.67 -0.69 -0.94 0.75" />
    <Row of="LEU MET" energies="-0.38 1.2 0.5 -0.98 0.25 1.76" />
    <Row of="LEU PHE" energies="-0.51 0.38 0.78 0.03 -0.7 1.56" />
    <Row of="LEU PRO" energies="0.96 0.66 -1.04 -0.71 1.44 2" />
    <Row of="LEU SER" energies="1.41 0.77 -1.11 -0.53 0.64 2" />
    <Row of="LEU THR" energies="0.32 0.51 -0.47 -0.97 0.9 2" />
    <Row of="LEU TRP" energies="0.31 0.11 1.85 0 -0.64 -0.27" />
    <Row of="LEU TYR" energies="0.03 1.23 0.9 -0.18 -0.64 -0.22" />
    <Row of="LEU VAL" energies="-0.35 -0.32 0.03 -0.66 1.21 2" />
    <Row of="LYS ALA" energies="1.49 1.6 -0.23 -1.26 0.35 2" />
    <Row of="LYS ARG" energies="0.95 1.65 0.6 0.41 -0.34 -1.03" />
    <Row of="LYS ASN" energies="0.51 0.78 0.37 -0.32 -0.82 0.51" />
    <Row of="LYS ASP" energies="0.33 0.72 0.23 -0.39 -0.54 0.21" />
    <Row of="LYS CYS" energies="0.75 0.93 0.59 -1.1 -0.29 1.44" />
    <Row of="LYS GLN" energies="0.42 0.84 0.66 -0.03 -0.71 -0.28" />
    <Row of="LYS GLU" energies="-0.21 0.76 0.76 0.05 -0.54 -0.14" />
    <Row of="LYS GLY" energies="0.79 0.42 -0.64 -0.96 1.04 2" />
    <Row of="LYS HIS" energies="0.2 1.2 0.74 0.2 -0.55 -0.62" />
    <Row of="LYS ILE" energies="0.89 0.89 0.44 -0.52 -0.9 0.96" />
    <Row of="LYS LEU" energies="0.83 1.18 1.06 -0.14 -1.21 0.88" />
    <Row of="LYS LYS" energies="1.13 1.19 0.58 -0.14 -0.61 -0.6" />
    <Row of="LYS MET" energies="0.58 1.07 1.36 -0.03 -1.01 -0.07" />
    <Row of="LYS PHE" energies="0.5 1.01 1.5 0.19 -0.45 -0.88" />
    <Row of="LYS PRO" energies="1.36 0.62 -0.23 -0.86 -0.29 1.36" />
    <Row of="LYS SER" energies="0.57 0.64 0.07 -0.84 -0.17 0.75" />
    <Row of="LYS THR" energies="0.01 0.87 0.32 -0.75 -0.34 1.08" />
    <Row of="LYS TRP" energies="0.34 1.21 1.21 0.63 -0.12 -1.11" />
    <Row of="LYS TYR" energies="-0.44 0.86 1.17 0.72 0.12 -0.85" />
    <Row of="LYS VAL" energies="0.34 0.61 0.22 -0.63 -0.52 1" />
    <Row of="MET ALA" energies="1.74 0.49 -1.21 -0.51 1.74 2" />
    <Row of="MET ARG" energies="1 1.69 1.69 -0.29 -0.84 -0.48" />
    <Row of="MET ASN" energies="0.68 1.6 0.1 -1.12 -0.06 1.38" />
    <Row of="MET ASP" energies="1 0.9 -0.27 -1.05 0.25 1.25" />
    <Row of="MET CYS" energies="0.05 0.24 -0.55 -0.72 0.75 2" />
    <Row of="MET GLN" energies="1.06 1.24 0.55 -0.76 -0.84 1.06" />
    <Row of="MET GLU" energies="1.6 1.42 0.5 -0.87 -0.74 0.73" />
    <Row of="MET GLY" energies="0.76 -0.44 -0.96 -0.24 2 2" />
    <Row of="MET HIS" energies="0.37 2 1.47 -0.33 -1.06 0.37" />
    <Row of="MET ILE" energies="-0.26 -0.13 0.02 -0.7 0.66 2" />
    <Row of="MET LEU" energies="-0.17 0.92 0.82 -1.05 -0.01 2" />
    <Row of="MET LYS" energies="1.49 1.09 0.51 -0.12 -0.95 -0.12" />
    <Row of="MET MET" energies="0.18 0.69 0.18 -0.98 -0.15 2" />
    <Row of="MET PHE" energies="-0.64 0.63 0.97 0.18 -0.56 0.5" />
    <Row of="MET PRO" energies="1.13 0.36 -0.97 -0.66 0.85 2" />
    <Row of="MET SER" energies="0.2 0.84 -0.85 -0.66 0.74 2" />
    <Row of="MET THR" energies="0.41 0.03 -0.46 -0.81 0.78 2" />
    <Row of="MET TRP" energies="0.51 1.61 2 -0.47 -0.59 -0.59" />
    <Row of="MET TYR" energies="0.04 0.66 0.52 0.66 -0.86 -0.04" />
    <Row of="MET VAL" energies="0.1 -0.29 0.1 -0.88 1.06 2" />
    <Row of="PHE ALA" energies="0.21 1.17 -0.37 -0.9 0.17 2" />
    <Row of="PHE ARG" energies="1.4 0.96 0.77 0.11 -0.65 -0.74" />
    <Row of="PHE ASN" energies="1 1.14 0.94 -0.62 -0.68 -0.09" />
    <Row of="PHE ASP" energies="0.76 0.65 0.69 -0.74 -0.44 0.15" />
    <Row of="PHE CYS" energies="0.1 0.55 0.2 -0.87 0.71 0.2" />
    <Row of="PHE GLN" energies="0.82 0.9 0.55 -0.02 -0.92 -0.05" />
    <Row of="PHE GLU" energies="1.13 1.07 0.91 0.26 -1.1 -0.16" />
    <Row of="PHE GLY" energies="0.36 0.76 -0.57 -0.88 0.5 2" />
    <Row of="PHE HIS" energies="0.17 0.42 0.73 -0.08 -0.71 0.11" />
    <Row of="PHE ILE" energies="0.23 -0.4 0.31 -0.63 0.15 1.37" />
    <Row of="PHE LEU" energies="0.09 -0.05 0.7 -0.12 -0.73 1.12" />
    <Row of="PHE LYS" energies="1.54 1.36 0.9 0.51 -0.91 -0.71" />
    <Row of="PHE MET" energies="0.38 0.28 0.38 0.01 -0.82 0.5" />
    <Row of="PHE PHE" energies="-0.07 -0.35 0.37 0.78 -0.2 -0.14" />
    <Row of="PHE PRO" energies="-0.39 1.18 0.11 -0.46 -0.36 1.18" />
    <Row of="PHE SER" energies="0.42 0.68 -0.12 -0.86 -0.1 1.37" />
    <Row of="PHE THR" energies="0.43 0.7 0.09 -0.97 0.01 1.16" />
    <Row of="PHE TRP" energies="0.14 0.42 -0.09 0.27 -0.42 -0.09" />
    <Row of="PHE TYR" energies="0.59 0.03 0.19 0.77 -0.18 -0.69" />
    <Row of="PHE VAL" energies="0.33 -0.35 -0.07 -0.6 0.18 1.97" />
    <Row of="PRO ALA" energies="0.71 -1.24 -0.33 0.38 2 2" />
    <Row of="PRO ARG" energies="0.52 0.84 -0.03 -0.58 -0.42 0.46" />
    <Row of="PRO ASN" energies="0.02 0.18 -0.82 -0.37 0.84 2" />
    <Row of="PRO ASP" energies="-0.09 -0.18 -0.87 0.11 0.85 2" />
    <Row of="PRO CYS" energies="0.38 -0.43 -0.94 0.06 1.36 2" />
    <Row of="PRO GLN" energies="0.81 0.15 -0.96 -0.17 0.31 1.84" />
    <Row of="PRO GLU" energies="0.07 0.51 -0.93 -0.18 0.7 1.39" />
    <Row of="PRO GLY" energies="1 -1.37 -0.28 1 2 2" />
    <Row of="PRO HIS" energies="-0.18 0.29 -0.62 -0.5 0.92 1.9" />
    <Row of="PRO ILE" energies="0.94 -0.04 -1.21 0.09 1.19 2" />
    <Row of="PRO LEU" energies="0.9 0.43 -1.2 -0.15 0.83 2" />
    <Row of="PRO LYS" energies="1.07 0.49 -0.76 -0.64 0.41 1.07" />
    <Row of="PRO MET" energies="1.05 0.2 -1.03 -0.52 1.05 2" />
    <Row of="PRO PHE" energies="0.29 0.92 -0.33 -0.96 0.45 1.54" />
    <Row of="PRO PRO" energies="1.24 -0.49 -1.07 -0.16 2 2" />
    <Row of="PRO SER" energies="0.13 -0.84 -0.45 -0.06 1.73 2" />
    <Row of="PRO THR" energies="0.29 -0.49 -0.99 0.24 1.9 2" />
    <Row of="PRO TRP" energies="-0.27 0.71 -0.33 -0.07 -0.27 0.89" />
    <Row of="PRO TYR" energies="-0.07 0.9 -0.3 -0.18 -0.37 0.63" />
    <Row of="PRO VAL" energies="1.66 -0.31 -1.15 0 1.23 2" />
    <Row of="SER ALA" energies="-0.35 -1.13 -0.11 1.01 2 2" />
    <Row of="SER ARG" energies="-0.28 0.49 -0.24 -0.47 0.08 1.33" />
    <Row of="SER ASN" energies="-0.29 0.04 -0.77 -0.31 1.79 2" />
    <Row of="SER ASP" energies="-0.87 0.31 -0.54 0.03 1.58 2" />
    <Row of="SER CYS" energies="0.16 -0.85 -0.77 0.43 2 2" />
    <Row of="SER GLN" energies="-0.35 -0.14 -0.47 -0.39 1.22 2" />
    <Row of="SER GLU" energies="-0.74 0.09 -0.21 -0.35 1.36 2" />
    <Row of="SER GLY" energies="-0.26 -1.31 0.1 2 2 2" />
    <Row of="SER HIS" energies="-0.45 0.55 -0.62 -0.43 1.24 1.8" />
    <Row of="SER ILE" energies="0.25 0.23 -1.28 0.45 1.76 2" />
    <Row of="SER LEU" energies="0.1 0.63 -1.21 -0.01 1.54 2" />
    <Row of="SER LYS" energies="-0.29 -0.03 -0.3 -0.51 0.77 1.87" />
    <Row of="SER MET" energies="0.11 0.71 -0.85 -0.63 0.91 2" />
    <Row of="SER PHE" energies="-0.09 0.29 -0.23 -0.69 0.36 1.56" />
    <Row of="SER PRO" energies="0.47 -0.7 -1.08 0.84 2 2" />
    <Row of="SER SER" energies="-0.6 -0.49 -0.51 0.15 2 2" />
    <Row of="SER THR" energies="-0.35 -0.3 -0.89 0.36 2 2" />
    <Row of="SER TRP" energies="0.35 0.1 0.04 -0.31 -0.51 0.91" />
    <Row of="SER TYR" energies="-0.21 0.47 -0.18 -0.38 -0.12 1.03" />
    <Row of="SER VAL" energies="-0.12 -0.08 -1.1 0.29 2 2" />
    <Row of="THR ALA" energies="-0.26 -0.63 -0.86 0.78 2 2" />
    <Row of="THR ARG" energies="-0.04 0.28 0 -0.25 -0.31 0.57" />
    <Row of="THR ASN" energies="-0.27 0.31 -0.68 -0.44 0.86 2" />
    <Row of="THR ASP" energies="-0.78 0.46 -0.22 -0.43 0.97 2" />
    <Row of="THR CYS" energies="0.08 -0.44 -1.06 0.55 2 2" />
    <Row of="THR GLN" energies="-0.23 0.31 -0.38 -0.72 1.01 1.99" />
    <Row of="THR GLU" energies="-0.64 0.31 0 -0.58 0.92 1.66" />
    <Row of="THR GLY" energies="-0.05 -0.98 -0.67 1.09 2 2" />
    <Row of="THR HIS" energies="-0.35 0.22 0.01 -0.85 0.96 2" />
    <Row of="THR ILE" energies="0.2 -0.38 -0.89 -0.02 1.37 2" />
    <Row of="THR LEU" energies="-0.09 0.19 -0.67 -0.59 1.54 2" />
    <Row of="THR LYS" energies="-0.25 0.25 -0.04 -0.48 0.1 1.01" />
    <Row of="THR MET" energies="0.01 0.61 -0.33 -0.95 0.7 2" />
    <Row of="THR PHE" energies="-0.21 0.2 0.54 -0.61 -0.23 1.32" />
    <Row of="THR PRO" energies="0.78 -0.55 -1.1 0.2 2 2" />
    <Row of="THR SER" energies="-0.34 -0.16 -0.93 0.17 2 2" />
    <Row of="THR THR" energies="-0.17 -0.32 -0.93 0.25 2 2" />
    <Row of="THR TRP" energies="-0.23 0.46 0.46 -0.01 -0.73 0.97" />
    <Row of="THR TYR" energies="-0.39 0.49 0.49 -0.04 -0.65 1.03" />
    <Row of="THR VAL" energies="0.21 -0.5 -0.99 0.25 2 2" />
    <Row of="TRP ALA" energies="0.42 0.98 0.06 -0.95 -0.24 1.67" />
    <Row of="TRP ARG" energies="0.71 0.55 1.11 1.11 -0.21 -1.11" />
    <Row of="TRP ASN" energies="0.63 0.88 0.52 0.12 -0.73 -0.4" />
    <Row of="TRP ASP" energies="0.82 0.54 0.82 -0.48 -0.59 -0.12" />
    <Row of="TRP CYS" energies="0.05 -0.23 0.05 0.05 -0.23 0.46" />
    <Row of="TRP GLN" energies="0.59 1.28 1.28 -0.1 -0.84 -0.39" />
    <Row of="TRP GLU" energies="0.43 0.74 1.44 0.88 -0.87 -0.61" />
    <Row of="TRP GLY" energies="-0.02 1.03 -0.41 -0.52 -0.25 2" />
    <Row of="TRP HIS" energies="-0.12 0.69 0.98 0.29 -0.56 -0.41" />
    <Row of="TRP ILE" energies="0.61 0.1 0.32 -0.37 -0.55 0.45" />
    <Row of="TRP LEU" energies="0.44 0.53 1.13 0.22 -0.9 -0.16" />
    <Row of="TRP LYS" energies="1.85 1.57 1.01 0.56 -0.66 -1.02" />
    <Row of="TRP MET" energies="0.77 0.49 0.77 0.08 -0.77 -0.33" />
    <Row of="TRP PHE" energies="0.15 -0.1 1.41 0.02 -0.2 -0.46" />
    <Row of="TRP PRO" energies="-0.41 0.65 0.43 -0.41 -0.21 0.53" />
    <Row of="TRP SER" energies="0.61 1.01 0.41 -0.81 -0.49 0.61" />
    <Row of="TRP THR" energies="0.64 0.86 0.86 -0.82 -0.46 0.24" />
    <Row of="TRP TRP" energies="0.11 1.2 2 -0.18 -0.18 -0.88" />
    <Row of="TRP TYR" energies="0.38 -0.09 1.3 0.89 0.2 -1" />
    <Row of="TRP VAL" energies="0.7 -0.18 0.35 -0.57 -0.34 0.86" />
    <Row of="TYR ALA" energies="0 1.89 0.18 -1.03 0 1.57" />
    <Row of="TYR ARG" energies="0.96 0.59 1.06 0.42 -0.16 -1.06" />
    <Row of="TYR ASN" energies="0.34 0.69 0.64 0.08 -0.73 -0.23" />
    <Row of="TYR ASP" energies="0.37 0.5 1.09 -0.17 -0.7 -0.15" />
    <Row of="TYR CYS" energies="0.05 0.74 0.74 -0.64 -0.54 0.74" />
    <Row of="TYR GLN" energies="0.7 0.77 0.85 0.39 -1.01 -0.19" />
    <Row of="TYR GLU" energies="0 1.24 1 1.08 -0.84 -0.53" />
    <Row of="TYR GLY" energies="-0.33 1.11 -0.26 -0.46 -0.3 2" />
    <Row of="TYR HIS" energies="0.59 0.75 0.46 0.34 -0.64 -0.55" />
    <Row of="TYR ILE" energies="0.84 0.32 0.41 -0.42 -0.72 0.52" />
    <Row of="TYR LEU" energies="0.56 1.12 0.31 -0.02 -0.92 0.16" />
    <Row of="TYR LYS" energies="0.61 0.66 1.55 0.61 -0.44 -0.97" />
    <Row of="TYR MET" energies="0.19 0.51 0.51 0.51 -1.02 0.51" />
    <Row of="TYR PHE" energies="0.12 -0.18 0.29 0.89 0.12 -0.63" />
    <Row of="TYR PRO" energies="-0.69 1.39 0.12 -0.25 -0.03 0.59" />
    <Row of="TYR SER" energies="-0.03 1.11 0.71 -0.81 -0.18 0.35" />
    <Row of="TYR THR" energies="0.84 0.84 0.6 -0.74 -0.46 0.11" />
    <Row of="TYR TRP" energies="0.55 0.37 0.77 0.55 0.37 -1.1" />
    <Row of="TYR TYR" energies="0.26 -0.04 0.69 0.61 -0.24 -0.62" />
    <Row of="TYR VAL" energies="0.58 0.81 0.28 -0.7 -0.55 0.71" />
    <Row of="VAL ALA" energies="0.63 -0.89 -1.01 1.28 2 2" />
    <Row of="VAL ARG" energies="0.73 1.26 0.27 -0.73 -0.67 0.81" />
    <Row of="VAL ASN" energies="0.78 0.36 -0.98 -0.65 1.36 2" />
    <Row of="VAL ASP" energies="1.17 0.56 -1 -0.7 0.97 2" />
    <Row of="VAL CYS" energies="-0.24 -0.56 -0.86 0.56 2 2" />
    <Row of="VAL GLN" energies="1.22 0.6 -0.33 -1.18 0.84 2" />
    <Row of="VAL GLU" energies="0.87 1.1 -0.22 -1.14 0.23 2" />
    <Row of="VAL GLY" energies="0.53 -1.24 -0.62 2 2 2" />
    <Row of="VAL HIS" energies="0.43 0.29 -0.24 -0.78 -0.07 2" />
    <Row of="VAL ILE" energies="-0.02 -0.93 -0.56 0.46 2 2" />
    <Row of="VAL LEU" energies="-0.26 -0.36 -0.35 -0.52 1.93 2" />
    <Row of="VAL LYS" energies="0.79 0.79 -0.08 -0.89 -0.35 1.83" />
    <Row of="VAL MET" energies="0.34 -0.26 -0.58 -0.56 0.88 2" />
    <Row of="VAL PHE" energies="-0.68 0.27 0.24 -0.37 0.1 2" />
    <Row of="VAL PRO" energies="0.52 -0.71 -1.08 0.9 2 2" />
    <Row of="VAL SER" energies="0.73 -0.55 -1.05 0.12 2 2" />
    <Row of="VAL THR" energies="0.43 -0.71 -0.93 0.29 2 2" />
    <Row of="VAL TRP" energies="-0.34 0.53 0.53 -0.26 -0.46 0.64" />
    <Row of="VAL TYR" energies="-0.39 0.98 0.36 -0.21 -0.61 0.98" />
    <Row of="VAL VAL" energies="0.53 -1.06 -0.67 0.65 2 2" />
  </ShortRange2>
  <ShortRange3>
    <Row of="ALA ALA" energies="2 -0.64 1.39 2 2 -1.62 0.25 2" />
    <Row of="ALA ARG" energies="0.68 -0.41 0.88 2 2 -1.51 0.24 1.49" />
    <Row of="ALA ASN" energies="2 -0.93 1.13 2 2 -1.37 -0.16 2" />
    <Row of="ALA ASP" energies="2 -0.95 1.39 2 2 -1.24 -0.48 2" />
    <Row of="ALA CYS" energies="2 -0.97 1.53 2 2 -1.48 0.35 2" />
    <Row of="ALA GLN" energies="1.35 -0.56 1.27 2 2 -1.58 0.25 2" />
    <Row of="ALA GLU" energies="1.57 -0.57 2 2 2 -1.53 -0.19 2" />
    <Row of="ALA GLY" energies="2 -0.92 0.66 2 2 -1.26 -0.37 2" />
    <Row of="ALA HIS" energies="0.93 -0.84 1.25 2 2 -1.37 0 2" />
    <Row of="ALA ILE" energies="2 -0.98 2 2 2 -1.49 0.41 2" />
    <Row of="ALA LEU" energies="2 -0.68 1.53 2 2 -1.63 0.54 2" />
    <Row of="ALA LYS" energies="1.42 -0.56 1.12 2 2 -1.52 -0.05 2" />
    <Row of="ALA MET" energies="2 -0.81 1.49 2 2 -1.56 0.39 2" />
    <Row of="ALA PHE" energies="1.74 -0.83 1.74 2 2 -1.48 0.13 2" />
    <Row of="ALA PRO" energies="2 -1.16 0.87 2 2 -0.78 -0.79 2" />
    <Row of="ALA SER" energies="2 -1.02 1.65 2 2 -1.28 -0.36 2" />
    <Row of="ALA THR" energies="2 -1.02 1.51 2 2 -1.29 -0.32 2" />
    <Row of="ALA TRP" energies="1.39 -0.89 0.69 2 2 -1.35 0.21 2" />
    <Row of="ALA TYR" energies="0.56 -0.77 0.75 2 2 -1.26 0.06 1.5" />
    <Row of="ALA VAL" energies="2 -1.07 1.62 2 2 -1.38 0.1 2" />
    <Row of="ARG ALA" energies="0.18 -0.65 2 2 2 -1.09 -0.61 1.23" />
    <Row of="ARG ARG" energies="-0.56 -0.39 1.2 2 2 -0.7 -0.52 0.3" />
    <Row of="ARG ASN" energies="-0.28 -0.68 1.02 2 2 -0.4 -0.68 0.12" />
    <Row of="ARG ASP" energies="-0.2 -0.42 0.92 2 2 -0.92 -0.52 0.45" />
    <Row of="ARG CYS" energies="-0.24 -1.07 2 2 2 -0.33 -0.64 0.97" />
    <Row of="ARG GLN" energies="0.07 -0.28 0.68 2 2 -1.1 -0.62 0.95" />
    <Row of="ARG GLU" energies="-0.08 -0.2 0.85 2 2 -1.17 -0.24 0.3" />
    <Row of="ARG GLY" energies="0.69 -0.63 0.69 2 2 -0.44 -1.17 1.09" />
    <Row of="ARG HIS" energies="-0.46 -0.41 0.88 2 1.79 -0.29 -0.69 0" />
    <Row of="ARG ILE" energies="-0.42 -0.64 1.59 2 2 -0.95 -0.34 0.97" />
    <Row of="ARG LEU" energies="-0.14 -0.59 1.25 2 2 -0.93 -0.66 1.25" />
    <Row of="ARG LYS" energies="-0.45 -0.4 0.86 2 2 -0.84 -0.36 0.25" />
    <Row of="ARG MET" energies="-0.29 -0.62 1.91 2 2 -0.62 -0.76 0.41" />
    <Row of="ARG PHE" energies="-0.09 -0.72 1.6 2 2 -0.23 -1.01 0.44" />
    <Row of="ARG PRO" energies="0.27 -1.1 0.79 2 2 0.79 -0.97 0.36" />
    <Row of="ARG SER" energies="-0.11 -0.7 0.53 2 2 -0.69 -0.38 0.21" />
    <Row of="ARG THR" energies="-0.25 -0.85 0.63 2 2 -0.74 -0.2 0.63" />
    <Row of="ARG TRP" energies="-0.43 -0.36 1.18 2 2 -0.56 -0.9 0.67" />
    <Row of="ARG TYR" energies="-0.34 -0.73 1.8 2 2 -0.22 -0.96 0.7" />
    <Row of="ARG VAL" energies="-0.63 -0.61 2 2 2 -0.65 -0.51 0.51" />
    <Row of="ASN ALA" energies="1.79 -0.88 2 2 2 -1.38 -0.17 2" />
    <Row of="ASN ARG" energies="-0.24 -0.27 1.45 2 2 -1.31 0.06 0.91" />
    <Row of="ASN ASN" energies="0.54 -0.65 1.75 2 2 -1.25 -0.47 1.59" />
    <Row of="ASN ASP" energies="0.62 -0.51 1.77 2 2 -1.26 -0.61 1.62" />
    <Row of="ASN CYS" energies="0.63 -1.08 1.73 2 2 -1.08 -0.35 2" />
    <Row of="ASN GLN" energies="0.62 -0.24 1.07 2 0.82 -1.34 -0.24 1.22" />
    <Row of="ASN GLU" energies="0.26 -0.31 1.53 2 0.48 -1.17 -0.28 0.7" />
    <Row of="ASN GLY" energies="2 -1 0.65 2 2 -1.17 -0.26 2" />
    <Row of="ASN HIS" energies="0.38 -0.79 1.19 2 1.19 -1.04 -0.42 1.88" />
    <Row of="ASN ILE" energies="0.57 -1.16 2 2 2 -1 -0.27 1.91" />
    <Row of="ASN LEU" energies="0.03 -0.66 1.48 2 2 -1.26 -0.13 1.57" />
    <Row of="ASN LYS" energies="0.29 -0.33 1.64 2 2 -1.41 -0.08 0.81" />
    <Row of="ASN MET" energies="-0.02 -0.58 1.37 2 2 -1.3 0.16 0.85" />
    <Row of="ASN PHE" energies="-0.15 -0.89 1.86 2 2 -0.86 -0.36 0.85" />
    <Row of="ASN PRO" energies="1.9 -1.25 1.49 2 2 -0.47 -0.92 2" />
    <Row of="ASN SER" energies="0.81 -1.09 1.4 2 2 -1.01 -0.37 2" />
    <Row of="ASN THR" energies="0.72 -0.89 1.32 2 2 -0.99 -0.62 1.77" />
    <Row of="ASN TRP" energies="-0.32 -0.77 1.07 2 2 -0.8 -0.44 1.35" />
    <Row of="ASN TYR" energies="0.3 -0.85 0.89 2 2 -0.81 -0.54 0.71" />
    <Row of="ASN VAL" energies="0.1 -1.22 2 2 2 -0.81 -0.18 1.47" />
    <Row of="ASP ALA" energies="1.89 -0.75 2 2 2 -1.49 -0.05 2" />
    <Row of="ASP ARG" energies="0.52 0.48 1.33 2 2 -1.6 0.1 0.68" />
    <Row of="ASP ASN" energies="1.11 -0.53 1.73 2 2 -1.49 -0.15 1.6" />
    <Row of="ASP ASP" energies="0.66 -0.67 2 2 2 -1.23 -0.61 2" />
    <Row of="ASP CYS" energies="0.52 -0.83 2 2 2 -1.32 -0.1 1.77" />
    <Row of="ASP GLN" energies="0.71 -0.22 1.62 2 2 -1.58 0.05 1.8" />
    <Row of="ASP GLU" energies="0.53 -0.44 1.39 2 2 -1.33 -0.41 1.23" />
    <Row of="ASP GLY" energies="2 -0.47 0.99 2 2 -1.5 -0.25 2" />
    <Row of="ASP HIS" energies="0.12 -0.47 1.03 2 2 -1.27 -0.17 1.22" />
    <Row of="ASP ILE" energies="0.65 -1.12 2 2 2 -1.09 -0.2 2" />
    <Row of="ASP LEU" energies="0.19 -0.72 2 2 2 -1.28 -0.15 1.19" />
    <Row of="ASP LYS" energies="0.99 0.28 0.99 2 1.74 -1.62 -0.04 1.55" />
    <Row of="ASP MET" energies="0.77 -0.62 2 2 2 -1.46 -0.2 2" />
    <Row of="ASP PHE" energies="0.21 -1.07 1.31 2 2 -1.01 0.07 1.11" />
    <Row of="ASP PRO" energies="2 -1.19 1.69 2 2 -0.6 -0.94 2" />
    <Row of="ASP SER" energies="1.62 -0.69 1.76 2 1.5 -1.39 -0.29 2" />
    <Row of="ASP THR" energies="0.72 -0.58 1.46 2 2 -1.42 -0.15 2" />
    <Row of="ASP TRP" energies="0 -0.51 2 2 2 -0.85 -0.81 0.41" />
    <Row of="ASP TYR" energies="-0.07 -0.81 1.31 2 2 -0.92 -0.41 0.99" />
    <Row of="ASP VAL" energies="0.45 -1.04 2 2 2 -1.16 -0.12 1.98" />
    <Row of="CYS ALA" energies="2 -1.02 1.02 2 2 -1.41 0.33 2" />
    <Row of="CYS ARG" energies="0.04 -0.47 0.04 2 2 -0.81 -0.65 1.14" />
    <Row of="CYS ASN" energies="1.38 -0.93 1.78 2 2 -1.19 -0.57 2" />
    <Row of="CYS ASP" energies="1.16 -1.19 1.16 2 2 -0.75 -0.63 2" />
    <Row of="CYS CYS" energies="2 0.58 0.18 2 0.58 -1.72 0.77 2" />
    <Row of="CYS GLN" energies="1.29 -0.85 0.19 2 2 -1.35 0.37 2" />
    <Row of="CYS GLU" energies="0.9 -0.93 0.68 2 2 -1.04 -0.19 0.68" />
    <Row of="CYS GLY" energies="2 -1.19 -0.04 2 2 -0.78 -0.39 2" />
    <Row of="CYS HIS" energies="0.67 -0.87 1.08 2 2 -1.27 0.16 1.08" />
    <Row of="CYS ILE" energies="1.24 -1.16 0.95 2 2 -1.16 0.26 1.65" />
    <Row of="CYS LEU" energies="1.06 -0.99 1.58 2 2 -1.5 1.58 2" />
    <Row of="CYS LYS" energies="-0.11 -0.8 1.35 2 2 -0.77 -0.64 1.07" />
    <Row of="CYS MET" energies="2 -1.07 0.03 2 2 -1.29 1.42 1.42" />
    <Row of="CYS PHE" energies="0.68 -0.88 0.68 2 2 -1.34 0.27 2" />
    <Row of="CYS PRO" energies="2 -1.25 0.8 2 2 -0.48 -0.89 2" />
    <Row of="CYS SER" energies="2 -1.39 1.58 2 2 -0.73 -0.5 2" />
    <Row of="CYS THR" energies="2 -1.44 0.89 2 2 -0.28 -0.68 2" />
    <Row of="CYS TRP" energies="0.69 -1.45 0.29 2 2 0 0 0.69" />
    <Row of="CYS TYR" energies="0.47 -0.81 2 2 2 -1.1 -0.49 0.98" />
    <Row of="CYS VAL" energies="1.22 -1.09 0.99 2 2 -1.23 0.12 2" />
    <Row of="GLN ALA" energies="1.31 -0.52 2 2 2 -1.63 0.27 2" />
    <Row of="GLN ARG" energies="0.11 -0.24 1.45 2 2 -1.25 -0.16 0.11" />
    <Row of="GLN ASN" energies="0.39 -0.67 1.83 2 2 -1.21 -0.44 1.27" />
    <Row of="GLN ASP" energies="0.13 -0.77 1.06 2 2 -1.03 -0.34 0.9" />
    <Row of="GLN CYS" energies="0.52 -1.18 0.81 2 2 -1.03 0.3 1.91" />
    <Row of="GLN GLN" energies="0.39 -0.12 1.16 2 2 -1.47 -0.33 2" />
    <Row of="GLN GLU" energies="0.18 -0.39 2 2 2 -1.32 -0.34 0.88" />
    <Row of="GLN GLY" energies="2 -1.04 0.76 2 2 -1.15 -0.34 2" />
    <Row of="GLN HIS" energies="0.41 -0.78 0.56 2 2 -0.94 -0.54 1.66" />
    <Row of="GLN ILE" energies="0.32 -0.96 2 2 2 -1.3 0.32 1.71" />
    <Row of="GLN LEU" energies="0.45 -0.77 1.76 2 2 -1.41 0.34 1.51" />
    <Row of="GLN LYS" energies="0.23 -0.24 1.37 2 2 -1.42 -0.02 0.67" />
    <Row of="GLN MET" energies="0.47 -0.49 1.39 2 2 -1.5 0 2" />
    <Row of="GLN PHE" energies="0.39 -0.75 1.49 2 2 -0.96 -0.75 1.31" />
    <Row of="GLN PRO" energies="0.95 -1.31 0.66 2 2 -0.11 -0.77 2" />
    <Row of="GLN SER" energies="0.41 -1.06 1.37 2 2 -1.04 -0.05 1.15" />
    <Row of="GLN THR" energies="0.52 -1.12 1.5 2 2 -0.95 -0.17 1.1" />
    <Row of="GLN TRP" energies="0.03 -0.78 1.01 2 2 -0.53 -0.45 -0.19" />
    <Row of="GLN TYR" energies="0.03 -0.82 0.97 2 2 -0.8 -0.55 0.97" />
    <Row of="GLN VAL" energies="0.04 -1.07 1.51 2 2 -0.98 -0.04 1.65" />
    <Row of="GLU ALA" energies="1.42 -0.62 1.69 2 2 -1.57 0.21 2" />
    <Row of="GLU ARG" energies="0.26 -0.08 1.1 2 2 -1.51 0.02 1.23" />
    <Row of="GLU ASN" energies="0.26 -0.47 2 2 2 -1.33 -0.41 1.48" />
    <Row of="GLU ASP" energies="0.39 -0.69 2 2 2 -1.16 -0.4 0.53" />
    <Row of="GLU CYS" energies="0.39 -1.12 2 2 2 -1.14 0.13 1.59" />
    <Row of="GLU GLN" energies="0.34 -0.1 1.54 2 2 -1.4 -0.45 1.13" />
    <Row of="GLU GLU" energies="0.28 -0.5 2 2 2 -1.24 -0.43 0.79" />
    <Row of="GLU GLY" energies="2 -0.85 0.96 2 2 -1.17 -0.63 2" />
    <Row of="GLU HIS" energies="0.18 -0.58 2 2 2 -1.12 -0.45 0.58" />
    <Row of="GLU ILE" energies="0.13 -0.97 1.88 2 2 -1.15 0.11 1.26" />
    <Row of="GLU LEU" energies="0.39 -0.81 2 2 2 -1.31 0.01 1.37" />
    <Row of="GLU LYS" energies="1.09 -0.01 1 2 2 -1.66 0.23 1.5" />
    <Row of="GLU MET" energies="0.13 -0.72 2 2 2 -1.19 -0.22 0.82" />
    <Row of="GLU PHE" energies="0.31 -0.99 2 2 2 -0.77 -0.69 1.19" />
    <Row of="GLU PRO" energies="0.91 -1.08 1.42 2 2 -0.12 -1.16 2" />
    <Row of="GLU SER" energies="0.62 -0.92 2 2 2 -1.21 -0.29 1.68" />
    <Row of="GLU THR" energies="0.63 -1.01 1.78 2 2 -1.1 -0.32 1.96" />
    <Row of="GLU TRP" energies="0.27 -0.59 1.25 2 2 -0.74 -0.78 0.15" />
    <Row of="GLU TYR" energies="-0.02 -1.01 1.55 2 2 -0.5 -0.67 0.86" />
    <Row of="GLU VAL" energies="0.23 -1.03 2 2 2 -1.12 0 1.59" />
    <Row of="GLY ALA" energies="2 -1.21 1.12 2 2 -1.22 0.06 2" />
    <Row of="GLY ARG" energies="0.2 -0.93 0.79 2 1.75 -0.86 -0.34 1.44" />
    <Row of="GLY ASN" energies="2 -1.26 0.72 2 2 -0.85 -0.48 2" />
    <Row of="GLY ASP" energies="1.98 -1.29 1.57 2 2 -0.75 -0.58 2" />
    <Row of="GLY CYS" energies="2 -1.37 0.74 2 2 -0.82 -0.28 2" />
    <Row of="GLY GLN" energies="0.85 -0.99 0.92 2 2 -1.06 -0.36 1.95" />
    <Row of="GLY GLU" energies="0.98 -1.23 0.6 2 2 -0.91 -0.11 2" />
    <Row of="GLY GLY" energies="2 -1.23 0.56 2 2 -1.01 -0.22 2" />
    <Row of="GLY HIS" energies="1.21 -1.35 0.75 2 2 -0.76 -0.14 2" />
    <Row of="GLY ILE" energies="2 -1.49 1.85 2 2 -0.86 -0.02 2" />
    <Row of="GLY LEU" energies="2 -1.39 1.07 2 2 -0.95 0.07 2" />
    <Row of="GLY LYS" energies="0.81 -1.07 0.66 2 2 -0.93 -0.4 2" />
    <Row of="GLY MET" energies="2 -1.43 1.01 2 2 -0.9 0.14 2" />
    <Row of="GLY PHE" energies="0.63 -1.31 0.84 2 2 -0.76 -0.06 2" />
    <Row of="GLY PRO" energies="2 -1.51 1.68 2 2 -0.4 -0.57 2" />
    <Row of="GLY SER" energies="2 -1.25 0.82 2 2 -0.9 -0.49 2" />
    <Row of="GLY THR" energies="2 -1.34 0.88 2 2 -0.82 -0.41 2" />
    <Row of="GLY TRP" energies="-0.01 -0.89 1.03 2 2 -0.94 -0.27 1.73" />
    <Row of="GLY TYR" energies="0.28 -1.29 0.8 2 2 -0.69 -0.04 1.95" />
    <Row of="GLY VAL" energies="2 -1.63 1.23 2 2 -0.58 0.19 2" />
    <Row of="HIS ALA" energies="0.44 -0.68 1.42 2 2 -1.3 -0.12 1.26" />
    <Row of="HIS ARG" energies="-0.37 -0.46 1.02 2 2 -1.11 0.43 0.07" />
    <Row of="HIS ASN" energies="-0.36 -0.6 0.65 2 2 -0.73 -0.49 0.65" />
    <Row of="HIS ASP" energies="0.09 -1.06 1.6 2 2 -0.87 0.21 0.28" />
    <Row of="HIS CYS" energies="-0.16 -1.04 0.75 2 2 -0.86 -0.16 2" />
    <Row of="HIS GLN" energies="0.1 -0.74 1.7 2 2 -1.19 0 0.61" />
    <Row of="HIS GLU" energies="-0.06 -0.46 1.15 2 2 -1.28 0.05 0.86" />
    <Row of="HIS GLY" energies="1.05 -0.85 0.13 2 2 -1.07 -0.31 1.96" />
    <Row of="HIS HIS" energies="-0.76 -0.46 1.08 2 2 -1.04 0.39 0.8" />
    <Row of="HIS ILE" energies="-0.37 -0.76 1.19 2 2 -1.23 0.63 1.88" />
    <Row of="HIS LEU" energies="-0.22 -1.04 1.57 2 2 -1.07 0.24 2" />
    <Row of="HIS LYS" energies="-0.05 -0.54 0.95 2 2 -1.13 -0.1 0.5" />
    <Row of="HIS MET" energies="0.85 -0.69 1.25 2 2 -1.31 -0.36 1.95" />
    <Row of="HIS PHE" energies="-0.21 -0.8 1.69 2 2 -0.88 -0.35 0.71" />
    <Row of="HIS PRO" energies="0.4 -1.23 1.6 2 2 -0.3 -0.73 1.31" />
    <Row of="HIS SER" energies="0.34 -0.86 1.52 2 2 -1.16 -0.14 0.96" />
    <Row of="HIS THR" energies="-0.01 -0.79 1.2 2 2 -0.96 -0.48 1.38" />
    <Row of="HIS TRP" energies="0.12 -0.29 0.41 2 2 -0.98 -0.69 0.81" />
    <Row of="HIS TYR" energies="0.06 -0.93 0.42 2 2 -0.58 -0.53 0.98" />
    <Row of="HIS VAL" energies="-0.08 -1 1.75 2 2 -1.02 -0.04 1.53" />
    <Row of="ILE ALA" energies="2 -0.99 1.54 2 2 -1.47 0.28 2" />
    <Row of="ILE ARG" energies="-0.34 -0.56 0.98 2 2 -0.9 -0.43 0.76" />
    <Row of="ILE ASN" energies="0.68 -1.32 1.32 2 2 -0.81 -0.04 1.54" />
    <Row of="ILE ASP" energies="0.25 -1.29 1.43 2 2 -0.7 -0.2 2" />
    <Row of="ILE CYS" energies="1.41 -0.86 1.12 2 2 -1.41 0.11 2" />
    <Row of="ILE GLN" energies="0.33 -0.83 1.08 2 2 -1.28 0.17 1.55" />
    <Row of="ILE GLU" energies="0.23 -1.13 1.84 2 2 -1.01 0.09 1.3" />
    <Row of="ILE GLY" energies="2 -1.39 0.71 2 2 -0.87 -0.08 2" />
    <Row of="ILE HIS" energies="-0.13 -1.08 1.39 2 2 -0.89 0.01 1.39" />
    <Row of="ILE ILE" energies="2 -0.96 1.2 2 2 -1.51 0.98 2" />
    <Row of="ILE LEU" energies="0.84 -0.8 1.57 2 2 -1.56 1.31 2" />
    <Row of="ILE LYS" energies="-0.04 -0.9 1.11 2 2 -1.04 -0.06 1.28" />
    <Row of="ILE MET" energies="0.64 -0.81 1.33 2 2 -1.47 0.77 2" />
    <Row of="ILE PHE" energies="0.63 -0.98 1.89 2 2 -1.27 0.05 1.89" />
    <Row of="ILE PRO" energies="2 -1.46 1.24 2 2 -0.36 -0.64 2" />
    <Row of="ILE SER" energies="1.26 -1.52 1.52 2 2 -0.67 0.06 2" />
    <Row of="ILE THR" energies="1.82 -1.48 0.93 2 2 -0.8 0.21 2" />
    <Row of="ILE TRP" energies="-0.4 -0.52 0.77 2 2 -1.06 -0.26 1.68" />
    <Row of="ILE TYR" energies="0.1 -0.69 1.08 2 2 -1.22 -0.05 1.08" />
    <Row of="ILE VAL" energies="2 -1.33 1.06 2 2 -1.13 0.4 2" />
    <Row of="LEU ALA" energies="2 -0.81 2 2 2 -1.57 0.44 2" />
    <Row of="LEU ARG" energies="-0.07 -0.39 0.82 2 2 -1.22 -0.09 0.64" />
    <Row of="LEU ASN" energies="0.83 -1.13 1.44 2 2 -0.98 -0.33 1.71" />
    <Row of="LEU ASP" energies="0.24 -1.22 1.64 2 2 -0.59 -0.43 1.15" />
    <Row of="LEU CYS" energies="1.96 -1.06 2 2 2 -1.39 0.46 1.27" />
    <Row of="LEU GLN" energies="0.54 -0.7 1 2 2 -1.42 0.2 2" />
    <Row of="LEU GLU" energies="0.18 -0.99 2 2 2 -1.07 -0.02 0.88" />
    <Row of="LEU GLY" energies="2 -1.31 0.73 2 2 -0.91 -0.14 2" />
    <Row of="LEU HIS" energies="0.16 -0.82 1.09 2 2 -1.16 -0.15 1.54" />
    <Row of="LEU ILE" energies="1.19 -0.8 1.02 2 2 -1.5 0.58 2" />
    <Row of="LEU LEU" energies="1.29 -0.46 1.44 2 2 -1.7 0.93 2" />
    <Row of="LEU LYS" energies="0.16 -0.77 1.2 2 2 -1.2 -0.05 1.2" />
    <Row of="LEU MET" energies="1.13 -0.4 1.13 2 2 -1.71 1.42 2" />
    <Row of="LEU PHE" energies="0.46 -0.61 1.16 2 2 -1.48 0.29 2" />
    <Row of="LEU PRO" energies="2 -1.33 1.21 2 2 -0.32 -0.88 2" />
    <Row of="LEU SER" energies="1.37 -1.2 1.37 2 2 -1.06 -0.18 2" />
    <Row of="LEU THR" energies="1.47 -1.21 1.73 2 2 -1.02 -0.3 2" />
    <Row of="LEU TRP" energies="0.02 -0.82 1.41 2 2 -1.17 -0.09 1.7" />
    <Row of="LEU TYR" energies="0.25 -0.56 0.81 2 2 -1.22 -0.26 1.08" />
    <Row of="LEU VAL" energies="1.08 -1.05 1.04 2 2 -1.38 0.89 2" />
    <Row of="LYS ALA" energies="0.7 -0.77 2 2 2 -1.46 0.19 2" />
    <Row of="LYS ARG" energies="-0.32 -0.47 1.36 2 2 -0.91 -0.34 0.15" />
    <Row of="LYS ASN" energies="-0.07 -0.84 1.35 2 2 -0.86 -0.43 0.77" />
    <Row of="LYS ASP" energies="0.05 -0.83 1.46 2 2 -1.01 -0.05 0.36" />
    <Row of="LYS CYS" energies="-0.35 -1.05 2 2 2 -0.84 -0.06 1.03" />
    <Row of="LYS GLN" energies="0.16 -0.5 1.11 2 2 -1.29 -0.02 0.64" />
    <Row of="LYS GLU" energies="0.23 -0.46 1.01 2 2 -1.33 0.14 0.54" />
    <Row of="LYS GLY" energies="1.03 -0.77 1.13 2 2 -1.12 -0.67 1.93" />
    <Row of="LYS HIS" energies="-0.24 -0.57 1.04 2 2 -0.72 -0.65 0.45" />
    <Row of="LYS ILE" energies="-0.24 -1.06 2 2 2 -0.97 0.12 1.2" />
    <Row of="LYS LEU" energies="-0.26 -0.85 1.95 2 2 -1.09 0.02 1.21" />
    <Row of="LYS LYS" energies="-0.01 -0.76 1.39 2 2 -0.78 -0.43 0.16" />
    <Row of="LYS MET" energies="0.21 -0.8 2 2 2 -1.08 -0.24 0.62" />
    <Row of="LYS PHE" energies="-0.02 -0.86 2 2 2 -0.7 -0.7 0.77" />
    <Row of="LYS PRO" energies="0.48 -1.05 0.78 2 2 0.24 -1.11 1.41" />
    <Row of="LYS SER" energies="0.1 -1.08 1.13 2 2 -0.84 -0.2 1.28" />
    <Row of="LYS THR" energies="-0.14 -0.92 1.61 2 2 -0.85 -0.32 0.85" />
    <Row of="LYS TRP" energies="-0.47 -0.54 2 2 2 -0.47 -0.92 0.78" />
    <Row of="LYS TYR" energies="-0.23 -0.84 1.71 2 2 -0.48 -0.79 0.84" />
    <Row of="LYS VAL" energies="-0.29 -1.12 2 2 2 -0.82 0.03 1.21" />
    <Row of="MET ALA" energies="1.75 -0.9 2 2 2 -1.52 0.59 2" />
    <Row of="MET ARG" energies="-0.24 -0.93 2 2 2 -0.74 -0.45 0.65" />
    <Row of="MET ASN" energies="-0.03 -0.84 0.51 2 2 -0.88 -0.38 1.76" />
    <Row of="MET ASP" energies="0.39 -1.16 1.69 2 2 -0.93 -0.05 1" />
    <Row of="MET CYS" energies="2 -0.85 0.41 2 2 -1.54 1.1 2" />
    <Row of="MET GLN" energies="0.31 -0.83 1.69 2 2 -1.25 -0.18 2" />
    <Row of="MET GLU" energies="0.42 -1.08 2 2 2 -1.08 -0.09 1.52" />
    <Row of="MET GLY" energies="2 -1.23 0.65 2 2 -0.95 -0.34 2" />
    <Row of="MET HIS" energies="0.85 -1.05 2 2 2 -1.1 -0.36 1.25" />
    <Row of="MET ILE" energies="1.54 -0.86 1.54 2 2 -1.55 0.69 2" />
    <Row of="MET LEU" energies="1.08 -0.53 2 2 2 -1.66 0.67 2" />
    <Row of="MET LYS" energies="-0.07 -0.77 1.09 2 2 -0.96 -0.34 0.91" />
    <Row of="MET MET" energies="0.59 0.19 1.29 2 2 -1.73 0.59 1.98" />
    <Row of="MET PHE" energies="0.49 -0.79 1.05 2 2 -1.28 0.03 1.33" />
    <Row of="MET PRO" energies="1.08 -1.34 1.37 2 2 -0.43 -0.71 2" />
    <Row of="MET SER" energies="0.64 -1.04 1.11 2 2 -1.09 -0.28 2" />
    <Row of="MET THR" energies="0.82 -1.19 1.38 2 2 -1.09 0.28 1.16" />
    <Row of="MET TRP" energies="0.25 -0.67 -0.16 2 2 -1 -0.16 1.63" />
    <Row of="MET TYR" energies="0.25 -0.85 1.23 2 2 -1 -0.51 1.63" />
    <Row of="MET VAL" energies="0.82 -1.12 2 2 2 -1.24 0.38 1.41" />
    <Row of="PHE ALA" energies="0.58 -0.82 1.57 2 2 -1.41 0.38 1.93" />
    <Row of="PHE ARG" energies="-0.49 -0.61 0.49 2 2 -0.86 0.06 0.49" />
    <Row of="PHE ASN" energies="-0.1 -1.06 1.23 2 2 -0.74 -0.31 1.36" />
    <Row of="PHE ASP" energies="-0.36 -1.13 0.9 2 2 -0.47 0.17 0.47" />
    <Row of="PHE CYS" energies="0.56 -1.19 0.56 2 2 -1.1 0.56 2" />
    <Row of="PHE GLN" energies="-0.32 -0.62 0.82 2 2 -1.03 0.07 0.53" />
    <Row of="PHE GLU" energies="-0.45 -0.79 0.88 2 2 -0.89 -0.04 1.03" />
    <Row of="PHE GLY" energies="0.51 -1.09 0.3 2 2 -0.73 -0.34 1.6" />
    <Row of="PHE HIS" energies="-0.44 -0.88 2 2 2 -0.57 -0.49 0.57" />
    <Row of="PHE ILE" energies="0.29 -0.97 0.98 2 2 -1.35 1.23 2" />
    <Row of="PHE LEU" energies="0.42 -0.63 0.96 2 2 -1.45 0.53 1.39" />
    <Row of="PHE LYS" energies="-0.28 -0.67 0.56 2 2 -0.72 -0.35 0.41" />
    <Row of="PHE MET" energies="0.09 -0.61 0.41 2 2 -1.45 1.39 2" />
    <Row of="PHE PHE" energies="0.13 -0.83 0.47 2 2 -1.11 0.18 1.1" />
    <Row of="PHE PRO" energies="0 -1.16 0.43 2 2 0 -0.63 1.18" />
    <Row of="PHE SER" energies="0.11 -1.13 1.01 2 2 -0.69 -0.19 0.8" />
    <Row of="PHE THR" energies="-0.05 -1.05 1.44 2 2 -0.92 -0.05 1.19" />
    <Row of="PHE TRP" energies="-0.54 -0.6 2 2 2 -1.09 0.09 0.56" />
    <Row of="PHE TYR" energies="-0.16 -0.81 0.73 2 2 -0.81 -0.4 0.99" />
    <Row of="PHE VAL" energies="0.11 -0.95 0.58 2 2 -1.16 0.4 2" />
    <Row of="PRO ALA" energies="2 -0.98 1.36 2 2 -1.35 -0.2 2" />
    <Row of="PRO ARG" energies="0.37 -0.55 0.65 2 2 -1.23 -0.07 0.59" />
    <Row of="PRO ASN" energies="1.2 -1.04 1.34 2 2 -0.92 -0.65 1.9" />
    <Row of="PRO ASP" energies="0.83 -1.04 2 2 2 -0.87 -0.75 1.86" />
    <Row of="PRO CYS" energies="0.68 -1.11 2 2 2 -1.04 -0.35 2" />
    <Row of="PRO GLN" energies="0.37 -0.51 0.9 2 2 -1.2 -0.53 1.59" />
    <Row of="PRO GLU" energies="0.31 -0.87 2 2 2 -1.12 -0.43 1.7" />
    <Row of="PRO GLY" energies="2 -1.24 1.13 2 2 -0.97 -0.44 2" />
    <Row of="PRO HIS" energies="1.13 -0.95 0.72 2 2 -0.92 -0.48 0.72" />
    <Row of="PRO ILE" energies="1.02 -1.07 0.95 2 2 -1.13 -0.19 2" />
    <Row of="PRO LEU" energies="0.87 -0.84 1.48 2 2 -1.32 -0.18 2" />
    <Row of="PRO LYS" energies="0.35 -0.64 1.49 2 2 -1.1 -0.59 1" />
    <Row of="PRO MET" energies="0.69 -0.85 0.69 2 2 -1.18 -0.29 2" />
    <Row of="PRO PHE" energies="0.49 -0.99 1.12 2 2 -1.03 -0.29 1.37" />
    <Row of="PRO PRO" energies="2 -1.31 1.07 2 2 -0.34 -0.93 2" />
    <Row of="PRO SER" energies="1.48 -1.04 1.11 2 2 -0.92 -0.72 2" />
    <Row of="PRO THR" energies="1.49 -1.11 1.2 2 2 -0.95 -0.59 2" />
    <Row of="PRO TRP" energies="0.16 -0.47 0.85 2 2 -1.26 0.04 0.45" />
    <Row of="PRO TYR" energies="0.38 -0.71 1.21 2 2 -1.15 -0.31 0.85" />
    <Row of="PRO VAL" energies="1.71 -1.05 1.82 2 2 -1.25 -0.18 2" />
    <Row of="SER ALA" energies="2 -0.97 1.46 2 2 -1.4 0 2" />
    <Row of="SER ARG" energies="0.49 -0.18 0.81 2 2 -1.27 -0.41 0.38" />
    <Row of="SER ASN" energies="1.45 -0.92 0.94 2 2 -1.13 -0.5 2" />
    <Row of="SER ASP" energies="1.35 -0.77 1.35 2 1.21 -1.15 -0.56 2" />
    <Row of="SER CYS" energies="1.17 -1.06 1.17 2 2 -1.25 -0.01 2" />
    <Row of="SER GLN" energies="0.83 -0.5 1.75 2 0.77 -1.39 -0.12 2" />
    <Row of="SER GLU" energies="1.33 -0.54 1.26 2 0.39 -1.31 -0.25 2" />
    <Row of="SER GLY" energies="2 -0.9 0.59 2 2 -1.25 -0.4 2" />
    <Row of="SER HIS" energies="0.64 -0.97 1.15 2 2 -1.12 -0.27 1.85" />
    <Row of="SER ILE" energies="2 -1.32 1.41 2 2 -1 -0.09 2" />
    <Row of="SER LEU" energies="0.81 -0.9 1.51 2 2 -1.31 -0.1 2" />
    <Row of="SER LYS" energies="0.38 -0.53 0.97 2 2 -1.21 -0.48 1.35" />
    <Row of="SER MET" energies="1.42 -0.63 1.7 2 2 -1.43 -0.37 2" />
    <Row of="SER PHE" energies="0.43 -1.01 1.22 2 2 -1.08 -0.17 1.73" />
    <Row of="SER PRO" energies="2 -1.1 1.26 2 2 -0.79 -0.92 2" />
    <Row of="SER SER" energies="2 -1.04 1.19 2 2 -1.07 -0.58 2" />
    <Row of="SER THR" energies="2 -1 1.3 2 2 -1.09 -0.66 2" />
    <Row of="SER TRP" energies="0.29 -0.95 1.39 2 2 -1.04 -0.29 1.39" />
    <Row of="SER TYR" energies="0.8 -0.93 1.36 2 2 -1.13 -0.34 1.36" />
    <Row of="SER VAL" energies="2 -1.22 1.97 2 2 -1.16 -0.17 2" />
    <Row of="THR ALA" energies="2 -1.2 1.77 2 2 -1.26 0.04 2" />
    <Row of="THR ARG" energies="0.02 -0.43 2 2 2 -1.32 -0.31 1.4" />
    <Row of="THR ASN" energies="1.04 -1.08 1.38 2 2 -1.15 -0.15 2" />
    <Row of="THR ASP" energies="1.09 -1.14 1.29 2 2 -0.99 -0.38 2" />
    <Row of="THR CYS" energies="2 -1.55 1.75 2 2 -0.78 0.04 2" />
    <Row of="THR GLN" energies="0.61 -0.81 1.26 2 0.92 -1.26 0.06 2" />
    <Row of="THR GLU" energies="0.9 -0.88 1.82 2 0.68 -1.24 0.05 2" />
    <Row of="THR GLY" energies="2 -1.04 0.51 2 2 -1.23 -0.12 2" />
    <Row of="THR HIS" energies="0.73 -0.97 1.32 2 2 -1.01 -0.57 2" />
    <Row of="THR ILE" energies="2 -1.39 1.33 2 2 -0.96 0.08 2" />
    <Row of="THR LEU" energies="0.87 -1.14 1.75 2 2 -1.23 0.18 2" />
    <Row of="THR LYS" energies="0.04 -0.64 1.19 2 2 -1.11 -0.45 1.48" />
    <Row of="THR MET" energies="0.59 -1 1.18 2 2 -1.39 1 2" />
    <Row of="THR PHE" energies="0.68 -1.27 1.19 2 2 -0.98 0.09 2" />
    <Row of="THR PRO" energies="2 -1.43 1.46 2 2 -0.7 -0.46 2" />
    <Row of="THR SER" energies="2 -1.27 1.23 2 2 -0.91 -0.43 2" />
    <Row of="THR THR" energies="2 -1.19 1.27 2 2 -0.97 -0.49 2" />
    <Row of="THR TRP" energies="0.21 -0.99 1.02 2 2 -0.77 -0.48 1.02" />
    <Row of="THR TYR" energies="-0.22 -1 0.66 2 2 -0.66 -0.22 1.1" />
    <Row of="THR VAL" energies="2 -1.32 1.39 2 2 -1.03 0 2" />
    <Row of="TRP ALA" energies="0.12 -0.81 1.44 2 2 -1.23 0.12 1.44" />
    <Row of="TRP ARG" energies="-0.45 -0.27 0.65 2 2 -1.01 -0.05 0.24" />
    <Row of="TRP ASN" energies="0.16 -0.76 0.29 2 2 -0.76 -0.53 0.85" />
    <Row of="TRP ASP" energies="-0.23 -0.93 0.86 2 2 -0.52 -0.56 1.05" />
    <Row of="TRP CYS" energies="0.75 -1.33 2 2 0.75 -0.34 -0.34 0.75" />
    <Row of="TRP GLN" energies="-0.17 -0.73 0.52 2 2 -0.94 -0.32 1.62" />
    <Row of="TRP GLU" energies="-0.1 -0.38 1 2 2 -0.79 -0.88 0.82" />
    <Row of="TRP GLY" energies="0.54 -0.9 0.64 2 2 -0.74 -0.71 1.23" />
    <Row of="TRP HIS" energies="-0.92 -0.41 0 2 2 -0.41 -0.41 2" />
    <Row of="TRP ILE" energies="-0.01 -0.95 0.39 2 2 -1.15 0.57 2" />
    <Row of="TRP LEU" energies="0.44 -0.87 1.64 2 2 -1.35 0.1 2" />
    <Row of="TRP LYS" energies="-0.3 -0.8 0.73 2 2 -0.92 -0.15 1.24" />
    <Row of="TRP MET" energies="1.42 0.03 0.72 2 2 -1.58 -0.19 1.42" />
    <Row of="TRP PHE" energies="0.17 -0.93 1.27 2 2 -1.13 -0.12 1.96" />
    <Row of="TRP PRO" energies="0.28 -0.93 0.28 2 2 0.06 -0.97 0.98" />
    <Row of="TRP SER" energies="0.22 -0.91 0.58 2 2 -0.94 -0.31 1.43" />
    <Row of="TRP THR" energies="0.36 -0.94 0.48 2 2 -1 -0.08 1.17" />
    <Row of="TRP TRP" energies="-0.13 -0.54 1.25 2 2 -1.15 -0.13 0.56" />
    <Row of="TRP TYR" energies="-0.09 -1.07 2 2 2 -1.03 0.03 2" />
    <Row of="TRP VAL" energies="0.22 -1.12 1.01 2 2 -0.99 0.14 1.52" />
    <Row of="TYR ALA" energies="-0.24 -0.55 0.88 2 2 -1.31 0.39 1.86" />
    <Row of="TYR ARG" energies="-0.28 -0.66 0.41 2 2 -0.92 0.41 0.09" />
    <Row of="TYR ASN" energies="-0.55 -0.78 0.83 2 2 -0.65 -0.29 0.92" />
    <Row of="TYR ASP" energies="-0.61 -0.85 1.44 2 2 -0.62 -0.29 0.95" />
    <Row of="TYR CYS" energies="-0.1 -0.85 0.15 2 2 -0.68 -0.3 1.4" />
    <Row of="TYR GLN" energies="-0.26 -0.3 0.75 2 2 -1.1 -0.11 0.35" />
    <Row of="TYR GLU" energies="-0.36 -0.75 0.79 2 2 -0.8 -0.19 0.64" />
    <Row of="TYR GLY" energies="0.04 -0.95 0.25 2 2 -0.54 -0.51 1.35" />
    <Row of="TYR HIS" energies="-0.5 -0.87 1 2 2 -0.87 0.08 1.29" />
    <Row of="TYR ILE" energies="-0.6 -0.67 0.85 2 2 -1.09 0.45 2" />
    <Row of="TYR LEU" energies="-0.1 -0.48 0.91 2 2 -1.38 0.28 1.82" />
    <Row of="TYR LYS" energies="-0.38 -0.69 0.13 2 2 -0.73 -0.04 0.61" />
    <Row of="TYR MET" energies="-0.31 -0.31 0.46 2 2 -1.21 0.05 1.15" />
    <Row of="TYR PHE" energies="-0.11 -0.58 1.5 2 2 -0.99 -0.64 1.27" />
    <Row of="TYR PRO" energies="-0.38 -0.98 0.2 2 2 0.31 -0.63 0.8" />
    <Row of="TYR SER" energies="-0.42 -0.9 1.08 2 2 -0.88 0.04 1.17" />
    <Row of="TYR THR" energies="-0.47 -0.98 0.59 2 2 -0.62 0.04 0.99" />
    <Row of="TYR TRP" energies="-0.65 -0.07 0.74 2 2 -1.13 0.33 0.33" />
    <Row of="TYR TYR" energies="-0.24 -1.02 1.63 2 2 -0.72 -0.41 1.63" />
    <Row of="TYR VAL" energies="-0.58 -0.71 1.57 2 2 -0.98 0.05 1.03" />
    <Row of="VAL ALA" energies="2 -1.02 1.51 2 2 -1.47 0.42 2" />
    <Row of="VAL ARG" energies="-0.26 -0.74 0.97 2 2 -0.98 -0.26 1.28" />
    <Row of="VAL ASN" energies="0.92 -1.46 2 2 2 -0.66 -0.14 2" />
    <Row of="VAL ASP" energies="0.68 -1.53 1.93 2 2 -0.29 -0.28 2" />
    <Row of="VAL CYS" energies="2 -1.35 0.72 2 2 -0.94 0.02 2" />
    <Row of="VAL GLN" energies="0.58 -1.06 0.76 2 2 -1.16 0.29 1.86" />
    <Row of="VAL GLU" energies="0.87 -1.26 1.81 2 2 -0.97 -0.04 1.52" />
    <Row of="VAL GLY" energies="2 -1.45 0.55 2 2 -0.79 0.05 2" />
    <Row of="VAL HIS" energies="0.07 -1.09 0.46 2 2 -0.88 0.25 1.35" />
    <Row of="VAL ILE" energies="2 -1.41 1.31 2 2 -1.14 0.97 2" />
    <Row of="VAL LEU" energies="1.23 -1.07 1.73 2 2 -1.42 0.78 2" />
    <Row of="VAL LYS" energies="-0.1 -0.99 0.58 2 2 -0.99 0.31 1.49" />
    <Row of="VAL MET" energies="1.67 -0.79 1.45 2 2 -1.6 1.26 1.96" />
    <Row of="VAL PHE" energies="0.4 -1.21 1.26 2 2 -1.16 0.89 2" />
    <Row of="VAL PRO" energies="2 -1.57 0.93 2 2 -0.36 -0.28 2" />
    <Row of="VAL SER" energies="2 -1.45 1.35 2 2 -0.86 -0.12 2" />
    <Row of="VAL THR" energies="2 -1.47 1.3 2 2 -0.8 0 2" />
    <Row of="VAL TRP" energies="0.24 -0.77 0.93 2 2 -1.19 0.02 0.93" />
    <Row of="VAL TYR" energies="0.05 -1.08 1.11 2 2 -0.96 -0.02 1.8" />
    <Row of="VAL VAL" energies="2 -1.39 1.31 2 2 -1.18 0.94 2" />
  </ShortRange3>
  <ShortRange4>
    <Row of="ALA ALA" energies="1.42 -1.43 0.22 0.58 0.06 1.3 2" />
    <Row of="ALA ARG" energies="0.06 -0.61 -0.39 0.4 -0.04 0.26 1.32" />
    <Row of="ALA ASN" energies="0.05 -0.41 -0.15 -0.06 -0.24 -0.04 2" />
    <Row of="ALA ASP" energies="0.52 -0.35 0.03 -0.32 -0.47 0 2" />
    <Row of="ALA CYS" energies="1.5 -0.85 -0.15 -0.15 -0.2 0.12 2" />
    <Row of="ALA GLN" energies="0.46 -1.09 0.17 0.19 0.14 0.29 2" />
    <Row of="ALA GLU" energies="0.36 -0.86 0.2 -0.18 -0.22 0.5 2" />
    <Row of="ALA GLY" energies="0.55 -0.96 0.07 0 -0.43 1.03 2" />
    <Row of="ALA HIS" energies="0.51 -0.4 -0.48 -0.05 -0.21 0.11 2" />
    <Row of="ALA ILE" energies="0.93 -0.98 0.26 0 -0.44 0.52 2" />
    <Row of="ALA LEU" energies="0.5 -1.16 0.09 0.12 -0.02 1.07 2" />
    <Row of="ALA LYS" energies="0.53 -0.85 -0.34 0.21 -0.11 0.48 2" />
    <Row of="ALA MET" energies="0.03 -1.02 0.42 0.07 -0.19 0.8 2" />
    <Row of="ALA PHE" energies="0.53 -0.29 -0.62 -0.1 -0.15 0.2 2" />
    <Row of="ALA PRO" energies="1.61 0.05 -0.27 -0.76 -0.77 1.37 2" />
    <Row of="ALA SER" energies="0.68 -0.82 0.05 -0.01 -0.41 0.27 2" />
    <Row of="ALA THR" energies="0.86 -0.82 0.13 -0.24 -0.4 0.4 2" />
    <Row of="ALA TRP" energies="0.65 -0.18 -0.88 -0.04 0.18 0.31 1.34" />
    <Row of="ALA TYR" energies="0.75 -0.19 -0.83 -0.04 -0.02 0.45 1.11" />
    <Row of="ALA VAL" energies="1.53 -0.97 0.24 -0.26 -0.35 0.45 2" />
    <Row of="ARG ALA" energies="1.15 0.16 -0.94 0.26 -0.07 -0.02 0.87" />
    <Row of="ARG ARG" energies="0.65 -0.07 -0.32 -0.1 0.05 -0.07 0.12" />
    <Row of="ARG ASN" energies="0.73 -0.34 -0.15 0.15 -0.09 -0.15 0.19" />
    <Row of="ARG ASP" energies="0.32 -0.05 -0.17 0.07 0.02 -0.37 0.39" />
    <Row of="ARG CYS" energies="1.72 0.01 0.21 -0.23 -0.48 -0.36 0.33" />
    <Row of="ARG GLN" energies="0.28 -0.5 -0.39 0.44 0.15 -0.01 0.49" />
    <Row of="ARG GLU" energies="-0.48 -0.33 -0.05 0.43 0.4 -0.05 0.58" />
    <Row of="ARG GLY" energies="0.69 0.54 -0.54 -0.41 -0.17 -0.22 1.27" />
    <Row of="ARG HIS" energies="1.02 0.43 -0.26 -0.37 0.23 -0.2 -0.2" />
    <Row of="ARG ILE" energies="0.9 0.11 -0.2 -0.36 -0.15 -0.1 0.24" />
    <Row of="ARG LEU" energies="0.38 0 -0.35 -0.26 -0.02 0.03 0.51" />
    <Row of="ARG LYS" energies="1.1 -0.25 -0.42 -0.05 0.15 -0.03 0.09" />
    <Row of="ARG MET" energies="0.27 -0.02 -0.08 0.12 -0.14 -0.24 0.19" />
    <Row of="ARG PHE" energies="1.26 0.12 0.25 -0.55 -0.06 -0.27 0.08" />
    <Row of="ARG PRO" energies="1.85 0.63 0.28 -0.25 -0.82 -0.49 0.98" />
    <Row of="ARG SER" energies="1.1 0.17 -0.43 -0.05 -0.38 -0.14 0.49" />
    <Row of="ARG THR" energies="1.28 -0.27 -0.01 -0.06 -0.19 -0.27 0.19" />
    <Row of="ARG TRP" energies="0.36 0.54 -0.34 -0.34 0.2 -0.25 0.2" />
    <Row of="ARG TYR" energies="0.95 -0.15 0.12 -0.38 -0.01 -0.15 0.07" />
    <Row of="ARG VAL" energies="1.1 0.19 0.08 -0.37 -0.34 -0.34 0.44" />
    <Row of="ASN ALA" energies="1.37 -0.87 -0.17 0.11 -0.09 -0.09 2" />
    <Row of="ASN ARG" energies="0.9 -0.38 -0.36 -0.27 0.1 0.33 0.29" />
    <Row of="ASN ASN" energies="0.46 -0.14 -0.33 0.04 -0.19 -0.31 1.2" />
    <Row of="ASN ASP" energies="0.98 -0.36 0 0.07 -0.47 -0.36 1.49" />
    <Row of="ASN CYS" energies="1.61 -0.43 0 -0.06 -0.38 -0.38 1.32" />
    <Row of="ASN GLN" energies="-0.18 -0.25 -0.44 -0.08 0.13 0.22 1.61" />
    <Row of="ASN GLU" energies="0.31 -0.16 -0.34 0.06 -0.25 -0.16 1.29" />
    <Row of="ASN GLY" energies="1.08 -0.18 -0.22 -0.22 -0.63 -0.06 2" />
    <Row of="ASN HIS" energies="0.65 0.28 -0.58 -0.29 -0.24 0.21 0.65" />
    <Row of="ASN ILE" energies="1.22 -0.34 -0.19 -0.23 0.09 -0.52 1.4" />
    <Row of="ASN LEU" energies="1.07 -0.46 -0.6 -0.03 -0.03 0.06 1.36" />
    <Row of="ASN LYS" energies="0.76 -0.23 -0.56 -0.21 0.19 -0.04 0.89" />
    <Row of="ASN MET" energies="1.18 -0.61 -0.35 0.15 0.23 -0.25 0.71" />
    <Row of="ASN PHE" energies="0.91 0.53 -0.73 -0.31 -0.11 0.1 0.64" />
    <Row of="ASN PRO" energies="1.84 0.31 -0.14 -0.24 -0.8 -0.34 2" />
    <Row of="ASN SER" energies="0.89 -0.44 -0.09 -0.07 -0.29 -0.22 1.27" />
    <Row of="ASN THR" energies="0.57 -0.02 -0.08 -0.29 -0.34 -0.25 1.15" />
    <Row of="ASN TRP" energies="0.96 -0.07 -0.57 -0.53 0.08 0.49 0.62" />
    <Row of="ASN TYR" energies="1.94 0.43 -0.53 -0.29 -0.32 -0.26 0.68" />
    <Row of="ASN VAL" energies="1.09 -0.41 -0.29 -0.05 -0.15 -0.31 1.41" />
    <Row of="ASP ALA" energies="2 -1.09 -0.29 0.06 0.21 0.25 2" />
    <Row of="ASP ARG" energies="-0.34 -0.6 -0.29 0.26 0.64 0.41 0.77" />
    <Row of="ASP ASN" energies="0.02 -0.55 -0.21 -0.19 0.2 0.2 1.59" />
    <Row of="ASP ASP" energies="0.83 -0.14 -0.39 -0.2 -0.3 -0.01 1.03" />
    <Row of="ASP CYS" energies="0.94 -0.49 -0.34 0.07 -0.28 0.16 0.76" />
    <Row of="ASP GLN" energies="0.01 -0.64 -0.48 0.01 0.52 0.43 1.26" />
    <Row of="ASP GLU" energies="1.35 -0.36 -0.4 -0.18 -0.16 -0.09 1.03" />
    <Row of="ASP GLY" energies="0.67 -0.55 -0.39 -0.21 -0.25 0.3 2" />
    <Row of="ASP HIS" energies="0.09 -0.23 -0.73 0.32 0.2 0.39 0.63" />
    <Row of="ASP ILE" energies="1.61 -0.45 -0.48 0.3 -0.18 -0.24 0.88" />
    <Row of="ASP LEU" energies="2 -0.46 -0.59 0.01 0.06 -0.2 1.08" />
    <Row of="ASP LYS" energies="-0.08 -0.4 -0.56 0.18 0.48 0.25 0.85" />
    <Row of="ASP MET" energies="2 -0.53 -0.53 -0.14 0.13 -0.04 0.83" />
    <Row of="ASP PHE" energies="1.31 0.3 -0.68 -0.42 -0.25 0.27 0.81" />
    <Row of="ASP PRO" energies="2 0.41 -0.77 -0.39 -0.39 -0.06 2" />
    <Row of="ASP SER" energies="0.78 -0.6 -0.33 0.15 -0.01 -0.17 1.32" />
    <Row of="ASP THR" energies="0.82 -0.45 -0.44 -0.18 -0.16 0.06 2" />
    <Row of="ASP TRP" energies="2 0.51 -0.85 -0.43 -0.18 0.14 1.1" />
    <Row of="ASP TYR" energies="1.29 0.08 -0.68 -0.34 -0.14 0.19 0.8" />
    <Row of="ASP VAL" energies="1.68 -0.16 -0.53 0.09 -0.38 -0.26 1.35" />
    <Row of="CYS ALA" energies="0.54 -0.83 -0.27 0.03 0.08 0.08 2" />
    <Row of="CYS ARG" energies="1.27 -0.23 0.02 -0.34 -0.34 0.02 0.36" />
    <Row of="CYS ASN" energies="1.32 0.03 -0.06 -0.22 -0.47 -0.57 2" />
    <Row of="CYS ASP" energies="1.18 0.26 0.62 -0.38 -0.77 -0.53 2" />
    <Row of="CYS CYS" energies="-0.63 -0.97 0.29 0.69 -0.12 2 2" />
    <Row of="CYS GLN" energies="-0.02 -0.59 0.57 0.24 -0.71 0.39 2" />
    <Row of="CYS GLU" energies="0.38 0.09 0.18 0.09 -0.37 -0.64 1.19" />
    <Row of="CYS GLY" energies="-0.09 -0.4 -0.32 0.03 -0.43 0.64 2" />
    <Row of="CYS HIS" energies="0.57 -1.22 -0.02 0.24 0.39 0.79 2" />
    <Row of="CYS ILE" energies="1.55 -0.7 -0.06 -0.4 -0.32 0.3 2" />
    <Row of="CYS LEU" energies="0.08 -0.58 -0.15 -0.09 0.28 -0.24 2" />
    <Row of="CYS LYS" energies="0.79 -0.44 -0.44 -0.17 -0.24 0.2 1.7" />
    <Row of="CYS MET" energies="0.1 -0.81 0.1 -0.3 0.79 0.1 1.49" />
    <Row of="CYS PHE" energies="-0.12 -0.7 -0.12 -0.31 0.44 0.44 2" />
    <Row of="CYS PRO" energies="2 0.44 -0.52 -0.48 -0.81 0.22 2" />
    <Row of="CYS SER" energies="0.84 -0.21 -0.44 0.01 -0.59 0.07 2" />
    <Row of="CYS THR" energies="0.19 -0.55 0.28 -0.12 -0.59 0.39 2" />
    <Row of="CYS TRP" energies="2 -0.6 -0.6 -0.2 -0.42 0.5 2" />
    <Row of="CYS TYR" energies="1.5 0 -0.69 0 -0.64 0.59 1.1" />
    <Row of="CYS VAL" energies="0.77 -0.75 0.15 -0.42 0.08 -0.12 2" />
    <Row of="GLN ALA" energies="1.84 -0.59 -0.86 0.29 0.05 0.29 1.53" />
    <Row of="GLN ARG" energies="0.4 -0.57 -0.29 0.53 -0.01 0.08 0.34" />
    <Row of="GLN ASN" energies="-0.31 -0.28 -0.17 0.52 -0.17 -0.08 1.28" />
    <Row of="GLN ASP" energies="-0.75 0 0.29 0.45 -0.18 -0.08 1.5" />
    <Row of="GLN CYS" energies="0.69 0 -0.63 -0.22 -0.22 0.29 0.98" />
    <Row of="GLN GLN" energies="-0.09 -0.69 -0.32 0.26 0.16 0.31 1.82" />
    <Row of="GLN GLU" energies="-0.85 -0.07 -0.1 0.76 0.13 0.26 1.03" />
    <Row of="GLN GLY" energies="0.72 -0.06 -0.44 -0.3 -0.38 0.07 2" />
    <Row of="GLN HIS" energies="1.95 -0.31 -0.31 0 -0.07 -0.19 0.15" />
    <Row of="GLN ILE" energies="2 -0.52 -0.3 -0.3 -0.2 0.01 1.21" />
    <Row of="GLN LEU" energies="0.91 -0.22 -0.5 -0.07 0.01 -0.3 1.26" />
    <Row of="GLN LYS" energies="0.81 -0.41 -0.77 0.68 0.08 0.08 0.63" />
    <Row of="GLN MET" energies="1.52 -0.27 -0.73 -0.18 0.02 0.13 1.11" />
    <Row of="GLN PHE" energies="1.25 0.47 -0.57 -0.26 -0.01 -0.29 0.4" />
    <Row of="GLN PRO" energies="2 0.83 -0.09 -0.56 -0.6 -0.54 2" />
    <Row of="GLN SER" energies="0.77 -0.18 -0.3 -0.11 -0.45 -0.08 1.53" />
    <Row of="GLN THR" energies="0.78 -0.47 0.19 0.39 -0.56 -0.28 1" />
    <Row of="GLN TRP" energies="0.64 0.49 -0.7 -0.61 0.64 0.64 0.04" />
    <Row of="GLN TYR" energies="0.55 0.31 -0.38 -0.18 -0.18 -0.14 0.39" />
    <Row of="GLN VAL" energies="2 0.14 -0.54 -0.07 -0.54 -0.24 1.21" />
    <Row of="GLU ALA" energies="1.66 -0.62 -0.86 0.3 0 0.32 2" />
    <Row of="GLU ARG" energies="-0.51 -0.61 -0.05 0.42 0.59 0.18 0.97" />
    <Row of="GLU ASN" energies="0.41 -0.61 0.17 0.09 -0.2 -0.18 1.11" />
    <Row of="GLU ASP" energies="1.22 -0.19 0.1 0.16 -0.5 -0.55 1.04" />
    <Row of="GLU CYS" energies="0.63 -0.31 -0.31 0.38 -0.47 -0.2 1.48" />
    <Row of="GLU GLN" energies="0.23 -0.64 -0.33 0.39 0 -0.03 1.58" />
    <Row of="GLU GLU" energies="0.84 -0.53 -0.5 0.29 -0.12 0.03 1" />
    <Row of="GLU GLY" energies="0.98 -0.12 -0.39 -0.31 -0.62 0.27 2" />
    <Row of="GLU HIS" energies="0.48 -0.29 -0.62 -0.05 0.21 -0.09 1.44" />
    <Row of="GLU ILE" energies="1.82 -0.5 -0.2 -0.03 -0.31 -0.2 1.01" />
    <Row of="GLU LEU" energies="0.79 -0.41 -0.41 -0.06 -0.07 -0.02 0.96" />
    <Row of="GLU LYS" energies="-0.18 -0.58 -0.33 0.66 0.15 0.28 0.69" />
    <Row of="GLU MET" energies="1.85 -0.81 -0.42 0.18 0.06 0.01 1.16" />
    <Row of="GLU PHE" energies="1.07 0.3 -0.49 -0.21 -0.47 0.06 0.66" />
    <Row of="GLU PRO" energies="1.69 0.77 -0.13 -0.5 -0.72 -0.38 2" />
    <Row of="GLU SER" energies="1 -0.3 -0.25 0.04 -0.35 -0.36 1.69" />
    <Row of="GLU THR" energies="0.96 -0.37 -0.23 0 -0.4 -0.12 1.28" />
    <Row of="GLU TRP" energies="2 0.18 -0.7 -0.42 0.03 0.1 0.37" />
    <Row of="GLU TYR" energies="0.99 0.15 -0.65 -0.41 0.15 0.11 0.53" />
    <Row of="GLU VAL" energies="2 -0.03 -0.23 -0.29 -0.46 -0.31 1.15" />
    <Row of="GLY ALA" energies="1.46 -0.95 0.02 0.15 -0.61 0.68 2" />
    <Row of="GLY ARG" energies="0.09 -0.05 0.05 -0.07 -0.18 -0.33 0.86" />
    <Row of="GLY ASN" energies="0.5 0.07 -0.01 -0.26 -0.64 -0.21 2" />
    <Row of="GLY ASP" energies="0.57 0.11 0.32 -0.35 -0.72 -0.29 2" />
    <Row of="GLY CYS" energies="0.81 -0.4 0.11 -0.04 -0.85 0.23 2" />
    <Row of="GLY GLN" energies="0.53 -0.49 0.53 -0.04 -0.52 -0.19 1.35" />
    <Row of="GLY GLU" energies="0.64 -0.29 0.19 -0.3 -0.35 -0.31 1.77" />
    <Row of="GLY GLY" energies="0.59 -0.29 -0.21 -0.25 -0.87 1.63 2" />
    <Row of="GLY HIS" energies="0.93 0.19 -0.11 0.38 -0.5 -0.72 1.25" />
    <Row of="GLY ILE" energies="1.89 -0.38 0.19 -0.31 -0.72 -0.13 2" />
    <Row of="GLY LEU" energies="1.17 -0.62 0.19 -0.04 -0.47 -0.28 2" />
    <Row of="GLY LYS" energies="1.1 -0.57 -0.03 0.26 -0.42 -0.25 1.2" />
    <Row of="GLY MET" energies="0.61 -0.67 0.26 0.15 -0.41 -0.28 2" />
    <Row of="GLY PHE" energies="1.23 0 -0.47 0.13 -0.78 0.3 1.23" />
    <Row of="GLY PRO" energies="1.46 0.31 -0.29 -0.4 -1.05 1.08 2" />
    <Row of="GLY SER" energies="0.57 -0.16 0.16 -0.11 -0.82 -0.01 2" />
    <Row of="GLY THR" energies="1.02 -0.06 0.19 -0.33 -0.82 -0.09 2" />
    <Row of="GLY TRP" energies="1.62 -0.03 -0.25 -0.29 -0.32 -0.39 1.22" />
    <Row of="GLY TYR" energies="2 0.2 -0.39 -0.26 -0.68 0.03 0.95" />
    <Row of="GLY VAL" energies="2 -0.22 0.19 -0.29 -0.85 -0.13 2" />
    <Row of="HIS ALA" energies="0.79 -0.06 -0.55 0.1 -0.36 -0.16 1.48" />
    <Row of="HIS ARG" energies="0.29 -0.36 -0.36 -0.41 -0.06 1.39 0.58" />
    <Row of="HIS ASN" energies="0.35 -0.26 0 -0.16 -0.11 -0.06 0.44" />
    <Row of="HIS ASP" energies="0.25 -0.07 0.19 -0.19 -0.31 -0.11 0.46" />
    <Row of="HIS CYS" energies="1.67 -0.28 -0.28 -0.41 -0.13 -0.13 0.97" />
    <Row of="HIS GLN" energies="-0.1 0.27 0.03 -0.47 -0.04 0.03 0.59" />
    <Row of="HIS GLU" energies="-0.14 0.12 -0.18 -0.38 0.24 0.01 0.65" />
    <Row of="HIS GLY" energies="1.24 0.04 -0.3 -0.37 -0.35 -0.37 2" />
    <Row of="HIS HIS" energies="-0.21 -0.41 0.06 0.41 0.41 -0.21 0.28" />
    <Row of="HIS ILE" energies="0.6 -0.1 0 -0.18 -0.26 -0.41 1.05" />
    <Row of="HIS LEU" energies="0.01 0.04 -0.36 0.17 0.13 -0.29 0.59" />
    <Row of="HIS LYS" energies="0.03 0.78 -0.32 -0.28 0.03 0.2 -0.07" />
    <Row of="HIS MET" energies="-0.56 -0.56 -0.05 1.05 0.2 -0.05 1.46" />
    <Row of="HIS PHE" energies="0.85 0.09 -0.25 -0.38 0.09 -0.42 0.72" />
    <Row of="HIS PRO" energies="1.17 0.38 0.01 -0.44 -0.51 -0.48 1.68" />
    <Row of="HIS SER" energies="0.53 0.18 -0.03 -0.24 -0.28 -0.42 0.82" />
    <Row of="HIS THR" energies="0.11 -0.1 -0.1 0.05 -0.23 -0.23 0.86" />
    <Row of="HIS TRP" energies="2 -0.49 -0.38 -0.13 -0.26 0.72 0.02" />
    <Row of="HIS TYR" energies="0.28 0.53 -0.52 0.08 -0.36 0.08 0.39" />
    <Row of="HIS VAL" energies="0.23 0.34 -0.1 -0.17 -0.35 -0.17 0.52" />
    <Row of="ILE ALA" energies="1.12 -1 0.14 0.28 -0.35 0.12 2" />
    <Row of="ILE ARG" energies="0.59 -0.54 -0.1 0.36 0.01 -0.35 0.65" />
    <Row of="ILE ASN" energies="1.78 -0.33 0.12 -0.2 -0.41 -0.52 1.94" />
    <Row of="ILE ASP" energies="1.09 -0.14 0.62 -0.09 -0.52 -0.67 1.42" />
    <Row of="ILE CYS" energies="0.59 -0.65 0.74 0.05 -0.46 -0.41 2" />
    <Row of="ILE GLN" energies="0.08 -0.6 0.15 0.08 -0.17 -0.12 1.8" />
    <Row of="ILE GLU" energies="0.24 -0.25 -0.02 0.04 -0.28 -0.22 1.01" />
    <Row of="ILE GLY" energies="1.06 -0.12 -0.1 -0.26 -0.77 0.03 2" />
    <Row of="ILE HIS" energies="0.98 -0.34 0.11 -0.08 -0.24 -0.47 0.98" />
    <Row of="ILE ILE" energies="1.53 -1.2 0.5 0.31 -0.19 0.17 2" />
    <Row of="ILE LEU" energies="0.98 -1.35 0.76 0.48 0.09 0.44 2" />
    <Row of="ILE LYS" energies="1.63 -0.62 -0.18 0.09 -0.1 -0.23 0.74" />
    <Row of="ILE MET" energies="0.36 -1.21 0.28 0.72 0.03 0.52 1.82" />
    <Row of="ILE PHE" energies="1.05 -0.7 -0.14 -0.17 -0.25 0.27 1.36" />
    <Row of="ILE PRO" energies="2 0.7 -0.09 -0.48 -0.79 -0.42 2" />
    <Row of="ILE SER" energies="1.25 -0.43 0.25 -0.24 -0.43 -0.43 2" />
    <Row of="ILE THR" energies="0.77 -0.63 0.37 -0.09 -0.41 -0.3 2" />
    <Row of="ILE TRP" energies="1.04 -0.28 -0.52 -0.35 0.03 0.12 1.04" />
    <Row of="ILE TYR" energies="1.23 -0.76 -0.29 0.02 0.33 -0.04 0.72" />
    <Row of="ILE VAL" energies="1.18 -1.06 0.42 0.19 -0.37 0.21 2" />
    <Row of="LEU ALA" energies="0.6 -1.01 0.2 0.19 -0.17 0.21 2" />
    <Row of="LEU ARG" energies="-0.2 -0.21 -0.33 0.02 0.08 0.19 0.85" />
    <Row of="LEU ASN" energies="0.46 -0.05 -0.03 -0.08 -0.44 -0.32 1.34" />
    <Row of="LEU ASP" energies="0.43 0.09 -0.02 -0.1 -0.4 -0.46 1.43" />
    <Row of="LEU CYS" energies="0.21 -1 -0.04 0.36 0.45 0.14 1.46" />
    <Row of="LEU GLN" energies="-0.49 -0.31 0.01 0.14 0.19 0.1 0.9" />
    <Row of="LEU GLU" energies="-0.26 -0.11 0.06 -0.04 -0.17 -0.04 0.98" />
    <Row of="LEU GLY" energies="0.68 -0.25 -0.7 0.05 -0.45 0.4 2" />
    <Row of="LEU HIS" energies="0.67 -0.45 -0.11 -0.13 -0.26 0.01 0.94" />
    <Row of="LEU ILE" energies="0.32 -1.16 0.37 0.22 0.08 0.5 2" />
    <Row of="LEU LEU" energies="-0.7 -0.78 0.36 0.17 0.43 0.61 2" />
    <Row of="LEU LYS" energies="0.18 0.02 -0.31 -0.16 -0.06 -0.1 0.74" />
    <Row of="LEU MET" energies="-0.41 -0.71 -0.07 0.13 0.28 0.52 1.84" />
    <Row of="LEU PHE" energies="0.25 -0.81 -0.12 0.23 -0.03 0.3 1.3" />
    <Row of="LEU PRO" energies="2 0.07 -0.09 -0.62 -0.72 0.11 2" />
    <Row of="LEU SER" energies="0.45 -0.27 0.23 -0.13 -0.54 -0.21 1.77" />
    <Row of="LEU THR" energies="0.43 -0.34 0.27 -0.11 -0.56 -0.17 1.94" />
    <Row of="LEU TRP" energies="0.31 -0.07 -0.26 0.04 -0.46 -0.07 1.26" />
    <Row of="LEU TYR" energies="0.34 -0.6 -0.1 0.03 -0.12 0.22 0.79" />
    <Row of="LEU VAL" energies="0.53 -0.85 0.13 -0.1 -0.25 0.31 2" />
    <Row of="LYS ALA" energies="2 -0.2 -0.82 0.24 -0.16 -0.11 1.19" />
    <Row of="LYS ARG" energies="0.65 -0.16 -0.18 0.18 -0.1 0.01 -0.16" />
    <Row of="LYS ASN" energies="0.41 -0.24 0.45 -0.05 -0.46 -0.22 0.59" />
    <Row of="LYS ASP" energies="-0.82 0.27 0.16 0.46 -0.06 -0.05 0.96" />
    <Row of="LYS CYS" energies="1.32 0.34 -0.06 -0.57 -0.35 -0.28 0.81" />
    <Row of="LYS GLN" energies="-0.24 -0.12 -0.48 0.27 0.17 0.07 0.79" />
    <Row of="LYS GLU" energies="-0.72 -0.19 -0.02 0.45 0.01 0.29 1.04" />
    <Row of="LYS GLY" energies="0.53 0.32 -0.31 -0.31 -0.62 0.02 2" />
    <Row of="LYS HIS" energies="1.31 0.62 -0.01 -0.3 -0.3 -0.56 0.3" />
    <Row of="LYS ILE" energies="1.81 0.14 0 0 -0.41 -0.58 0.4" />
    <Row of="LYS LEU" energies="0.79 0.2 -0.35 -0.14 -0.22 -0.21 0.37" />
    <Row of="LYS LYS" energies="0.88 0.08 -0.45 -0.2 0.02 -0.13 0.29" />
    <Row of="LYS MET" energies="0.56 0.07 -0.31 -0.07 -0.25 -0.13 0.44" />
    <Row of="LYS PHE" energies="1.53 1.13 -0.13 -0.43 -0.58 -0.2 0.24" />
    <Row of="LYS PRO" energies="2 0.71 -0.01 -0.34 -0.71 -0.6 1.76" />
    <Row of="LYS SER" energies="1.08 -0.08 -0.24 -0.1 -0.45 -0.14 0.76" />
    <Row of="LYS THR" energies="1.58 0.26 -0.26 -0.01 -0.56 -0.41 0.76" />
    <Row of="LYS TRP" energies="1.19 1.19 0.27 -0.52 -0.47 -0.13 -0.2" />
    <Row of="LYS TYR" energies="1.4 0.39 -0.23 -0.45 -0.25 -0.21 0.31" />
    <Row of="LYS VAL" energies="2 0.46 0 -0.11 -0.52 -0.64 0.54" />
    <Row of="MET ALA" energies="0.61 -0.83 -0.56 0.36 -0.19 0.94 2" />
    <Row of="MET ARG" energies="0.14 -0.01 -0.08 0.14 -0.32 -0.26 0.68" />
    <Row of="MET ASN" energies="0.52 -0.01 0.26 -0.12 -0.35 -0.47 0.75" />
    <Row of="MET ASP" energies="0.1 -0.43 0.23 0.16 -0.43 -0.06 1.15" />
    <Row of="MET CYS" energies="0.13 -1.05 0.42 0.42 0.83 -0.27 1.52" />
    <Row of="MET GLN" energies="-0.38 -0.32 -0.2 0.43 -0.26 0.21 1.82" />
    <Row of="MET GLU" energies="-0.23 -0.15 0.2 0.14 -0.01 -0.27 0.55" />
    <Row of="MET GLY" energies="0.81 -0.16 -0.63 -0.13 -0.52 0.41 2" />
    <Row of="MET HIS" energies="-0.12 -0.12 -0.46 0.57 -0.3 -0.02 1.49" />
    <Row of="MET ILE" energies="0.96 -1.14 0.27 0.27 0.19 -0.02 2" />
    <Row of="MET LEU" energies="-0.45 -0.87 0.17 0.52 0.31 0.31 1.97" />
    <Row of="MET LYS" energies="0.91 -0.09 -0.58 0.22 -0.36 0.02 0.66" />
    <Row of="MET MET" energies="-0.07 -1.1 0.84 0.15 0.62 0.15 1.54" />
    <Row of="MET PHE" energies="0.12 -0.98 -0.06 -0.41 1.04 0.81 2" />
    <Row of="MET PRO" energies="2 0.38 -0.06 -0.47 -0.56 -0.6 2" />
    <Row of="MET SER" energies="1.22 -0.57 0.13 -0.21 -0.42 0.06 1.04" />
    <Row of="MET THR" energies="0.84 -0.51 0.36 -0.26 -0.26 -0.3 1.31" />
    <Row of="MET TRP" energies="1.19 0.5 -0.42 0.5 -1.01 0.5 0.5" />
    <Row of="MET TYR" energies="0.53 -0.62 -0.17 -0.3 0.17 0.39 0.68" />
    <Row of="MET VAL" energies="0.71 -0.65 -0.03 -0.12 -0.12 -0.12 1.63" />
    <Row of="PHE ALA" energies="0.22 -0.15 -0.57 0.25 -0.06 -0.2 1.66" />
    <Row of="PHE ARG" energies="0.29 0.09 -0.28 0.05 -0.2 0.29 -0.08" />
    <Row of="PHE ASN" energies="0.6 0.49 -0.15 -0.2 -0.48 -0.15 0.39" />
    <Row of="PHE ASP" energies="0.86 0.47 0.11 -0.18 -0.52 -0.34 0.25" />
    <Row of="PHE CYS" energies="-0.6 0.15 0.28 -0.26 -0.17 0.44 0.84" />
    <Row of="PHE GLN" energies="-0.29 0.06 -0.09 -0.13 0.06 0.17 0.36" />
    <Row of="PHE GLU" energies="0.26 0.18 0.02 0.05 -0.28 -0.34 0.29" />
    <Row of="PHE GLY" energies="0.9 0.32 -0.32 -0.19 -0.49 -0.37 1.59" />
    <Row of="PHE HIS" energies="-0.22 0.25 0.47 -0.22 -0.26 -0.26 0.66" />
    <Row of="PHE ILE" energies="-0.2 -0.49 0.2 -0.2 -0.05 0.09 2" />
    <Row of="PHE LEU" energies="-0.65 -0.52 0.39 0.1 0.06 0.51 1.24" />
    <Row of="PHE LYS" energies="0.07 0.16 -0.07 -0.25 -0.09 0.07 0.19" />
    <Row of="PHE MET" energies="-0.87 -0.39 0.17 1.27 -0.05 0.36 1.27" />
    <Row of="PHE PHE" energies="0.36 -0.74 0.42 -0.36 0.12 0.61 0.36" />
    <Row of="PHE PRO" energies="1.49 1.04 0.07 -0.54 -0.63 -0.46 1.13" />
    <Row of="PHE SER" energies="0.38 0.43 -0.09 0.08 -0.39 -0.44 0.47" />
    <Row of="PHE THR" energies="0.29 -0.1 0.25 -0.25 -0.36 -0.07 0.56" />
    <Row of="PHE TRP" energies="0.97 -0.53 -0.13 -0.21 -0.35 0.41 0.75" />
    <Row of="PHE TYR" energies="0.55 -0.55 0.74 -0.14 -0.33 -0.26 0.96" />
    <Row of="PHE VAL" energies="-0.39 -0.17 0.1 0.02 -0.11 0.1 0.84" />
    <Row of="PRO ALA" energies="1.62 -0.89 -0.23 0.03 -0.29 0.23 2" />
    <Row of="PRO ARG" energies="1.54 -0.3 -0.23 -0.23 -0.18 -0.13 0.54" />
    <Row of="PRO ASN" energies="1.7 -0.06 -0.36 -0.46 -0.29 -0.25 2" />
    <Row of="PRO ASP" energies="0.84 0.12 -0.13 -0.64 -0.39 -0.09 2" />
    <Row of="PRO CYS" energies="1.02 0.11 0.11 -0.77 -0.36 -0.23 2" />
    <Row of="PRO GLN" energies="0.96 -0.67 -0.41 -0.24 -0.07 0.42 1.87" />
    <Row of="PRO GLU" energies="1.06 -0.02 -0.59 -0.21 -0.41 0.05 1.97" />
    <Row of="PRO GLY" energies="1.28 0.32 -0.36 -0.58 -0.72 0.32 2" />
    <Row of="PRO HIS" energies="2 -0.02 -0.18 -0.43 -0.69 0.23 1.07" />
    <Row of="PRO ILE" energies="1.96 -0.42 0.04 -0.37 -0.39 -0.27 1.96" />
    <Row of="PRO LEU" energies="1.41 -0.26 -0.41 -0.07 -0.48 -0.07 1.75" />
    <Row of="PRO LYS" energies="2 -0.16 -0.5 -0.33 -0.31 0.06 0.87" />
    <Row of="PRO MET" energies="1.02 -0.01 -0.32 -0.14 -0.42 -0.42 2" />
    <Row of="PRO PHE" energies="1.07 -0.09 -0.24 -0.37 -0.43 0.08 0.97" />
    <Row of="PRO PRO" energies="2 0.59 -0.56 -0.64 -0.77 0.59 2" />
    <Row of="PRO SER" energies="1.57 -0.47 -0.13 -0.39 -0.5 0.13 2" />
    <Row of="PRO THR" energies="2 -0.15 -0.08 -0.45 -0.55 -0.26 2" />
    <Row of="PRO TRP" energies="1.25 2 -0.6 -0.29 -0.79 0.04 1.25" />
    <Row of="PRO TYR" energies="0.99 0.2 -0.37 -0.54 -0.01 -0.04 0.52" />
    <Row of="PRO VAL" energies="1.67 -0.24 0.24 -0.45 -0.59 -0.3 2" />
    <Row of="SER ALA" energies="1.44 -1.18 0.14 0.26 -0.16 0.39 2" />
    <Row of="SER ARG" energies="0.61 -0.56 -0.3 0.34 -0.04 0.05 0.45" />
    <Row of="SER ASN" energies="0.42 -0.47 -0.1 0.01 -0.51 0.11 2" />
    <Row of="SER ASP" energies="0.44 0.04 -0.05 -0.34 -0.43 -0.22 1.99" />
    <Row of="SER CYS" energies="0.88 -0.67 -0.17 -0.01 -0.58 0.75 1.73" />
    <Row of="SER GLN" energies="0.44 -0.91 0.21 0.09 -0.17 0.25 1.67" />
    <Row of="SER GLU" energies="0.11 -0.44 -0.04 -0.08 0 -0.24 1.79" />
    <Row of="SER GLY" energies="0.67 -0.44 -0.24 -0.25 -0.58 0.54 2" />
    <Row of="SER HIS" energies="0.79 -0.37 -0.3 -0.04 -0.3 0.05 0.9" />
    <Row of="SER ILE" energies="1.97 -0.75 0.04 -0.13 -0.49 0 2" />
    <Row of="SER LEU" energies="0.96 -0.99 -0.1 0.14 -0.18 0.39 2" />
    <Row of="SER LYS" energies="0.61 -0.61 -0.35 -0.05 -0.11 0.3 1.23" />
    <Row of="SER MET" energies="1.3 -0.8 -0.38 0.27 -0.13 -0.03 2" />
    <Row of="SER PHE" energies="1.03 0.13 -0.67 -0.24 -0.38 0.3 1.11" />
    <Row of="SER PRO" energies="1.64 -0.09 -0.47 -0.29 -0.76 0.44 2" />
    <Row of="SER SER" energies="1.47 -0.59 -0.12 -0.14 -0.39 -0.18 2" />
    <Row of="SER THR" energies="1.28 -0.47 -0.2 -0.15 -0.5 -0.04 2" />
    <Row of="SER TRP" energies="1.95 0.44 -0.62 -0.45 -0.41 0.15 0.85" />
    <Row of="SER TYR" energies="1.59 0.2 -0.7 -0.29 -0.4 0.28 0.97" />
    <Row of="SER VAL" energies="1.74 -0.64 0.01 -0.14 -0.54 -0.05 2" />
    <Row of="THR ALA" energies="1.42 -1.11 -0.06 0.22 -0.28 0.65 2" />
    <Row of="THR ARG" energies="0.52 -0.55 -0.24 0.25 -0.11 0.07 0.56" />
    <Row of="THR ASN" energies="0.42 -0.5 -0.11 0.46 -0.3 -0.42 2" />
    <Row of="THR ASP" energies="0.48 -0.07 0.21 -0.07 -0.52 -0.49 2" />
    <Row of="THR CYS" energies="0.95 -0.75 0.26 -0.09 -0.51 0.11 2" />
    <Row of="THR GLN" energies="0.3 -0.6 0.18 -0.11 -0.05 -0.11 1.17" />
    <Row of="THR GLU" energies="0.31 -0.45 0.06 -0.03 -0.3 -0.19 1.78" />
    <Row of="THR GLY" energies="0.51 -0.35 0.03 -0.15 -0.75 0.32 2" />
    <Row of="THR HIS" energies="0.64 -0.46 -0.16 -0.53 0.13 0.06 1.73" />
    <Row of="THR ILE" energies="2 -0.92 0.27 0.07 -0.48 -0.01 2" />
    <Row of="THR LEU" energies="1.6 -1.01 -0.18 0.43 -0.27 0.3 2" />
    <Row of="THR LYS" energies="0.77 -0.55 -0.15 -0.26 -0.06 0.01 1.25" />
    <Row of="THR MET" energies="0.7 -1.05 0.07 0.07 -0.16 0.58 2" />
    <Row of="THR PHE" energies="1.59 0.06 -0.8 -0.11 -0.46 0.34 1.47" />
    <Row of="THR PRO" energies="2 0.22 -0.21 -0.46 -0.8 -0.08 2" />
    <Row of="THR SER" energies="0.96 -0.16 0.06 -0.2 -0.68 -0.27 2" />
    <Row of="THR THR" energies="1.12 -0.4 -0.05 -0.05 -0.5 -0.36 2" />
    <Row of="THR TRP" energies="0.67 -0.02 -0.31 -0.1 -0.48 -0.02 1.07" />
    <Row of="THR TYR" energies="1.31 0.1 -0.52 -0.18 -0.39 -0.08 0.94" />
    <Row of="THR VAL" energies="1.8 -0.7 0.22 -0.04 -0.58 -0.15 2" />
    <Row of="TRP ALA" energies="0.24 0.31 -0.64 -0.19 -0.19 -0.1 2" />
    <Row of="TRP ARG" energies="-0.63 0.31 0.47 -0.14 0.18 0.06 0.18" />
    <Row of="TRP ASN" energies="-0.49 0.76 0.61 -0.09 -0.28 -0.34 0.61" />
    <Row of="TRP ASP" energies="0.92 0.76 -0.18 0.07 -0.18 -0.47 -0.18" />
    <Row of="TRP CYS" energies="0.5 0.09 -0.42 -0.2 -0.42 0.09 1.19" />
    <Row of="TRP GLN" energies="-1.05 0.08 0.59 -0.18 0.59 0.31 1.69" />
    <Row of="TRP GLU" energies="0.23 0.06 -0.08 0.06 -0.08 -0.14 -0.01" />
    <Row of="TRP GLY" energies="0.48 0.34 -0.48 -0.51 -0.32 0.1 2" />
    <Row of="TRP HIS" energies="-0.65 0.36 1.74 0.13 -0.2 0.13 -0.2" />
    <Row of="TRP ILE" energies="-0.19 -0.52 1.02 -0.19 0.32 -0.45 1.42" />
    <Row of="TRP LEU" energies="0.08 -0.58 -0.33 0.28 0.28 -0.04 1.06" />
    <Row of="TRP LYS" energies="-0.52 0.42 0.32 -0.09 0.32 -0.27 0.22" />
    <Row of="TRP MET" energies="-0.59 -0.81 0.1 0.1 -0.12 2 2" />
    <Row of="TRP PHE" energies="-0.05 -0.8 -0.05 -0.05 0.54 0.07 2" />
    <Row of="TRP PRO" energies="1.41 1.41 -0.2 -0.49 -0.2 -0.79 1.41" />
    <Row of="TRP SER" energies="0.16 0.45 -0.3 0.35 -0.24 -0.57 0.86" />
    <Row of="TRP THR" energies="0.17 -0.05 -0.05 -0.17 -0.17 -0.17 0.71" />
    <Row of="TRP TRP" energies="-0.11 -0.67 2 -0.92 1.27 0.58 0.58" />
    <Row of="TRP TYR" energies="0.06 -0.63 -0.19 -0.3 2 -0.19 1.31" />
    <Row of="TRP VAL" energies="-0.49 -0.37 0.57 -0.13 0.06 -0.01 1.38" />
    <Row of="TYR ALA" energies="0.52 0.21 -0.82 0.05 -0.13 0.07 1.17" />
    <Row of="TYR ARG" energies="-0.06 -0.14 0.13 -0.32 0.08 0.24 0.19" />
    <Row of="TYR ASN" energies="-0.17 0.55 0.15 0.15 -0.39 -0.2 0.19" />
    <Row of="TYR ASP" energies="1.21 0.71 0.05 -0.29 -0.2 -0.39 -0.2" />
    <Row of="TYR CYS" energies="-0.08 0.37 0.93 -0.52 0.12 -0.08 -0.17" />
    <Row of="TYR GLN" energies="-0.59 0.48 -0.13 0.34 -0.09 0.34 0.1" />
    <Row of="TYR GLU" energies="-0.19 1.2 0.14 -0.04 -0.29 0.03 -0.24" />
    <Row of="TYR GLY" energies="2 0.41 -0.36 -0.38 -0.28 -0.43 0.8" />
    <Row of="TYR HIS" energies="-0.39 0.3 0.3 -0.35 -0.01 0.13 0.3" />
    <Row of="TYR ILE" energies="0.24 -0.27 -0.22 -0.05 0.08 -0.11 0.58" />
    <Row of="TYR LEU" energies="-0.25 -0.23 -0.1 0.09 0.09 0.02 0.61" />
    <Row of="TYR LYS" energies="-0.57 0.44 -0.18 0.23 0.31 0.19 -0.04" />
    <Row of="TYR MET" energies="-0.74 -0.27 -0.05 0.36 0.36 0.49 0.64" />
    <Row of="TYR PHE" energies="0.43 -0.32 0.31 -0.32 -0.17 -0.13 0.64" />
    <Row of="TYR PRO" energies="1.61 1.43 -0.08 -0.49 -0.54 -0.39 0.45" />
    <Row of="TYR SER" energies="0.3 0.85 -0.18 -0.05 -0.37 -0.31 0.26" />
    <Row of="TYR THR" energies="0.18 0.48 -0.02 0.05 -0.21 -0.35 0.08" />
    <Row of="TYR TRP" energies="0.94 -0.61 0.13 -0.07 0.25 -0.07 0.03" />
    <Row of="TYR TYR" energies="0.05 0.05 0.69 -0.26 -0.37 -0.05 0.22" />
    <Row of="TYR VAL" energies="-0.39 0.28 0.05 0.28 -0.03 -0.31 0.4" />
    <Row of="VAL ALA" energies="1.5 -0.98 0.45 0.15 -0.57 0.17 2" />
    <Row of="VAL ARG" energies="0.27 -0.33 -0.13 0.39 -0.2 -0.11 0.36" />
    <Row of="VAL ASN" energies="0.41 -0.24 0.44 0.29 -0.59 -0.53 1.83" />
    <Row of="VAL ASP" energies="0.88 0.02 0.5 -0.2 -0.65 -0.54 1.88" />
    <Row of="VAL CYS" energies="0.55 -0.74 0.31 0.01 -0.51 0.24 1.85" />
    <Row of="VAL GLN" energies="0.01 -0.46 0.12 0.54 -0.24 -0.32 1.19" />
    <Row of="VAL GLU" energies="0.13 -0.33 0.33 -0.03 -0.32 -0.31 1.39" />
    <Row of="VAL GLY" energies="0.58 -0.03 0.41 -0.31 -1.02 0.51 2" />
    <Row of="VAL HIS" energies="0.58 -0.11 0 0 -0.47 -0.34 1.14" />
    <Row of="VAL ILE" energies="1.47 -1.16 0.7 0.13 -0.36 0.32 2" />
    <Row of="VAL LEU" energies="1.08 -1.16 0.54 0.15 -0.3 0.47 2" />
    <Row of="VAL LYS" energies="0.78 -0.33 -0.16 0.21 -0.32 -0.24 0.68" />
    <Row of="VAL MET" energies="0.16 -1.13 1.37 0.6 -0.37 0.27 2" />
    <Row of="VAL PHE" energies="0.6 -0.66 0.12 -0.01 -0.49 0.18 1.86" />
    <Row of="VAL PRO" energies="2 0.65 -0.08 -0.48 -1.01 0.06 2" />
    <Row of="VAL SER" energies="1.7 -0.35 0.17 -0.15 -0.69 -0.31 2" />
    <Row of="VAL THR" energies="0.76 -0.4 0.49 -0.08 -0.81 -0.09 2" />
    <Row of="VAL TRP" energies="-0.16 -0.03 -0.34 0.12 -0.16 0.31 0.53" />
    <Row of="VAL TYR" energies="1.74 -0.49 -0.38 -0.16 -0.16 0.05 0.85" />
    <Row of="VAL VAL" energies="1.6 -0.86 0.62 -0.17 -0.56 0.06 2" />
  </ShortRange4>
  <Surface>
    <Row of="ALA" energies="0.04 0.04 0.04 0.04 0.04 0.04 0.04 0.04 0.04 0.1 0.24 0.23 0.25 0.33 0.29 0.28 0.14 0.18 0.15 0.21 0.11 0.07 -0.03 -0.12 -0.15" />
    <Row of="ARG" energies="-0.55 -0.55 -0.55 -0.55 -0.55 -0.55 -0.55 -0.55 -0.55 0.49 0.21 -0.11 -0.42 -0.32 -0.32 -0.29 -0.19 -0.43 -0.29 -0.23 -0.32 -0.17 -0.12 0.12 0.52" />
    <Row of="ASN" energies="-0.19 -0.19 -0.19 -0.19 -0.19 -0.19 -0.19 -0.19 -0.19 -0.23 -0.26 -0.15 -0.03 -0.06 -0.15 -0.23 -0.26 -0.26 -0.29 -0.22 -0.2 -0.08 -0.03 0.15 0.28" />
    <Row of="ASP" energies="-0.31 -0.31 -0.31 -0.31 -0.31 -0.31 -0.31 -0.31 -0.31 -0.48 -0.39 -0.31 -0.12 -0.28 -0.33 -0.15 -0.3 -0.35 -0.35 -0.4 -0.26 -0.16 -0.09 0.2 0.53" />
    <Row of="CYS" energies="2 2 2 2 2 2 2 2 2 1.91 2 2 2 2 1.54 1.32 1.11 0.85 0.93 0.77 0.09 0.14 0.06 -0.24 -0.51" />
    <Row of="GLN" energies="-0.18 -0.18 -0.18 -0.18 -0.18 -0.18 -0.18 -0.18 -0.18 -0.11 -0.15 0.14 0.01 -0.26 -0.36 -0.33 -0.36 -0.33 -0.42 -0.34 -0.28 -0.12 0.03 0.15 0.44" />
    <Row of="GLU" energies="-0.74 -0.74 -0.74 -0.74 -0.74 -0.74 -0.74 -0.74 -0.74 -0.48 -0.34 -0.32 -0.51 -0.53 -0.6 -0.67 -0.55 -0.52 -0.49 -0.35 -0.12 -0.12 0.13 0.49 0.82" />
    <Row of="GLY" energies="-0.37 -0.37 -0.37 -0.37 -0.37 -0.37 -0.37 -0.37 -0.37 -0.83 -1.06 -1.22 -1.07 -0.84 -0.74 -0.58 -0.49 -0.42 -0.21 -0.19 -0.15 -0.14 0.03 0.14 1.51" />
    <Row of="HIS" energies="0.19 0.19 0.19 0.19 0.19 0.19 0.19 0.19 0.19 0.1 0.73 0.63 0.13 0.34 0.1 0.27 0.06 -0.04 0.25 -0.06 -0.08 -0.18 -0.26 -0.15 0.04" />
    <Row of="ILE" energies="1.59 1.59 1.59 1.59 1.59 1.59 1.59 1.59 1.59 1.41 1.58 1.36 1.64 1.6 1.5 1.11 1.2 1.04 0.85 0.56 0.49 0.37 0.08 -0.18 -0.55" />
    <Row of="LEU" energies="1.52 1.52 1.52 1.52 1.52 1.52 1.52 1.52 1.52 1.35 1.15 1.7 1.63 1.49 1.32 1.16 1.03 1.01 0.86 0.6 0.32 0.18 0 -0.21 -0.49" />
    <Row of="LYS" energies="-0.82 -0.82 -0.82 -0.82 -0.82 -0.82 -0.82 -0.82 -0.82 -0.29 -0.32 -0.47 -0.69 -0.72 -0.58 -0.65 -0.59 -0.52 -0.51 -0.43 -0.28 -0.2 0.05 0.43 1.25" />
    <Row of="MET" energies="0.96 0.96 0.96 0.96 0.96 0.96 0.96 0.96 0.96 1.06 2 1.02 1.39 0.89 0.78 0.97 0.78 0.72 0.51 0.5 0.31 0.19 -0.08 -0.25 -0.41" />
    <Row of="PHE" energies="1.44 1.44 1.44 1.44 1.44 1.44 1.44 1.44 1.44 2 1.76 1.45 1.26 1.38 1.19 1.14 0.96 0.97 0.85 0.65 0.54 0.3 0.01 -0.19 -0.52" />
    <Row of="PRO" energies="-0.58 -0.58 -0.58 -0.58 -0.58 -0.58 -0.58 -0.58 -0.58 -0.81 -0.71 -0.12 -0.23 -0.3 -0.33 -0.43 -0.21 -0.13 -0.19 -0.18 -0.09 0 0.05 0.08 0.41" />
    <Row of="SER" energies="-0.22 -0.22 -0.22 -0.22 -0.22 -0.22 -0.22 -0.22 -0.22 -0.37 -0.13 -0.21 -0.04 -0.17 -0.11 -0.06 -0.05 -0.15 -0.15 -0.11 -0.06 -0.05 0.02 0.03 0.16" />
    <Row of="THR" energies="0.66 0.66 0.66 0.66 0.66 0.66 0.66 0.66 0.66 0.42 0.13 0.26 0.58 0.19 0.22 0.13 -0.03 0.03 -0.11 -0.13 -0.15 -0.08 0 0.01 -0.05" />
    <Row of="TRP" energies="1.4 1.4 1.4 1.4 1.4 1.4 1.4 1.4 1.4 1.16 2 1.41 0.57 0.64 1.05 0.75 0.92 0.73 0.57 0.82 0.48 0.25 -0.15 -0.4 -0.39" />
    <Row of="TYR" energies="0.8 0.8 0.8 0.8 0.8 0.8 0.8 0.8 0.8 1.44 1.18 0.91 1.06 0.85 1.03 0.74 0.69 0.68 0.6 0.5 0.17 0.04 -0.18 -0.27 -0.34" />
    <Row of="VAL" energies="2 2 2 2 2 2 2 2 2 1.22 1.3 1.59 1.2 1.33 1.15 1.08 0.74 0.88 0.72 0.54 0.46 0.26 0.18 -0.07 -0.54" />
  </Surface>
  <Multibody>
    <Row of="ALA 0" energies="0.96 -0.15 -0.57 0.01 1 1.91 2 2 2" />
    <Row of="ALA 1" energies="1.7 0.32 -0.53 -0.21 0.1 1.06 2 2 2" />
    <Row of="ALA 2" energies="1.97 0.11 -0.68 -0.83 -0.16 1.17 2 2 2" />
    <Row of="ALA 3" energies="1.99 0.07 -0.93 -0.78 0.2 2 2 2 2" />
    <Row of="ALA 4" energies="2 0.27 -0.64 -0.02 1.46 2 2 2 2" />
    <Row of="ALA 5" energies="2 1.38 0.9 1.73 2 2 2 2 2" />
    <Row of="ALA 6" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="ALA 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="ALA 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="ARG 0" energies="1.9 0.71 0.06 -0.41 -0.11 0.7 1.33 2 2" />
    <Row of="ARG 1" energies="2 1.17 -0.17 -0.52 -0.41 0.09 0.86 1.77 2" />
    <Row of="ARG 2" energies="2 0.78 -0.12 -0.6 -0.56 -0.03 0.66 1.6 2" />
    <Row of="ARG 3" energies="2 1.55 0.14 -0.31 -0.36 -0.11 0.7 1.69 2" />
    <Row of="ARG 4" energies="2 2 0.5 0.22 0 0.16 0.8 1.54 2" />
    <Row of="ARG 5" energies="2 2 1.28 0.89 0.38 0.55 1.05 1.77 2" />
    <Row of="ARG 6" energies="2 2 2 1.06 1.24 1.24 1.51 2 2" />
    <Row of="ARG 7" energies="2 2 2 2 2 1.72 2 2 2" />
    <Row of="ARG 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="ASN 0" energies="0.99 0 -0.63 -0.8 -0.07 1.54 2 2 2" />
    <Row of="ASN 1" energies="2 0.33 -0.66 -0.69 -0.15 0.51 1.84 2 2" />
    <Row of="ASN 2" energies="2 0.48 -0.27 -0.48 -0.27 0.45 1.14 2 2" />
    <Row of="ASN 3" energies="2 0.76 0.24 -0.35 -0.08 0.29 1.17 2 2" />
    <Row of="ASN 4" energies="2 1.6 0.66 0.28 0.29 0.84 1.71 2 2" />
    <Row of="ASN 5" energies="2 2 1.42 0.82 0.99 1.66 2 2 2" />
    <Row of="ASN 6" energies="2 2 1.71 1.58 2 2 2 2 2" />
    <Row of="ASN 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="ASN 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="ASP 0" energies="0.9 -0.17 -0.74 -0.98 -0.34 0.91 1.73 2 2" />
    <Row of="ASP 1" energies="1.78 0.35 -0.77 -0.77 -0.25 0.48 1.64 2 2" />
    <Row of="ASP 2" energies="2 0.45 -0.33 -0.53 -0.07 0.55 1.24 2 2" />
    <Row of="ASP 3" energies="2 1 0.27 -0.11 0.21 0.68 1.68 2 2" />
    <Row of="ASP 4" energies="2 1.94 0.71 0.55 0.66 1.37 2 2 2" />
    <Row of="ASP 5" energies="2 2 1.39 1.27 1.64 2 2 2 2" />
    <Row of="ASP 6" energies="2 2 1.99 2 2 2 2 2 2" />
    <Row of="ASP 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="ASP 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="CYS 0" energies="2 2 0.88 0.35 1.38 1.89 2 2 2" />
    <Row of="CYS 1" energies="2 0.81 0.09 0.21 0.42 0.27 2 2 2" />
    <Row of="CYS 2" energies="2 0.57 -0.31 -0.74 -0.85 -0.35 1.57 2 2" />
    <Row of="CYS 3" energies="1.63 0.19 -0.59 -1.15 -0.83 -0.02 1.77 2 2" />
    <Row of="CYS 4" energies="1.38 0.79 -0.86 -0.96 -0.47 0.67 2 2 2" />
    <Row of="CYS 5" energies="2 0.6 -0.11 -0.08 0.71 2 2 2 2" />
    <Row of="CYS 6" energies="2 1.4 0.88 1.45 2 2 2 2 2" />
    <Row of="CYS 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="CYS 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="GLN 0" energies="1.42 0.24 -0.49 -0.82 -0.08 0.79 1.93 2 2" />
    <Row of="GLN 1" energies="2 0.55 -0.49 -0.79 -0.48 0.2 1.83 2 2" />
    <Row of="GLN 2" energies="2 0.76 -0.33 -0.57 -0.24 0.4 1.05 2 2" />
    <Row of="GLN 3" energies="2 0.8 0.11 -0.28 -0.04 0.62 1.31 2 2" />
    <Row of="GLN 4" energies="2 1.51 0.72 0.01 0.23 0.61 1.98 2 2" />
    <Row of="GLN 5" energies="2 2 1.44 1.13 0.68 1.32 2 2 2" />
    <Row of="GLN 6" energies="2 2 2 1.9 2 2 2 2 2" />
    <Row of="GLN 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="GLN 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="GLU 0" energies="0.95 -0.18 -0.81 -0.94 -0.32 0.32 1.76 2 2" />
    <Row of="GLU 1" energies="2 0.35 -0.62 -0.8 -0.42 0.55 1.72 2 2" />
    <Row of="GLU 2" energies="2 0.77 -0.41 -0.48 -0.14 0.92 1.74 2 2" />
    <Row of="GLU 3" energies="2 1.11 0.02 -0.06 0.35 0.79 2 2 2" />
    <Row of="GLU 4" energies="2 1.4 0.78 0.67 0.72 1.29 2 2 2" />
    <Row of="GLU 5" energies="2 2 1.94 1.4 1.42 2 2 2 2" />
    <Row of="GLU 6" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="GLU 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="GLU 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="GLY 0" energies="-0.41 -0.95 -0.6 0.02 1.12 2 2 2 2" />
    <Row of="GLY 1" energies="0.14 -0.94 -0.85 -0.25 0.96 2 2 2 2" />
    <Row of="GLY 2" energies="0.24 -0.8 -0.82 -0.04 1.65 2 2 2 2" />
    <Row of="GLY 3" energies="0.47 -0.49 -0.23 0.93 2 2 2 2 2" />
    <Row of="GLY 4" energies="1.33 0.6 1.14 2 2 2 2 2 2" />
    <Row of="GLY 5" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="GLY 6" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="GLY 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="GLY 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="HIS 0" energies="1.94 0.73 0.09 -0.32 0.2 1.03 2 2 2" />
    <Row of="HIS 1" energies="2 0.91 -0.06 -0.45 -0.11 0.01 0.85 1.59 2" />
    <Row of="HIS 2" energies="2 0.68 -0.16 -0.51 -0.61 -0.31 0.25 1.5 2" />
    <Row of="HIS 3" energies="2 0.99 0.1 -0.54 -0.44 -0.29 0.41 1.73 2" />
    <Row of="HIS 4" energies="2 1.56 0.08 -0.16 -0.38 0.1 0.54 1.43 2" />
    <Row of="HIS 5" energies="2 1.94 1.01 0.34 0.04 0.44 1.2 2 2" />
    <Row of="HIS 6" energies="2 2 1.19 1.5 0.83 1.37 2 2 2" />
    <Row of="HIS 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="HIS 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="ILE 0" energies="2 2 1.25 0.68 0.62 1.1 1.87 2 2" />
    <Row of="ILE 1" energies="2 2 0.86 0.36 0.37 0.57 1.3 1.85 2" />
    <Row of="ILE 2" energies="2 1.99 0.52 -0.08 -0.21 -0.01 0.34 1.47 2" />
    <Row of="ILE 3" energies="2 1.8 0.12 -0.29 -0.62 -0.63 -0.34 0.96 2" />
    <Row of="ILE 4" energies="2 1.43 0.21 -0.38 -0.9 -0.92 -0.11 1.86 2" />
    <Row of="ILE 5" energies="2 1.82 0.36 -0.34 -0.72 -0.38 0.77 2 2" />
    <Row of="ILE 6" energies="2 1.99 1.12 0.2 -0.07 0.65 2 2 2" />
    <Row of="ILE 7" energies="2 2 1.56 0.98 1.08 2 2 2 2" />
    <Row of="ILE 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="LEU 0" energies="2 1.72 1.19 0.6 0.95 1.69 2 2 2" />
    <Row of="LEU 1" energies="2 2 0.89 0.28 0.56 1.07 1.41 2 2" />
    <Row of="LEU 2" energies="2 1.86 0.37 -0.08 -0.03 0.01 0.57 1.55 2" />
    <Row of="LEU 3" energies="2 1.51 0.28 -0.43 -0.64 -0.53 0.13 1.32 2" />
    <Row of="LEU 4" energies="2 1.39 0.18 -0.69 -0.91 -0.8 0.33 1.75 2" />
    <Row of="LEU 5" energies="2 1.71 0.21 -0.49 -0.77 -0.26 1.02 2 2" />
    <Row of="LEU 6" energies="2 2 0.76 -0.02 0.09 0.81 2 2 2" />
    <Row of="LEU 7" energies="2 2 1.3 1.11 1.32 2 2 2 2" />
    <Row of="LEU 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="LYS 0" energies="1.11 -0.08 -0.75 -0.92 -0.14 0.45 2 2 2" />
    <Row of="LYS 1" energies="2 0.13 -0.7 -0.87 -0.41 0.57 1.58 2 2" />
    <Row of="LYS 2" energies="2 0.42 -0.37 -0.6 -0.21 0.54 1.64 2 2" />
    <Row of="LYS 3" energies="2 1.24 0.1 0.02 0.34 1.06 2 2 2" />
    <Row of="LYS 4" energies="2 2 0.86 0.7 0.93 1.51 2 2 2" />
    <Row of="LYS 5" energies="2 2 1.58 1.64 2 2 2 2 2" />
    <Row of="LYS 6" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="LYS 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="LYS 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="MET 0" energies="2 1.49 0.65 0.41 0.76 1.33 2 2 2" />
    <Row of="MET 1" energies="2 1.6 0.35 0.34 0.08 0.67 1.39 2 2" />
    <Row of="MET 2" energies="2 1.76 0.7 -0.11 0.11 0.06 0.62 1.38 2" />
    <Row of="MET 3" energies="2 1.68 0.25 -0.35 -0.43 -0.52 0.24 1.13 2" />
    <Row of="MET 4" energies="2 1.33 0.25 -0.51 -0.73 -0.77 0.23 1.19 2" />
    <Row of="MET 5" energies="2 1.94 0.74 -0.5 -0.6 -0.39 0.39 2 2" />
    <Row of="MET 6" energies="2 2 0.99 -0.15 0 0.58 2 2 2" />
    <Row of="MET 7" energies="2 2 1.25 0.64 1.59 2 2 2 2" />
    <Row of="MET 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="PHE 0" energies="2 1.94 1.57 1.02 1.15 1.51 2 2 2" />
    <Row of="PHE 1" energies="2 2 1.13 0.64 0.43 0.94 2 2 2" />
    <Row of="PHE 2" energies="2 2 0.75 0.3 0.31 0.51 0.86 0.93 2" />
    <Row of="PHE 3" energies="2 2 0.78 -0.16 -0.32 -0.23 -0.31 0.53 1.19" />
    <Row of="PHE 4" energies="2 1.9 0.44 -0.29 -0.63 -0.78 -0.31 0.54 2" />
    <Row of="PHE 5" energies="2 1.96 0.49 -0.23 -0.81 -0.73 -0.37 1.28 2" />
    <Row of="PHE 6" energies="2 2 0.65 -0.16 -0.19 -0.4 0.54 2 2" />
    <Row of="PHE 7" energies="2 2 1.16 0.59 0.23 1.28 1.9 2 2" />
    <Row of="PHE 8" energies="2 2 2 0.98 1.9 2 2 2 2" />
    <Row of="PRO 0" energies="0.44 -0.42 -0.62 -0.1 0.83 2 2 2 2" />
    <Row of="PRO 1" energies="0.75 -0.47 -0.71 -0.53 0.26 1.4 2 2 2" />
    <Row of="PRO 2" energies="0.89 -0.29 -0.67 -0.46 0.17 1.06 2 2 2" />
    <Row of="PRO 3" energies="1.71 -0.16 -0.5 -0.33 0.3 1.11 1.9 2 2" />
    <Row of="PRO 4" energies="1.65 0.2 -0.13 -0.01 0.55 1.7 2 2 2" />
    <Row of="PRO 5" energies="2 1.02 0.56 0.87 1.26 2 2 2 2" />
    <Row of="PRO 6" energies="2 1.85 1.56 1.7 2 2 2 2 2" />
    <Row of="PRO 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="PRO 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="SER 0" energies="0.72 -0.33 -0.73 -0.79 -0.01 1.41 2 2 2" />
    <Row of="SER 1" energies="1.78 0.36 -0.69 -0.65 -0.12 0.86 2 2 2" />
    <Row of="SER 2" energies="2 0.26 -0.54 -0.57 -0.03 0.26 1.99 2 2" />
    <Row of="SER 3" energies="2 0.51 -0.28 -0.38 -0.11 1.13 2 2 2" />
    <Row of="SER 4" energies="2 1.17 0.1 -0.02 0.85 2 2 2 2" />
    <Row of="SER 5" energies="2 1.74 0.98 1.57 2 2 2 2 2" />
    <Row of="SER 6" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="SER 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="SER 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="THR 0" energies="1.59 0.43 -0.39 -0.69 -0.33 0.33 1.55 2 2" />
    <Row of="THR 1" energies="2 0.79 -0.5 -0.72 -0.42 0.21 1.33 2 2" />
    <Row of="THR 2" energies="2 0.85 -0.26 -0.51 -0.48 0.05 1.08 2 2" />
    <Row of="THR 3" energies="2 0.96 -0.05 -0.36 -0.42 0.43 1.66 2 2" />
    <Row of="THR 4" energies="2 1.37 0.4 -0.17 -0.05 0.76 2 2 2" />
    <Row of="THR 5" energies="2 1.99 0.81 0.66 0.58 1.64 2 2 2" />
    <Row of="THR 6" energies="2 2 1.61 1.42 1.97 2 2 2 2" />
    <Row of="THR 7" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="THR 8" energies="2 2 2 2 2 2 2 2 2" />
    <Row of="TRP 0" energies="2 2 1.66 1.22 1.52 1.66 1.86 2 2" />
    <Row of="TRP 1" energies="2 2 2 0.98 0.65 0.48 1.64 1.74 2" />
    <Row of="TRP 2" energies="2 2 2 0.52 -0.01 0.11 0.64 1.08 0.98" />
    <Row of="TRP 3" energies="2 2 0.9 0.07 -0.19 0.06 0.21 0.46 1.02" />
    <Row of="TRP 4" energies="2 2 0.82 0.09 -0.48 -0.5 -0.3 0.36 0.85" />
    <Row of="TRP 5" energies="2 2 1.24 0.08 -0.4 -0.67 -0.55 0.48 1.02" />
    <Row of="TRP 6" energies="2 2 1.34 0.24 -0.66 -0.18 -0.26 0.39 1.43" />
    <Row of="TRP 7" energies="2 2 1.57 0.46 0.2 0.41 0.54 1.8 2" />
    <Row of="TRP 8" energies="2 2 1.6 0.84 0.71 1.23 1.92 2 2" />
    <Row of="TYR 0" energies="2 1.91 1.27 0.83 0.87 1.31 1.68 2 2" />
    <Row of="TYR 1" energies="2 2 1.01 0.39 0.16 0.57 1.06 1.47 2" />
    <Row of="TYR 2" energies="2 2 0.43 -0.11 -0.39 -0.1 0.25 1.03 1.51" />
    <Row of="TYR 3" energies="2 1.79 0.4 -0.14 -0.55 -0.63 -0.04 0.67 1.39" />
    <Row of="TYR 4" energies="2 1.59 0.46 -0.1 -0.6 -0.53 -0.33 0.42 1.12" />
    <Row of="TYR 5" energies="2 1.79 0.68 -0.27 -0.26 -0.44 -0.05 0.42 2" />
    <Row of="TYR 6" energies="2 2 0.73 0.48 -0.01 0.01 0.48 1.85 2" />
    <Row of="TYR 7" energies="2 2 1.38 0.86 0.61 0.54 1.67 2 2" />
    <Row of="TYR 8" energies="2 2 2 2 1.47 2 2 2 2" />
    <Row of="VAL 0" energies="2 1.34 0.81 0.21 0.44 1.17 2 2 2" />
    <Row of="VAL 1" energies="2 1.6 0.44 -0.03 -0.08 0.39 1.07 1.87 2" />
    <Row of="VAL 2" energies="2 1.52 -0.04 -0.3 -0.47 -0.41 0.19 1.46 2" />
    <Row of="VAL 3" energies="2 0.93 -0.2 -0.64 -0.95 -0.79 0.19 2 2" />
    <Row of="VAL 4" energies="2 1.32 -0.05 -0.75 -0.91 -0.36 0.83 2 2" />
    <Row of="VAL 5" energies="2 1.68 0.09 -0.33 -0.11 0.64 2 2 2" />
    <Row of="VAL 6" energies="2 2 1.15 0.69 1.05 2 2 2 2" />
    <Row of="VAL 7" energies="2 2 2 1.93 2 2 2 2 2" />
    <Row of="VAL 8" energies="2 2 2 2 2 2 2 2 2" />
  </Multibody>
</LatticeTables>
