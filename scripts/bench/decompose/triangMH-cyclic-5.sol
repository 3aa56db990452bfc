// The cyclic 5-roots: 70 simple points.
LIB "triang.lib";
option(redSB);
ring r = 0,(x(1..5)),lp;
ideal I = cyclic(5);
size(triangMH(stdfglm(I)));
quit;
