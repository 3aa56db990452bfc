// Squared factors: 144 points with multiplicity.
LIB "primdec.lib";
option(redSB);
ring r = 0,(x,y,z),dp;
ideal I = (x2+y-z-1)^2*(x2-y-2), (y2+x*z-2)^2*(y2+z-3), (z2-x+y)^2;
size(primdecGTZ(I));
quit;
