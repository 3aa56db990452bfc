// The minimal primes of the homogeneous cyclic 5-roots system.
LIB "primdec.lib";
option(redSB);
ring r = 0,(a,b,c,d,e,h),dp;
size(minAssGTZ(homog(cyclic(5), h)));
