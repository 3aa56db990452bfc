// Integers, numbers and polynomials.
int a = -7;
a div 2, a mod 2, a % 2, a div -2, 7 mod -2;
bigint b = -7;
b div 2, b mod 2, b div -2, b mod -2;
bigint(2)^100, 2^62, typeof(2147483647), typeof(2147483648);
-2^2, 2^3^2, 2**3, 0^0, 2*-3;
1 or 0 and 0, 0 and 0 or 1, not 2==1, not(2==1), not 0+1, 1<>2;
(1,2)+(10,20); (1,2)*3; (1,2)+10; -(1,2); (1,2)==(1,2);

ring r = 0,(x,y,z),dp;
1/2, typeof(1/2), 1/2x, x/2, x2/2, x2y/2x, x-1/2y, number(2)^-2;
2x2y, x2x3, x0, -x^2, (x+y)^3;
(x2+y)/x, (x2+y)/(x+1), 1/x, (x2y+y3+x)/(x+y), (x3y2+y+x)/(xy+1);
x<y, x>y, x==x, 2x>x, x+1>x, x+1==x, 1/2<1;
int(number(-7)/2), int(poly(3)), typeof(b/2), b/2, b/bigint(2);
poly f = 3x2y+2y+3;
f[1], f[2..3], f[9], size(f), deg(f), deg(f,intvec(1,5,1)), deg(0);
lead(f), leadcoef(f), leadmonom(f), leadexp(f);
diff(f,x), subst(f,x,1,y,z), subst(x2+y,x,y,y,x);
int xy = 7;
xy, 2xy;

ring p = 7,x,dp;
number(3), number(4), 1/2, 6x+4, int(number(6)), (x+1)^7;
ring five = 0,(a1,c,d,e),dp;
2e-1, 3e2+e;
