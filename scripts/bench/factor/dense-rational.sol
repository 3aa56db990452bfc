// Two dense polynomials of degree 12 in four variables over Q.
ring r = 0,(x,y,z,w),dp;
poly p = (1+x+y+z+w)^12;
poly f = (p+1)*(p+2);
size(factorize(f, 1));
quit;
