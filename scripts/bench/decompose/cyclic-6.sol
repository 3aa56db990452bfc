// The cyclic 6-roots: 156 simple points.
LIB "polylib.lib";
ring s = 0,(x(1..6)),lp;
ring r = 0,(x(1..6)),dp;
ideal I = cyclic(6);
