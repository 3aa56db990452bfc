// Ideals and modules in a quotient ring.
LIB "elim.lib";
option(redSB);
ring r=0,(x,y,z),dp; ideal I=x2+y2-z2,xy; qring Q=std(I); poly f=x3+y3; f; reduce(f,std(0)); NF(f,std(0)); ideal J=x,z2; std(J); dim(std(0)); dim(std(J)); vdim(std(J)); kbase(std(J));
syz(ideal(x,y));
lift(ideal(x,y),z2); modulo(ideal(x),ideal(y)); interred(ideal(x2,y2,z2));
hilb(std(0)); mult(std(J)); degree(std(0)); maxideal(2); std(maxideal(2)); size(std(xy)); minbase(maxideal(2));
module M=[x,y],[y,0]; std(M); reduce([x2,xy],std(M)); syz(M); dim(std(M)); prune(M);
eliminate(J,x);
map ph=r,x,y,z; ph(I); imap(r,I); fetch(r,I);
sat(ideal(0),x);
factorize(x2-y2); gcd(x2,x);
ring s=0,(a,b),dp; setring Q; map ps=s,x,y; ideal zero=0; setring s; preimage(Q,ps,zero); kernel(Q,ps);
