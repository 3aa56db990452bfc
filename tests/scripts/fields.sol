// Fields with parameters, and how their numbers are written.
option(redSB);
ring G = (9,t),(x,y),dp;
G;
string(G), charstr(G), parstr(G), npars(G), size(G);
t+1, t4, t*x+t4*y+t2+x2*t7;
short = 0;
t2*x+t*y+t4;

ring T = (0,a,b),(x,y),dp;
T;
charstr(T), parstr(2), par(1), size(T), minpoly, typeof(2a2b), typeof(ax);
(a+b)/(2a-4b)*x+(a2-1)/3*y+1/2;
(-a)/b*x-1/a*y-2/(3b), (a+1)/(1-b), a/2+1/3, x2-a, a == b;
numerator((a+1)/(2b)), denominator((a+1)/(2b)), gcd(a2-1, a+1);
std(ideal(a*x2+y/2, (b-a)*x*y-1/a));
poly g = a*x+b2*y;
ring P = 0,(a,b,x,y),dp;
poly h = imap(T, g);
h;
ring M = (0,b),(a,x,y),dp;
imap(P, h);

ring F = (7,a),(x,y),dp;
F;
(3a+1)/(2a+5)*x+4y+1/(3a);

ring E = (0,a),(x,y),dp;
minpoly = 2a2+1;
E;
minpoly, 1/a, a3*x;
std(ideal(3a*x2+y/2, (2-a)*x*y-1/a));
factorize(6x2+3);

ring R = 0,(x,y),dp;
string(factorize(x6-1)), string(factorize(0)), string(factorize(5, 1)), factorize(2x2y, 3);
string(extgcd(4x2-4, 6x+6)), string(extgcd(12, 18)), gcd(0, -2x-4), gcd(-12, 18);
resultant(x2-y, 2x+1, x), resultant(y, x3, x), resultant(x3-2, x-1, x);
LIB "rootsur.lib";
ring S = 0,x,dp;
string(sturmseq(2x4-3x2+x-1)), string(sturmseq((x-1)^2*(3x+1)));
