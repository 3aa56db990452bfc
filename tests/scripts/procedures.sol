// Control flow and procedures.
int i, n;
for (i = 1; i <= 3; i++) { n++; if (n == 1) { continue; } } n;
while (1) { n--; if (n < 0) break; } n;
if (n > 0) { "positive"; }
else { "not positive"; }
if (1) { int inner = 3; } inner;
int `"made"+"up"` = 4; madeup;

proc fib(int n) { if (n < 2) { return(n); } return(fib(n-1)+fib(n-2)); }
proc twice(proc f, int n) { return(f(f(n))); }
twice(fib,6);
proc swap(a, b) { return(b,a); }
int u, v = swap(1,2); u, v;
proc rest(int a, list #) { return(size(#)); }
rest(1), rest(1,2,3), rest(1,list(2,3,4)), rest(1,list(2,3,4),5);
proc bare { return(size(#)); }
bare(), bare(1,2);
proc callee() { return(defined(loc)); }
proc caller() { int loc = 2; return(callee(),defined(loc)); }
caller();

ring r = 0,x,dp;
proc converts(ideal i) { return(typeof(i)); } converts(1);
proc leaves() { ring s = 0,y,dp; } leaves(); nameof(basering);
proc shadows() { ring s = 0,n,dp; return(string(n)); } shadows();
proc makes() { ring s = 0,y,dp; poly f = y2; poly h = y; export f; return(s); }
def R = makes(); setring R; f, defined(h);
proc keeps() { ring t = 0,z,dp; poly p = z; keepring t; }
keeps(); nameof(basering), p;
