// The cyclic 6-roots: 156 simple points.
LIB "primdec.lib";
option(redSB);
ring r = 0,(x(1..6)),dp;
ideal I = cyclic(6);
vdim(std(zeroRad(std(I))));
quit;
