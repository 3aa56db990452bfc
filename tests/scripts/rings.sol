// Declaring rings, and the names that they own.
ring r; r; option();
ring w = 0,(x,y,z),(Wp(1,2),Dp(1),c); w; string(w), deg(y);
ring blocks = 7,(x,y,z),(lp,dp); ordstr(blocks), charstr(blocks), char(blocks);
ring modern = QQ[a,b]; string(modern);
ring indexed = 0,(x(1..2)(1..2),y(3..1)),dp; varstr(indexed), nvars(indexed), var(5);
int i = 2; 2*x(i)(i-1)^2-1/2;
poly f(1..2) = y(1),y(2); f(2);
kill r, w, blocks, modern, indexed;

ring r = 0,(x,y,z),dp;
poly f = x+2y2+3z; list L = x; list K = 1; ideal I = f,x; string text = "words";
short = 0; f;
ring s = 0,(z,x),dp;
defined(f), defined(i), defined(L), defined(K), defined(x);
poly g = imap(r,f); g, fetch(r,f); imap(r,I); imap(r,L);
setring r; f; nameof(basering);
listvar(); listvar(all); listvar(poly); listvar(f);
short = 1; type I;
kill r; defined(f), defined(basering);
