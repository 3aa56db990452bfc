// The implicit equation of a rational plane curve of degree 15.
LIB "primdec.lib";
option(redSB);
ring r = 0,(t,x,y),dp;
ideal I = x*(t15+3t7-t2+2)-(t14-5t9+t3-1), y*(t15+3t7-t2+2)-(2t13+t8-7t+3);
size(eliminate(I, t)[1]);
