// A plane projection of Katsura's system without its last equation.
LIB "primdec.lib";
option(redSB);
ring r = 0,(a,b,c,d,e,f),dp;
ideal I = katsura(6);
I[6] = 0;
size(eliminate(I, abcd)[1]);
