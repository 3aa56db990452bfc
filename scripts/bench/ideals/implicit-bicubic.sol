// The implicit equation of a bicubic patch.
LIB "primdec.lib";
option(redSB);
ring r = 32003,(s,t,x,y,z),dp;
ideal I = x-3t*(t-1)^2-(s-1)^3-3s, y-3s*(s-1)^2-t3-3t,
  z+3s*(s2-5s+5)*t3+3*(s3+6s2-9s+1)*t2-t*(6s3+9s2-18s+3)+3s*(s-1);
size(eliminate(I, st)[1]);
