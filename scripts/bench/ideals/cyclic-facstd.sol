// The factorising Gröbner algorithm on the cyclic 6-roots system without its last equation.
LIB "primdec.lib";
option(redSB);
ring r = 32003,(a,b,c,d,e,f),dp;
ideal I = cyclic(6);
I[6] = 0;
size(facstd(I)) > 0;
