// The discriminant of a sextic, by elimination.
LIB "primdec.lib";
option(redSB);
ring r = 0,(x,a,b,c,d,e,f),dp;
poly p = x6+ax5+bx4+cx3+dx2+ex+f;
size(eliminate(ideal(p, diff(p, x)), x)[1]);
