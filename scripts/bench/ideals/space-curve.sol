// A lexicographic basis of a polynomial space curve.
LIB "primdec.lib";
option(redSB);
ring r = 0,(t,x,y,z),lp;
ideal I = x-t31-t6-t, y-t8, z-t10;
size(std(I));
