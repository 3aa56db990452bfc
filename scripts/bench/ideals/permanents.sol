// A primary decomposition of the 2×2 permanents of a 3×3 matrix.
LIB "primdec.lib";
option(redSB);
ring r = 0,(a,b,c,d,e,f,g,h,i),dp;
ideal I = ae+bd, af+cd, bf+ce, ah+bg, ai+cg, bi+ch, dh+eg, di+fg, ei+fh;
size(primdecGTZ(I));
