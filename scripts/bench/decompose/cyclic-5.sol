// The cyclic 5-roots: 70 simple points.
LIB "polylib.lib";
ring s = 0,(x(1..5)),lp;
ring r = 0,(x(1..5)),dp;
ideal I = cyclic(5);
