// One ideal under two orders. The lexicographic basis is too long to keep, so its shape stands in.
option(redSB);
ring r = 0,(a,b,c,d),dp;
ideal i = a+b2+c+d,ab+bc+cd,abc+bcd-1,abc3d-1;
ideal g = groebner(i);
string(lead(g)); vdim(g);
ring s = 0,(a,b,c,d),lp;
ideal i = imap(r,i);
ideal g = stdfglm(i);
g[1];
int k;
for (k = 1; k <= size(g); k++) { leadmonom(g[k]), size(g[k]); }
