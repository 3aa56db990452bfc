// Katsura's system in 8 variables: 128 simple points.
LIB "triang.lib";
option(redSB);
ring r = 0,(x(0..7)),lp;
ideal I = katsura(8);
size(triangMH(stdfglm(I)));
quit;
