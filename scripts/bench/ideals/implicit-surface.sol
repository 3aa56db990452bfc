// The implicit equation of a polynomial surface of degree 16.
LIB "primdec.lib";
option(redSB);
ring r = 0,(s,t,x,y,z),dp;
ideal I = x-s4-2st+t2-1, y-t4+s2t-3s, z-s3t-2t3+s2-t;
size(eliminate(I, st)[1]);
