// Katsura's system in 8 variables: 128 simple points.
LIB "primdec.lib";
option(redSB);
ring r = 0,(x(0..7)),dp;
ideal I = katsura(8);
size(primdecGTZ(I));
quit;
