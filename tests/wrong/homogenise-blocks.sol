// x+z, as in Singular.
ring r = 0,(x,y,z),(lp(1),wp(2,3));
homog(z+1, x);
