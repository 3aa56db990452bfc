// The cyclic 5-roots: 70 simple points.
LIB "primdec.lib";
option(redSB);
ring r = 0,(x(1..5)),dp;
ideal I = cyclic(5);
vdim(std(zeroRad(std(I))));
quit;
