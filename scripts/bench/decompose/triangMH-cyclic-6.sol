// The cyclic 6-roots: 156 simple points.
LIB "triang.lib";
option(redSB);
ring r = 0,(x(1..6)),lp;
ideal I = cyclic(6);
size(triangMH(stdfglm(I)));
quit;
