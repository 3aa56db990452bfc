// Ideals and their bases.
LIB "polylib.lib";
option(redSB);
ring r = 0,(x,y,z),dp;
ideal I = x,y2;
I; (I); I+0; print(I); I[1..2]; size(I[1..2]);
ideal J = I,(0,2x),I;
size(J), ncols(J), string(J+0), string(J+3);
J[8] = z; string(J);
string(I*I); string(I^3); string(ideal(x,0)*y); string(2*I); string(I^0);
int k;
for (k = 1; k <= 32; k = 2*k) { string(simplify(ideal(x3,2x,0,x,2x,2x+1,y,y),k)); }

ideal G = std(ideal(1/2x2+1/3y,3xy+2x2+5,z2-x));
G; dim(G), vdim(G); string(kbase(G)); string(kbase(G,1)); string(lead(G));
reduce(x3,G); reduce(z3+x2,G,1); string(reduce(ideal(G[1],x2),G));
dim(std(1)), vdim(std(1)), dim(std(0)), vdim(std(x)), string(kbase(std(x)));
eliminate(ideal(x-y2,z-y3),y);
cyclic(3); katsura(3);

ring s = 0,(z,y,x),lp;
fglm(r,G);
stdfglm(imap(r,G));
ring p = 32003,(x,y),dp;
groebner(ideal(3x2+2y,3xy+2x2+5));
