// The 1260th roots of unity over Q.
ring r = 0,x,dp;
poly f = x^1260 - 1;
size(factorize(f, 1));
quit;
