// Katsura's system in 8 variables: 128 simple points.
LIB "polylib.lib";
ring s = 0,(x(0..7)),lp;
ring r = 0,(x(0..7)),dp;
ideal I = katsura(8);
