// A trinomial of degree 3000 modulo 2.
ring r = 2,x,dp;
poly f = x^3000 + x^7 + 1;
size(factorize(f, 1));
quit;
