// Squared factors: 144 points with multiplicity.
LIB "triang.lib";
option(redSB);
ring r = 0,(x,y,z),lp;
ideal I = (x2+y-z-1)^2*(x2-y-2), (y2+x*z-2)^2*(y2+z-3), (z2-x+y)^2;
size(triangMH(stdfglm(I)));
quit;
